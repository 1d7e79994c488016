import { Assessment, type Measurement } from './assessment';

/** Why a requirement cannot be checked, as a clause. */
export interface Unchecked {
  reason: string;
}

/** One thing that a design must meet. */
export interface Requirement {
  bound: number;
  /** The value must be at least the bound, and not at most. */
  isFloor: boolean;
  /** Rises with the value, on a scale like that of |ρ|, so that a search can add up what different limits miss. */
  scale(value: number): number;
  /**
   * Undefined where there is nothing to measure, such as a pair of a single port. It may stop early once the
   * value is past `enough`.
   */
  measure(assessment: Assessment, enough: number): Measurement | Unchecked | undefined;
}

export const isUnchecked = (result: Measurement | Unchecked): result is Unchecked => 'reason' in result;

export const isMet = ({ bound, isFloor }: Requirement, value: number): boolean =>
  isFloor ? value >= bound : value <= bound;

// Keeps a miss that rounding would hide on the scale.
export const LEAST_MISS = 2e-9;

/** On the requirement's scale, and 0 where it is met. */
export function shortfallOf(requirement: Requirement, value: number): number {
  const { bound, scale } = requirement;
  return isMet(requirement, value) ? 0 : Math.max(LEAST_MISS, Math.abs(scale(value) - scale(bound)));
}
