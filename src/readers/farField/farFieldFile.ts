import type { Vector } from '../../core/numerics/vector';
import type { FileNote } from '../scan/fileError';

/** Of the first component (Eθ, Ludwig-3 X or left-hand) and the second. Amplitudes are linear, phases radians. */
export type Quantity = `${'first' | 'second'}${'Real' | 'Imag' | 'Amplitude' | 'Phase'}` | 'realisedGain';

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

/** One pattern at one frequency, or some of its quantities. */
export interface FieldBlock extends AngleGrid {
  hertz?: number;
  basis: 'spherical' | 'ludwig3' | 'circular';
  /** Realised gain over |E|², where the file fixes it. */
  gainScale?: number;
  /** Radiated over accepted power, as the file states it. */
  radiationEfficiency?: number;
  /** What the file calls this pattern, where it may hold several. */
  title?: string;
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
  /** The phase origin in metres, and the axes, where the file states them. */
  frame?: { origin: Vector; axes: number[] };
  notes: FileNote[];
}

export const EXPORT_ADVICE =
  'Export Eθ and Eφ, each with its phase, over θ from 0 to 180° and φ from 0 to 360°.';
export const TABLE_ADVICE =
  'Export a table with the columns Theta, Phi, Re(Etheta), Im(Etheta), Re(Ephi) and Im(Ephi) instead.';
