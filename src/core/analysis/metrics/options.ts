import type { ComplexMatrix } from '../../numerics/matrix';
import type { RicianBranches } from './ricianModes';

export interface MetricsOptions {
  /** The mean SNR at one receive branch, from all transmit antennas together. */
  snrDb: number;
  /** The probability at which the diversity gain is read. */
  outage: number;
  /** The far end: a number of uncorrelated antennas, or its covariance at any scale. */
  transmit: number | ComplexMatrix;
  seed: number;
  /** With a direct ray: this array's branches at a mean power of 1, and those of a far end that is not uncorrelated. */
  direct?: { receive: RicianBranches; transmit?: RicianBranches };
}

/** Inclusive. */
export const METRICS_LIMITS = {
  snrDb: { min: -100, max: 100 },
  outage: { min: 1e-9, max: 0.999 },
  transmit: { min: 1, max: 4096 },
} as const;

export function checkOptions({ snrDb, outage, transmit, seed }: MetricsOptions): void {
  checkRange('The SNR in dB', snrDb, METRICS_LIMITS.snrDb);
  checkRange('The outage probability', outage, METRICS_LIMITS.outage);
  checkWhole('The seed', seed);
  if (typeof transmit !== 'number') return;
  checkRange('The number of transmit antennas', transmit, METRICS_LIMITS.transmit);
  checkWhole('The number of transmit antennas', transmit);
}

function checkRange(name: string, value: number, { min, max }: { min: number; max: number }): void {
  if (!(value >= min && value <= max))
    throw new RangeError(`${name} must be from ${min} to ${max}, not ${value}.`);
}

function checkWhole(name: string, value: number): void {
  if (!Number.isInteger(value)) throw new RangeError(`${name} must be a whole number, not ${value}.`);
}
