import { sum } from 'd3-array';
import { eigenvalues } from '../../numerics/algebra';
import type { ComplexMatrix } from '../../numerics/matrix';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import { ergodicCapacity } from './capacity';
import { checkOptions, type MetricsOptions } from './options';
import { outageLevel, singleBranchLevel } from './outage';
import { type OutageCurves, outageCurves } from './outageCurves';
import { uncorrelatedCapacity } from './uncorrelatedCapacity';

export { METRICS_LIMITS, type MetricsOptions } from './options';
export type { OutageCurves } from './outageCurves';

/** The eigenvalues of a full-rank matrix of this size take as long as all the other metrics. */
const SIZE_AS_SLOW_AS_REST = 800;

export interface PerformanceMetrics {
  /** Falling; they sum to the number of elements. */
  eigenvalues: number[];
  /** (Σλ)² / Σλ² */
  effectiveRank: number;
  /** Of maximal-ratio combining in Rayleigh fading, over one branch of mean power. */
  diversityGainDb: number;
  uncorrelatedDiversityGainDb: number;
  /** Ergodic, in bit/s/Hz. */
  capacity: number;
  /** 0 where the capacity is exact. */
  capacityStandardError: number;
  /** With both ends uncorrelated. Always exact. */
  uncorrelatedCapacity: number;
  outageCurves: OutageCurves;
}

/**
 * What the correlation costs. The covariance may have any scale.
 * @throws RangeError for an option outside `METRICS_LIMITS`, or an end with no power at all.
 */
export function performanceMetrics(
  covariance: ComplexMatrix,
  options: MetricsOptions,
  progress: Progress = ignoreProgress,
): PerformanceMetrics {
  checkOptions(options);
  const { snrDb, outage, transmit, seed } = options;
  const { size } = covariance;
  const [receiving, transmitting] = [size, typeof transmit === 'number' ? 0 : transmit.size].map(
    (ports) => (ports / SIZE_AS_SLOW_AS_REST) ** 3,
  );
  const receiveDone = receiving / (receiving + transmitting + 1);
  const modesDone = (receiving + transmitting) / (receiving + transmitting + 1);
  const rest = portion(progress, modesDone, 1);
  const receivePowers = modePowers(covariance, 'this array', portion(progress, 0, receiveDone));
  const transmitPowers =
    typeof transmit === 'number'
      ? new Float64Array(transmit).fill(1)
      : modePowers(transmit, 'the transmit array', portion(progress, receiveDone, modesDone));

  const activePowers = receivePowers.filter((power) => power > 0);
  const gainDb = (powers: Float64Array, step: Progress): number =>
    10 * Math.log10(outageLevel(powers, outage, step) / singleBranchLevel(outage));
  const gain = 10 ** (snrDb / 10) / transmitPowers.length;
  const capacity = ergodicCapacity(receivePowers, transmitPowers, { gain, seed }, portion(rest, 0, 0.5));
  return {
    eigenvalues: Array.from(receivePowers),
    effectiveRank: size ** 2 / sum(receivePowers, (power) => power * power),
    diversityGainDb: gainDb(activePowers, portion(rest, 0.5, 0.55)),
    uncorrelatedDiversityGainDb: gainDb(new Float64Array(size).fill(1), portion(rest, 0.55, 0.6)),
    capacity: capacity.mean,
    capacityStandardError: capacity.standardError,
    uncorrelatedCapacity: uncorrelatedCapacity(size, transmitPowers.length, gain, portion(rest, 0.6, 0.65)),
    outageCurves: outageCurves(activePowers, size, outage, portion(rest, 0.65, 1)),
  };
}

/** The eigenvalues at a mean branch power of 1. */
function modePowers(covariance: ComplexMatrix, arrayName: string, progress: Progress): Float64Array {
  const values = eigenvalues(covariance, progress);
  const total = sum(values);
  if (total === 0) {
    throw new RangeError(
      `No element of ${arrayName} receives any power. Turn the elements towards the channel.`,
    );
  }
  return values.map((value) => (value / total) * covariance.size);
}
