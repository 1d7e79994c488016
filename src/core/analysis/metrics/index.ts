import { sum } from 'd3-array';
import { eigenvalues } from '../../numerics/algebra';
import type { ComplexMatrix } from '../../numerics/matrix';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import { rayleighModel, ricianModel } from './fadingModels';
import { checkOptions, type MetricsOptions } from './options';
import { type OutageCurves, outageCurves } from './outageCurves';
import { independentModes, ricianModes } from './ricianModes';

export { METRICS_LIMITS, type MetricsOptions } from './options';
export type { OutageCurves } from './outageCurves';

/** The eigenvalues of a full-rank matrix of this size take as long as all the other metrics. */
const SIZE_AS_SLOW_AS_REST = 800;

export interface PerformanceMetrics {
  /** Falling; they sum to the number of elements. */
  eigenvalues: number[];
  /** (Σλ)² / Σλ² */
  effectiveRank: number;
  /** Of maximal-ratio combining, over one branch of mean power with the same direct share. */
  diversityGainDb: number;
  uncorrelatedDiversityGainDb: number;
  uncorrelatedSelectionGainDb: number;
  /** The SNR of that one branch at the outage probability, over its mean. */
  singleLevel: number;
  /** Ergodic, in bit/s/Hz. */
  capacity: number;
  /** 0 where the capacity is exact. */
  capacityStandardError: number;
  /** With uncorrelated fading at both ends. Exact without a direct ray. */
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
  const { snrDb, outage, transmit, seed, direct } = options;
  const { size } = covariance;
  const [receiving, transmitting] = [size, typeof transmit === 'number' ? 0 : transmit.size].map(
    (ports) => (ports / SIZE_AS_SLOW_AS_REST) ** 3,
  );
  const receiveDone = receiving / (receiving + transmitting + 1);
  const modesDone = (receiving + transmitting) / (receiving + transmitting + 1);
  const rest = portion(progress, modesDone, 1);
  const receivePowers = modePowers(covariance, 'this array', portion(progress, 0, receiveDone));
  const farEndProgress = portion(progress, receiveDone, modesDone);
  const transmitAntennas = typeof transmit === 'number' ? transmit : transmit.size;
  const link = { ports: size, transmitAntennas, gain: 10 ** (snrDb / 10) / transmitAntennas, seed };
  const model = direct
    ? ricianModel(
        ricianModes(direct.receive, portion(progress, receiveDone, receiveDone)),
        direct.transmit
          ? ricianModes(direct.transmit, farEndProgress)
          : independentModes(transmitAntennas, 1, 1),
        link,
      )
    : rayleighModel(
        receivePowers,
        typeof transmit === 'number'
          ? new Float64Array(transmit).fill(1)
          : modePowers(transmit, 'the transmit array', farEndProgress),
        link,
      );

  const singleLevel = model.single.levelAt(outage);
  const gainDb = (level: number): number => 10 * Math.log10(level / singleLevel);
  const capacity = model.capacity(portion(rest, 0, 0.5));
  return {
    eigenvalues: Array.from(receivePowers),
    effectiveRank: size ** 2 / sum(receivePowers, (power) => power * power),
    diversityGainDb: gainDb(model.array.levelAt(outage, portion(rest, 0.5, 0.55))),
    uncorrelatedDiversityGainDb: gainDb(model.uncorrelated.levelAt(outage, portion(rest, 0.55, 0.6))),
    uncorrelatedSelectionGainDb: gainDb(model.single.levelAt(outage ** (1 / size))),
    singleLevel,
    capacity: capacity.mean,
    capacityStandardError: capacity.standardError,
    uncorrelatedCapacity: model.uncorrelatedCapacity(portion(rest, 0.6, 0.65)),
    outageCurves: outageCurves(model, outage, portion(rest, 0.65, 1)),
  };
}

export const receivesNothing = (arrayName: string): RangeError =>
  new RangeError(`No element of ${arrayName} receives any power. Turn the elements towards the channel.`);

/** The eigenvalues at a mean branch power of 1. */
function modePowers(covariance: ComplexMatrix, arrayName: string, progress: Progress): Float64Array {
  const values = eigenvalues(covariance, progress);
  const total = sum(values);
  if (total === 0) throw receivesNothing(arrayName);
  return values.map((value) => (value / total) * covariance.size);
}
