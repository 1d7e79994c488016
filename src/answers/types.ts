import type { Design } from '../document/design';

/** A square complex matrix, row-major: entry (m, n), counted from 0, is at `m * size + n`. */
export interface CorrelationMatrix {
  size: number;
  real: Float64Array;
  imag: Float64Array;
}

export interface ReadOptions {
  /** Lets this design, and every function given it, take longer than the limit of about a minute. */
  allowLong?: boolean;
}

export interface MatrixOptions {
  /** Keep the branches' unequal powers, at a mean of 1. */
  covariance?: boolean;
  /** "sionna" lists a panel's ports by rising slant, then column by column, each from the top. */
  order?: 'design' | 'sionna';
  /** Gives (R + loading · I) / (1 + loading), which has a Cholesky factor. Default 0. */
  loading?: number;
}

export interface FileImportOptions {
  /** Where the design will be saved. Its paths lead from there. Default: the working folder. */
  folder?: string;
  name?: string;
  frequency?: number | string;
  /** For several files of S-parameters, in the order given: each one's ports on the antenna, such as "1-3". */
  ports?: string[];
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
  /** |ρ| at each size. NaN where coupled wires would cross. */
  exact: number[];
  /** Null where the paper's approximation does not apply. */
  approximate: number[] | null;
  /** For a design with coupling: |ρ| without it. */
  uncoupled?: number[];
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
  /** The same for the fading part alone, without the direct ray. Equal to `maxCorrelation` where there is none. */
  maxFadingCorrelation: number;
  /** Of the covariance at a mean branch power of 1, falling. */
  eigenvalues: number[];
  effectiveRank: number;
  diversityGainDb: number;
  uncorrelatedDiversityGainDb: number;
  /** Over one lossless antenna. Null where the efficiencies are unknown. */
  effectiveDiversityGainDb: number | null;
  /** Of taking the strongest branch. Null above 128 ports, or where the estimate would be too loose. */
  selectionGainDb: number | null;
  /** In bit/s/Hz. */
  capacity: number;
  capacityStandardError: number;
  uncorrelatedCapacity: number;
  /** Assumptions behind these figures that may not hold. */
  notes: string[];
}

export interface SmallestSize {
  /** In wavelengths, rounded up. Null where no size meets all that the design states. */
  size: number | null;
  /** The worst |ρ| at that size, or else of the best size or the pair that is in the way. */
  maxCorrelation: number;
  /** A larger size, in wavelengths, at which a pair is above the threshold again. Null if none was found. */
  failsAgainAt: number | null;
  /** The same for people, with the pair and the cause where no size helps. */
  explanation: string;
  /** `size` or, where that is null, the best size that breaks no requirement that the design meets now. */
  bestSize: number | null;
  /** The edit to `bestSize`. Null where it is not worth making. */
  proposal: Remedy | null;
}

/** What a change is judged by, at the worst over the band. Null where there is none, or it would take long. */
export interface DesignFigures {
  maxCorrelation: number;
  /** Within `bearings`, or else round the whole horizon. */
  ambiguity: number | null;
  /** The azimuth, in degrees on the horizon, of the beam whose sidelobes follow. */
  steeredTo: number;
  sidelobeDb: number | null;
  zenithSidelobeDb: number | null;
  /** The lowest total efficiency, where the design has S-parameters. */
  efficiency: number | null;
  /** The lowest mean effective gain, at the design's own frequency. */
  lowestMegDb: number | null;
}

export interface KeyChange {
  /** Such as `array.rowSpacing`. */
  key: string;
  /** Null for a key that is absent. */
  from: unknown;
  to: unknown;
}

/** One requirement before and after a change, at its worst. Lengths are in the design's unit. */
export interface RequirementChange {
  /** Where the design states it: `threshold`, `limits.minIsolationDb`, `bearings`, `outline`, `band` and so on. */
  key: string;
  limit: number;
  /** Null where it cannot be checked. For the outline, how far the farthest element is outside. */
  before: number | null;
  after: number | null;
  passed: boolean;
  passes: boolean;
}

