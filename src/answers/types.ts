import type { Design } from '../document/design';

/** A square complex matrix, row-major: entry (m, n), counted from 0, is at `m * size + n`. */
export interface CorrelationMatrix {
  size: number;
  real: Float64Array;
  imag: Float64Array;
}

export interface SweepOptions {
  /** Element numbers, counted from 1. */
  pair: readonly [number, number];
  /** The first size in wavelengths. Default 0. */
  from?: number;
  /** The last size in wavelengths. Default 5. */
  to?: number;
  /** Default 201. */
  points?: number;
}

export interface Sweep {
  /** In wavelengths. */
  size: number[];
  /** |ρ| at each size. */
  exact: number[];
  /** Null where the paper's approximation does not apply. */
  approximate: number[] | null;
}

/** Lines and columns count from 1. */
export interface CheckResult {
  line: number;
  column: number;
  severity: 'error' | 'warning' | 'info';
  code: string;
  message: string;
}

export interface Metrics {
  /** The worst pair's |ρ|. */
  maxCorrelation: number;
  /** Of the covariance at a mean branch power of 1, falling. */
  eigenvalues: number[];
  effectiveRank: number;
  diversityGainDb: number;
  uncorrelatedDiversityGainDb: number;
  /** In bit/s/Hz. */
  capacity: number;
  capacityStandardError: number;
  uncorrelatedCapacity: number;
}

export interface SmallestSize {
  /** In wavelengths, rounded up. Null where no size helps. */
  size: number | null;
  /** The worst |ρ| at that size, or else the |ρ| of the pair that is in the way. */
  maxCorrelation: number;
  /** A larger size, in wavelengths, at which a pair is above the threshold again. Null if none was found. */
  failsAgainAt: number | null;
  /** The same for people, with the pair and the cause where no size helps. */
  explanation: string;
}

export interface OptimizeOptions {
  /** From the origin, within the array's plane, in the design's unit. */
  maxRadius: number;
  /** In the design's unit. */
  minSpacing: number;
  /** Keep every site on the circle of `maxRadius`. */
  onRing?: boolean;
  /** Minimise the worst |ρ| over every turn of the channel. */
  anyAzimuth?: boolean;
  /** Default 1. */
  seed?: number;
}

export interface OptimizedLayout {
  /** With a `custom` array. */
  design: Design;
  /** The worst |ρ| of the start and of the result. */
  before: number;
  after: number;
  /** False when the start met the constraints and nothing better was found. */
  moved: boolean;
}

export interface MetricsOptions {
  /** The total SNR. Default 10. */
  snrDb?: number;
  /** Default 0.01. */
  outage?: number;
  /** The far end: a number of uncorrelated antennas, or a design. Default min(elements, 4). */
  transmit?: number | Design;
  /** Default 1. */
  seed?: number;
}
