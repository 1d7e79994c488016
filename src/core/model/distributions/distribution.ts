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
