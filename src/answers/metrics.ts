import { mean } from 'd3-array';
import { performanceMetrics, type PerformanceMetrics } from '../core/analysis/metrics';
import { checkOptions } from '../core/analysis/metrics/options';
import { selectionGainDb } from '../core/analysis/selectionCombining';
import { worstPair } from '../core/engine/correlation/ranking';
import { covarianceOf } from '../core/engine/covariance';
import { branchPowers } from '../core/engine/gains';
import { caveatNotes } from '../core/model/antennaArray';
import { isSingleRay } from '../core/model/distributions';
import { correlate, type Scenario } from '../core/model/scenario';
import type { ComplexMatrix } from '../core/numerics/matrix';
import { portion, type Progress } from '../core/numerics/progress';
import { describeFrequency } from '../text/frequency';
import type { Metrics } from './types';

export const METRICS_DEFAULTS = { snrDb: 10, outage: 0.01, seed: 1, maxStreams: 4 };

export interface MetricsRequest {
  snrDb?: number;
  outage?: number;
  seed?: number;
  /** A number of uncorrelated antennas, or another array. */
  transmit?: number | Scenario;
}

export interface FullMetrics extends PerformanceMetrics, Metrics {
  snrDb: number;
  outage: number;
  transmitAntennas: number;
}

/** The covariance, in which the branches keep their unequal powers, and the worst |ρ|. */
function branchesOf(
  scenario: Scenario,
  progress: Progress,
): { covariance: ComplexMatrix; maxCorrelation: number } {
  const correlation = correlate(scenario, progress);
  const { matrix } = correlation;
  return {
    covariance: covarianceOf({ matrix, powers: branchPowers(scenario.array, correlation) }),
    maxCorrelation: worstPair(matrix)?.magnitude ?? 0,
  };
}

export function metricsOf(scenario: Scenario, request: MetricsRequest, progress: Progress): FullMetrics {
  const {
    snrDb = METRICS_DEFAULTS.snrDb,
    outage = METRICS_DEFAULTS.outage,
    seed = METRICS_DEFAULTS.seed,
  } = request;
  const farEnd = request.transmit ?? Math.min(scenario.array.ports.length, METRICS_DEFAULTS.maxStreams);
  const transmitAntennas = typeof farEnd === 'number' ? farEnd : farEnd.array.ports.length;
  checkOptions({ snrDb, outage, seed, transmit: transmitAntennas });
  const { covariance, maxCorrelation } = branchesOf(scenario, portion(progress, 0, 0.15));
  const transmit =
    typeof farEnd === 'number' ? farEnd : branchesOf(farEnd, portion(progress, 0.15, 0.2)).covariance;
  const metrics = performanceMetrics(
    covariance,
    { snrDb, outage, seed, transmit },
    portion(progress, 0.2, 0.9),
  );
  const efficiencies = scenario.array.efficiencies().run(portion(progress, 0.9, 0.95));
  const efficiency = efficiencies.includes(null) ? 0 : mean(efficiencies)!;
  return {
    maxCorrelation,
    ...metrics,
    selectionGainDb: selectionGainDb(
      covariance,
      metrics.eigenvalues,
      { outage, seed },
      portion(progress, 0.95, 1),
    ),
    effectiveDiversityGainDb: efficiency > 0 ? metrics.diversityGainDb + 10 * Math.log10(efficiency) : null,
    notes: caveatsOf(scenario, typeof farEnd === 'number' ? undefined : farEnd),
    snrDb,
    outage,
    transmitAntennas,
  };
}

function caveatsOf(scenario: Scenario, farEnd: Scenario | undefined): string[] {
  const hasDirectRay = [scenario, farEnd].some((end) =>
    end?.channel.clusters.some(({ azimuth, zenith }) => isSingleRay(azimuth) && isSingleRay(zenith)),
  );

  return [
    hasDirectRay &&
      'The channel has a direct ray, which fades far less than the Rayleigh fading assumed here, so these figures are pessimistic.',
    ...caveatNotes(scenario.array, 'diversity'),
    scenario.band &&
      `These figures are for ${describeFrequency(scenario.array.hertz!)} alone, and not for the whole band.`,
  ].filter((note) => typeof note === 'string');
}

/** The fields that the library and the CLI promise. */
export function publicMetrics(full: FullMetrics): Metrics {
  const { maxCorrelation, eigenvalues, effectiveRank, diversityGainDb, uncorrelatedDiversityGainDb } = full;
  const {
    capacity,
    capacityStandardError,
    uncorrelatedCapacity,
    selectionGainDb,
    effectiveDiversityGainDb,
    notes,
  } = full;
  return {
    maxCorrelation,
    eigenvalues,
    effectiveRank,
    diversityGainDb,
    uncorrelatedDiversityGainDb,
    effectiveDiversityGainDb,
    selectionGainDb,
    capacity,
    capacityStandardError,
    uncorrelatedCapacity,
    notes,
  };
}
