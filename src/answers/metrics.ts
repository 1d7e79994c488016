import { mean } from 'd3-array';
import { directAndFading, type DirectAndFading } from '../core/analysis/channel/fadingPart';
import { performanceMetrics, receivesNothing, type PerformanceMetrics } from '../core/analysis/metrics';
import { checkOptions } from '../core/analysis/metrics/options';
import type { RicianBranches } from '../core/analysis/metrics/ricianModes';
import { ricianSelectionLevel } from '../core/analysis/ricianSelection';
import { MOST_SELECTED_BRANCHES, selectionGainDb } from '../core/analysis/selectionCombining';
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

/** A direct ray with less of the received power changes no figure. */
const NEGLIGIBLE_SHARE = 1e-12;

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
  /** Of the power that the ports receive. Null where the channel has no direct ray. */
  directShare: number | null;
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
  const { covariance, maxCorrelation } = branchesOf(scenario, portion(progress, 0, 0.1));
  const parts = directAndFading(scenario, portion(progress, 0.1, 0.15));
  const farDesign = typeof farEnd === 'number' ? undefined : farEnd;
  const farCovariance = farDesign && branchesOf(farDesign, portion(progress, 0.15, 0.18)).covariance;
  const farParts = farDesign && directAndFading(farDesign, portion(progress, 0.18, 0.2));
  if (farCovariance && !farCovariance.real.some(Boolean)) throw receivesNothing('the transmit array');
  const direct = isReceived(parts)
    ? { receive: parts, transmit: farCovariance && farEndBranches(farCovariance, farParts) }
    : undefined;
  const metrics = performanceMetrics(
    covariance,
    { snrDb, outage, seed, transmit: farCovariance ?? transmitAntennas, direct },
    portion(progress, 0.2, 0.9),
  );
  const efficiencies = scenario.array.efficiencies().run(portion(progress, 0.9, 0.95));
  const efficiency = efficiencies.includes(null) ? 0 : mean(efficiencies)!;
  return {
    maxCorrelation,
    maxFadingCorrelation: parts ? (worstPair(parts.fadingCorrelation)?.magnitude ?? 0) : maxCorrelation,
    directShare: parts?.directShare ?? null,
    ...metrics,
    selectionGainDb: selectionGainOf(
      covariance,
      direct?.receive,
      metrics,
      { outage, seed },
      portion(progress, 0.95, 1),
    ),
    effectiveDiversityGainDb: efficiency > 0 ? metrics.diversityGainDb + 10 * Math.log10(efficiency) : null,
    notes: [
      farDesign && farEndNote(isReceived(parts), isReceived(farParts)),
      ...caveatsOf(scenario, farDesign),
    ].filter((note) => typeof note === 'string'),
    snrDb,
    outage,
    transmitAntennas,
  };
}

function selectionGainOf(
  covariance: ComplexMatrix,
  direct: RicianBranches | undefined,
  { eigenvalues, singleLevel }: PerformanceMetrics,
  options: { outage: number; seed: number },
  progress: Progress,
): number | null {
  if (!direct) return selectionGainDb(covariance, eigenvalues, options, progress);
  if (covariance.size > MOST_SELECTED_BRANCHES) return null;
  return covariance.size === 1
    ? 0
    : 10 * Math.log10(ricianSelectionLevel(direct, options, progress) / singleLevel);
}

const isReceived = (parts: DirectAndFading | undefined): parts is DirectAndFading =>
  parts !== undefined && parts.directShare > NEGLIGIBLE_SHARE;

/** A far end that receives no ray of its own is taken to meet this end's in phase, with equal amplitudes. */
function farEndBranches(covariance: ComplexMatrix, parts: DirectAndFading | undefined): RicianBranches {
  if (!isReceived(parts))
    return { fading: covariance, steady: new Float64Array(2 * covariance.size).map((_, at) => 1 - (at % 2)) };
  return { steady: parts.steady, fading: parts.fading.real.some(Boolean) ? parts.fading : covariance };
}

function farEndNote(hasRay: boolean, farEndHasRay: boolean): string | false {
  if (!hasRay)
    return (
      farEndHasRay &&
      "Only the far end receives a direct ray, so the link is taken as Rayleigh, with that ray in the far end's correlation."
    );
  return farEndHasRay
    ? "The two designs' direct rays are taken as the two ends of one path, with the direct share of this array."
    : 'The far end receives no direct ray in its own design, so the ray is taken to reach its antennas in phase, with equal amplitudes.';
}

function caveatsOf(scenario: Scenario, farEnd: Scenario | undefined): (string | false | undefined)[] {
  const hasFadingRay = [scenario, farEnd].some((end) =>
    end?.channel.clusters.some(
      ({ azimuth, zenith, isDirect }) => !isDirect && isSingleRay(azimuth) && isSingleRay(zenith),
    ),
  );
  return [
    hasFadingRay &&
      'A cluster from a single direction is taken to fade as Rayleigh, like any other. Only the ray in "direct" does not fade.',
    ...caveatNotes(scenario.array, 'diversity'),
    scenario.band &&
      `These figures are for ${describeFrequency(scenario.array.hertz!)} alone, and not for the whole band.`,
  ];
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
    maxFadingCorrelation: full.maxFadingCorrelation,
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
