import { readFileSync } from 'node:fs';
import { requireDesign } from '../../src/document/reading/read';

export const reference = (name) =>
  JSON.parse(readFileSync(new URL(`../reference/${name}`, import.meta.url), 'utf8'));

export const textOf = (design) => JSON.stringify(design, null, 2);
export const modelOf = (design) => requireDesign(textOf(design)).model;

export const ring = (radius, count = 8) => ({ type: 'circular', count, radius });
export const custom = (...elements) => ({ type: 'custom', elements });
export const gaussian = (mean, sigma) => ({ distribution: 'gaussian', mean, sigma });
export const uniform = (mean, halfWidth) => ({ distribution: 'uniform', mean, halfWidth });
export const laplacian = (mean, sigma) => ({ distribution: 'laplacian', mean, sigma });
export const ISOTROPIC = { distribution: 'isotropic' };
export const SPHERE = { azimuth: ISOTROPIC, zenith: ISOTROPIC };
export const PAPER_RING = { array: ring(0.5), channel: { azimuth: gaussian(30, 10) } };

/** The largest complex difference. NaN anywhere gives NaN, which fails every comparison. */
export function largestDifference(a, b) {
  let largest = a.real.length === b.real.length ? 0 : NaN;
  for (let i = 0; i < a.real.length; i++) {
    largest = Math.max(largest, Math.hypot(a.real[i] - b.real[i], a.imag[i] - b.imag[i]));
  }
  return largest;
}
