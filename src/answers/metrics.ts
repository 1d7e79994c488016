import { correlate } from '../core/engine/correlation/correlate';
import type { ComplexMatrix } from '../core/numerics/matrix';
import { performanceMetrics, type PerformanceMetrics } from '../core/analysis/metrics';
import { checkOptions } from '../core/analysis/metrics/options';
import type { Model } from '../core/model/model';
import { portion, type Progress } from '../core/numerics/progress';
import { worstPair } from '../core/engine/correlation/ranking';
import type { Metrics } from './types';

export const METRICS_DEFAULTS = { snrDb: 10, outage: 0.01, seed: 1, maxStreams: 4 };

export interface MetricsRequest {
  snrDb?: number;
  outage?: number;
  seed?: number;
  /** A number of uncorrelated antennas, or another array. */
  transmit?: number | Model;
}

export interface FullMetrics extends PerformanceMetrics {
  maxCorrelation: number;
  snrDb: number;
  outage: number;
  transmitAntennas: number;
}

/** The covariance, in which directional elements keep their unequal powers, and the worst |ρ|. */
function covarianceOf(
  model: Model,
  progress: Progress,
): { covariance: ComplexMatrix; maxCorrelation: number } {
  const { matrix, powers } = correlate(model, progress);
  const maxCorrelation = worstPair(matrix)?.magnitude ?? 0;
  const strongest = Math.max(...powers) || 1;
  const amplitudes = powers.map((power) => Math.sqrt(power / strongest));
  for (let m = 0, at = 0; m < matrix.size; m++) {
    for (let n = 0; n < matrix.size; n++, at++) {
      matrix.real[at] *= amplitudes[m] * amplitudes[n];
      matrix.imag[at] *= amplitudes[m] * amplitudes[n];
    }
  }
  return { covariance: matrix, maxCorrelation };
}

export function metricsOf(model: Model, request: MetricsRequest, progress: Progress): FullMetrics {
  const {
    snrDb = METRICS_DEFAULTS.snrDb,
    outage = METRICS_DEFAULTS.outage,
    seed = METRICS_DEFAULTS.seed,
  } = request;
  const farEnd = request.transmit ?? Math.min(model.ports.length, METRICS_DEFAULTS.maxStreams);
  const transmitAntennas = typeof farEnd === 'number' ? farEnd : farEnd.ports.length;
  checkOptions({ snrDb, outage, seed, transmit: transmitAntennas });
  const { covariance, maxCorrelation } = covarianceOf(model, portion(progress, 0, 0.15));
  const transmit =
    typeof farEnd === 'number' ? farEnd : covarianceOf(farEnd, portion(progress, 0.15, 0.2)).covariance;
  const metrics = performanceMetrics(
    covariance,
    { snrDb, outage, seed, transmit },
    portion(progress, 0.2, 1),
  );
  return { maxCorrelation, ...metrics, snrDb, outage, transmitAntennas };
}

/** The fields that the library and the CLI promise. */
export function publicMetrics(full: FullMetrics): Metrics {
  const { maxCorrelation, eigenvalues, effectiveRank, diversityGainDb, uncorrelatedDiversityGainDb } = full;
  const { capacity, capacityStandardError, uncorrelatedCapacity } = full;
  return {
    maxCorrelation,
    eigenvalues,
    effectiveRank,
    diversityGainDb,
    uncorrelatedDiversityGainDb,
    capacity,
    capacityStandardError,
    uncorrelatedCapacity,
  };
}
