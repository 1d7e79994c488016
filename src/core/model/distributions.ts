import { faddeevaReal } from '../numerics/faddeeva';

/** How a cluster's power is spread over one angle. */
export type Distribution = Rays | Density;

interface Centred {
  mean: number;
  /** Present for the two spectra that the paper solves. */
  paper?: PaperSpectrum;
}

/** Directions of equal power. */
export interface Rays extends Centred {
  offsets: readonly number[];
}

/** A density that is symmetric about `mean` and does not rise away from it. */
export interface Density extends Centred {
  /**
   * ln |p(mean + x + jy) / p(mean)|. The values off the real axis bound the quadrature's error.
   * With a cusp, this continues the side x > 0.
   */
  logDensity(x: number, y: number): number;
  /** The offset beyond which lies at most exp(−depth) of the power. */
  reach(depth: number): number;
  cusp?: boolean;
  /** Smooth across mean ± π. */
  periodic?: boolean;
  /** For a zenith: the power along the angle is this density times sin θ. */
  perSolidAngle?: boolean;
}

export interface PaperSpectrum {
  /** c_k = E[cos k(θ − φ)]; undefined where it has no accurate closed form. */
  cosineMoment?: (k: number) => number;
  /** The real factor of eq. 12 or 19, at Z cos(φ + γ). */
  envelope(slope: number): number;
}

/** Narrower than this, a spread moves no digit of any result. */
export const NEGLIGIBLE_WIDTH = 1e-14;

export function isRays(distribution: Distribution): distribution is Rays {
  return 'offsets' in distribution;
}

export function isSingleRay(distribution: Distribution): boolean {
  return isRays(distribution) && distribution.offsets.length === 1;
}

export function singleRay(mean: number): Rays {
  return { mean, offsets: [0] };
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

/** Eq. 3. */
export function uniform(mean: number, halfWidth: number): Distribution {
  const paper: PaperSpectrum = {
    cosineMoment: (k) => sinc(k * halfWidth), // eqs. 8, 9
    envelope: (slope) => sinc(slope * halfWidth), // eq. 12
  };
  if (halfWidth < NEGLIGIBLE_WIDTH) return { ...singleRay(mean), paper };
  return { mean, paper, logDensity: () => 0, reach: () => halfWidth, periodic: halfWidth >= Math.PI };
}

/** Eq. 1. */
export function gaussian(mean: number, sigma: number): Distribution {
  const paper: PaperSpectrum = {
    cosineMoment: sigma <= Math.PI ? truncatedCosineMoment(sigma) : undefined,
    envelope: (slope) => Math.exp(-((slope * sigma) ** 2) / 2), // eq. 19, without its κ
  };
  if (sigma < NEGLIGIBLE_WIDTH) return { ...singleRay(mean), paper };
  return {
    mean,
    paper,
    logDensity: (x, y) => (y * y - x * x) / (2 * sigma * sigma),
    reach: (depth) => sigma * Math.sqrt(2 * depth),
  };
}

/** The integrals of eqs. 15 and 16: the whole Gaussian's transform, less that of its tails beyond ±π. */
function truncatedCosineMoment(sigma: number): (k: number) => number {
  const cut = Math.PI / (sigma * Math.SQRT2);
  const densityAtCut = Math.exp(-cut * cut);
  const transform = (k: number): number => {
    const x = (k * sigma) / Math.SQRT2;
    const tails = densityAtCut < 1e-18 ? 0 : densityAtCut * faddeevaReal(x, cut);
    return Math.exp(-x * x) - (k % 2 ? -tails : tails);
  };
  const inverseKappa = transform(0); // eq. 2
  return (k) => transform(k) / inverseKappa;
}

export function laplacian(mean: number, sigma: number): Distribution {
  if (sigma < NEGLIGIBLE_WIDTH) return singleRay(mean);
  const decay = Math.SQRT2 / sigma;
  return { mean, cusp: true, logDensity: (x) => -decay * x, reach: (depth) => depth / decay };
}

export function vonMises(mean: number, kappa: number): Distribution {
  if (1 / Math.sqrt(kappa) < NEGLIGIBLE_WIDTH) return singleRay(mean);
  return {
    mean,
    periodic: true,
    // κ (cos x cosh y − 1), in half angles so that a large κ loses no digits.
    logDensity: (x, y) => 2 * kappa * (Math.cos(x) * Math.sinh(y / 2) ** 2 - Math.sin(x / 2) ** 2),
    reach: (depth) => 2 * Math.asin(Math.min(1, Math.sqrt(depth / (2 * kappa)))),
  };
}

// TR 38.901 table 7.5-3, for an RMS spread of 1.
const RAY_OFFSETS = [0.0447, 0.1413, 0.2492, 0.3715, 0.5129, 0.6797, 0.8844, 1.1481, 1.5195, 2.1551];

export function standardRays(mean: number, spread: number): Distribution {
  if (spread === 0) return singleRay(mean);
  return { mean, offsets: RAY_OFFSETS.flatMap((offset) => [-offset * spread, offset * spread]) };
}

export function isotropicAzimuth(): Distribution {
  return { mean: 0, periodic: true, logDensity: () => 0, reach: () => Math.PI };
}

/** ∝ sin(zenith), which is the cosine of the offset from the horizon. */
export function isotropicZenith(): Distribution {
  return {
    mean: Math.PI / 2,
    logDensity: (x, y) => Math.log(Math.cos(x) ** 2 + Math.sinh(y) ** 2) / 2,
    reach: () => Math.PI,
  };
}
