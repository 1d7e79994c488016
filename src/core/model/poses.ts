import type { Orientation } from './geometry/orientation';

/** The ways in which a device may stand, each applied to the array as it is drawn. */
export interface Poses {
  rotations: Orientation[];
  /** The share of them in which a requirement that depends on the channel must hold. */
  coverage: number;
}

/** How many poses may fail. */
export const sparedPoses = ({ rotations: { length }, coverage }: Poses): number =>
  length - Math.max(1, Math.ceil(coverage * length - 1e-9));
