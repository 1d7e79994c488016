import { dot, norm, scale, subtract, type Vector } from '../../core/numerics/vector';
import type { FileNote } from '../scan/fileError';

/** Of the first component (Eθ, Ludwig-3 X or left-hand) and the second. Amplitudes are linear, phases radians. */
export type Quantity =
  `${'first' | 'second'}${'Real' | 'Imag' | 'Amplitude' | 'Phase'}` | 'realisedGain' | 'statedPeak';

export const CARTESIAN_PARTS: Quantity[] = ['firstReal', 'firstImag', 'secondReal', 'secondImag'];
export const POLAR_PARTS: Quantity[] = ['firstAmplitude', 'firstPhase', 'secondAmplitude', 'secondPhase'];

/** Samples at the file's own angles. */
export interface AngleGrid {
  /** Rising, in degrees. */
  thetas: number[];
  phis: number[];
  /** θ by θ, with φ fastest. NaN where a pole is given only once. */
  quantities: Partial<Record<Quantity, Float32Array>>;
}

/** A pattern's own coordinates within the model's: its phase origin in metres, and its unit x and z axes. */
export interface Frame {
  origin: Vector;
  x: Vector;
  z: Vector;
}

/** Undefined unless the axes are at right angles. */
export function frameOf(origin: Vector, x: Vector, z: Vector): Frame | undefined {
  const [across, up] = [x, z].map((axis) => scale(axis, 1 / norm(axis)));
  const skew = dot(across, up);
  if (!(Math.abs(skew) < 1e-2) || !origin.every(Number.isFinite)) return undefined;
  const square = subtract(across, scale(up, skew));
  return { origin, x: scale(square, 1 / norm(square)), z: up };
}

/** One pattern at one frequency, or some of its quantities. */
export interface FieldBlock extends AngleGrid {
  hertz?: number;
  basis: 'spherical' | 'ludwig3' | 'circular';
  /** Realised gain over |E|², where the file fixes it. */
  gainScale?: number;
  /** Radiated over accepted power, as the file states it. */
  radiationEfficiency?: number;
  /** What the file calls this pattern, where it may hold several. */ title?: string;
  /** The same for all patterns of one port, whatever their frequency or request. Absent where the file does not say. */
  excitation?: string;
  frame?: Frame;
  /** What the header says is radiated, to be held against the field's integral. */
  radiatedWatts?: number;
  /** The peak of a column of total gain or directivity beside the fields, as a power ratio. */
  statedPeak?: { value: number; isDirectivity: boolean };
}

export type FarFieldFormat =
  | 'CST far-field source'
  | 'CST text export'
  | 'HFSS far-field data'
  | 'HFSS report'
  | 'FEKO far field'
  | 'NEC output'
  | 'MVG SatEnv text'
  | 'Labelled table';

export interface FarFieldFile {
  kind: 'farField';
  format: FarFieldFormat;
  /** Blocks at one frequency are different patterns, in the file's order. */
  blocks: FieldBlock[];
  /** The fields are peak volts, so an incident power would fix the gain. */
  isInVolts: boolean;

  notes: FileNote[];
}

export const EXPORT_ADVICE =
  'Export Eθ and Eφ, each with its phase, over θ from 0 to 180° and φ from 0 to 360°.';
export const TABLE_ADVICE =
  'Export a table with the columns Theta, Phi, Re(Etheta), Im(Etheta), Re(Ephi) and Im(Ephi) instead.';

export const LUDWIG_2 = 'The angles are those of a Ludwig-2 grid, whose mapping to θ and φ is not certain.';
