import { readdirSync, readFileSync } from 'node:fs';
import { idealElements } from '../../src/core/arrays/idealElements';
import { correlate, unmixedElements, withArray } from '../../src/core/model/scenario';
import { requireDesign } from '../../src/document/reading/read';
import { studyOf } from '../../src/document/study';
import { filesIn } from '../../src/node/folder';

export const reference = (name) => JSON.parse(readFileSync(`test/reference/${name}`, 'utf8'));

export const textOf = (design) => JSON.stringify(design, null, 2);
/** What the engine integrates, for a design without coupling. */
export const elementsOf = (design) => unmixedElements(sourceOf(design));

/** The same places and channel with other antennas, which the format cannot describe. */
export function withPorts(scenario, ports) {
  const { layout, geometry } = scenario.array;
  return withArray(
    scenario,
    idealElements({ layout, size: geometry.size, shape: geometry.shape, ports, portsAt: () => ports }),
  );
}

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

export const matrixOf = (design) => correlate(sourceOf(design)).matrix;
export const sourceOf = (design) =>
  requireDesign(typeof design === 'string' ? design : textOf(design), { files: filesIn('examples') });
export const studyFor = (design) => studyOf(sourceOf(design));

/** Entry (m, n), counted from 1. */
export function entry({ size, real, imag }, m, n) {
  const at = (m - 1) * size + n - 1;
  return { real: real[at], imag: imag[at], magnitude: Math.hypot(real[at], imag[at]) };
}

export const EXAMPLES = Object.fromEntries(
  readdirSync('examples')
    .filter((name) => name.endsWith('.array.json'))
    .map((name) => [name, readFileSync(`examples/${name}`, 'utf8')]),
);

/** Without the large plates, which take seconds to sweep. The handset's chassis stands for solved antennas. */
export const QUICK_EXAMPLES = Object.fromEntries(
  Object.entries(EXAMPLES).filter(([name]) => !/^(router-board|whip-ring)\./.test(name)),
);