/** An edit, with the figures of the edited text. */
export interface Remedy {
  title: string;
  changes: KeyChange[];
  /** Whether the edited design meets every requirement, so that `check` exits with 0. */
  passes: boolean;
  requirements: RequirementChange[];
  /** Its verdict, its side effects, what its figures assume, and where its search stopped. */
  notes: string[];
  before: DesignFigures;
  after: DesignFigures;
  design: Design;
}

export interface MatchOptions {
  /** The quality factor of every inductor and capacitor. Default 50. */
  q?: number;
}

export interface OptimizeOptions {
  /** From the origin, within the array's plane, in the design's unit. Give this or `outline`, or neither for the design's own. */
  maxRadius?: number;
  /** The corners of a polygon in the array's plane, in the design's unit: [x, y], or [y, z] for an upright panel. */
  outline?: readonly (readonly number[])[];
  /** Elements that stay where they are: numbers counted from 1, or names. */
  fixed?: readonly (number | string)[];
  /** In the design's unit. Default: that of the design's outline, or else a tenth of a wavelength. */
  minSpacing?: number;
  /** Keep every site on the circle of `maxRadius`, or on the edge of `outline`. */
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
  /** Whether the result meets every requirement, so that `check` exits with 0. */
  passes: boolean;
  requirements: RequirementChange[];
  /** What it breaks, if anything, and then its verdict, its side effects and what its figures assume. */
  notes: string[];
  /** What else the new layout changes. */
  effects: { before: DesignFigures; after: DesignFigures };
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

/** Indexed by frequency, then by port, then by port. Null stands for what cannot be known. */
export interface BandFigures {
  labels: string[];
  /** In hertz. A design in wavelengths alone has one, which is null. */
  frequencies: (number | null)[];
  /** In the design's channel. */
  ecc: (number | null)[][][];
  totalEfficiency: (number | null)[][];
  megDb: (number | null)[][];
  multiplexingEfficiencyDb: (number | null)[];
  /** The same with twice each port's MEG in place of its efficiency, so that it is all for the design's channel. */
  megMultiplexingEfficiencyDb: (number | null)[];
  /** From the Touchstone file, or of coupled dipoles or solved antennas. */
  network: {
    frequencies: (number | null)[];
    sDb: (number | null)[][][];
    /** S itself, in exp(+jωt). Null for an entry that was not measured, and for all where the data has no phases. */
    sReal: (number | null)[][][];
    sImag: (number | null)[][][];
    /** Null where the data is not passive. */
    ecc: (number | null)[][][];
    worstTarcDb: (number | null)[];
    /** In bit/s/Hz. */
    capacityLoss: (number | null)[];
  } | null;
  /** Assumptions behind these figures that may not hold. */
  notes: string[];
}

export interface BeamOptions {
  /** In degrees. Default 0. */
  azimuth?: number;
  /** In degrees from +z. Default 90. */
  zenith?: number;
  /** Of the wave. Default vertical. */
  polarization?: 'vertical' | 'horizontal' | '+45' | '-45' | 'rhcp' | 'lhcp';
  /** For the bearing error: the SNR at a port of mean power. Default 10. */
  snrDb?: number;
  /** For the bearing error. Default 100. */
  snapshots?: number;
}

/** The first four are null where the array receives nothing from the steered direction. */
export interface BeamFigures {
  directivityDbi: number | null;
  /** Half-power, in degrees. Null where the beam never falls that far. */
  azimuthBeamwidth: number | null;
  zenithBeamwidth: number | null;
  /** Over the main lobe's peak, in the azimuth cut. Null where there is no other lobe. */
  sidelobeDb: number | null;
  /** The highest false peak between two bearings of the design's sector. At 1 they cannot be told apart. Null where the array receives nothing from the sector. */
  ambiguity: number | null;
  /** Those two, in degrees. Null where there is no false peak. */
  ambiguousBearings: [number, number] | null;
  /** The Cramér–Rao bound on the RMS azimuth error for one source at the steered direction. It ignores ambiguity. Null where the response does not change with azimuth. */
  bearingErrorDeg: number | null;
}
