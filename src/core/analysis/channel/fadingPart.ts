import { maxIndex, sum } from 'd3-array';
import { pairCorrelation } from '../../engine/correlation/pair';
import { covarianceOf } from '../../engine/covariance';
import type { Correlation } from '../../model/antennaArray';
import { partsOf } from '../../model/directRay';
import type { Pair } from '../../model/elements';
import { correlate, type Scenario } from '../../model/scenario';
import { magnitude } from '../../numerics/complex';
import { magnitudeAt, type ComplexMatrix } from '../../numerics/matrix';
import { portion, type Progress } from '../../numerics/progress';
import type { RicianBranches } from '../metrics/ricianModes';

/** What the ports receive in a channel with a direct ray, at a mean branch power of 1. */
export interface DirectAndFading extends RicianBranches {
  /** Of the power that the ports receive. */
  directShare: number;
  fadingCorrelation: ComplexMatrix;
}

/**
 * Each part goes through the array as a channel of its own. Subtracting the ray from the whole would lose the
 * fading part's digits at a high K. Undefined without a direct ray.
 */
export function directAndFading(scenario: Scenario, progress: Progress): DirectAndFading | undefined {
  const parts = partsOf(scenario.channel);
  if (!parts) return undefined;
  const weights = scenario.array.branchWeights();
  const weighted = ({ matrix, powers }: Correlation, share: number): Correlation => ({
    matrix,
    powers: powers.map((power, port) => share * power * weights[port]),
  });
  const ray = weighted(
    correlate({ ...scenario, channel: parts.steady }, portion(progress, 0, 0.2)),
    parts.steadyShare,
  );
  const rest = weighted(
    correlate({ ...scenario, channel: parts.fading }, portion(progress, 0.2, 1)),
    parts.fadingShare,
  );
  const { size, real, imag } = ray.matrix;
  const mean = (sum(ray.powers) + sum(rest.powers)) / size || 1;
  // The ray's matrix has rank one, so the column of a port that receives it holds every phase.
  const reference = maxIndex(ray.powers);
  return {
    steady: new Float64Array(2 * size).map(
      (_, at) => (at % 2 ? imag : real)[(at >> 1) * size + reference] * Math.sqrt(ray.powers[at >> 1] / mean),
    ),
    fading: covarianceOf({ matrix: rest.matrix, powers: rest.powers.map((power) => power / mean) }),
    directShare: sum(ray.powers) / size / mean,
    fadingCorrelation: rest.matrix,
  };
}

const matrices = new WeakMap<Scenario, ComplexMatrix>();

/** The pair's |ρ| without the direct ray; undefined where the channel has none. */
export function fadingMagnitude(scenario: Scenario, pair: Pair): number | undefined {
  const channel = partsOf(scenario.channel)?.fading;
  if (!channel) return undefined;
  if (scenario.array.pair) return magnitude(pairCorrelation({ ...scenario, channel }, pair));
  if (!matrices.has(scenario)) matrices.set(scenario, correlate({ ...scenario, channel }).matrix);
  return magnitudeAt(matrices.get(scenario)!, ...pair);
}
