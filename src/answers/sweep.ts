import { planPairSweep, stepValues, type EvenSteps } from '../core/engine/correlation/pair';
import { hasApproximation } from '../core/engine/paperEquations';
import { requireGeometry } from '../core/model/antennaArray';
import type { Pair } from '../core/model/elements';
import { extentOf } from '../core/model/geometry/layout';
import { withArray, type Scenario } from '../core/model/scenario';
import { magnitude } from '../core/numerics/complex';
import { runWithinLimit } from '../core/numerics/plan';
import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { MAX_APERTURE } from '../text/limits';
import { significant } from '../text/wording';
import type { Sweep, SweepOptions } from './types';

export const MAX_SWEEP_POINTS = 100_001;
export const SWEEP_DEFAULTS = { from: 0, to: 5, points: 201 };

/** The size at which the array reaches the largest aperture allowed. */
export function largestSize({ array }: Scenario): number {
  return MAX_APERTURE / Math.max(1e-9, extentOf(array.geometry!.shape.positions).diameter);
}

export function sweepOf(scenario: Scenario, options: SweepOptions, progress: Progress): Sweep {
  const { uncoupled } = requireGeometry(scenario.array);
  const { from = SWEEP_DEFAULTS.from, to = SWEEP_DEFAULTS.to, points = SWEEP_DEFAULTS.points } = options;
  const grid: EvenSteps = { from, to, points };
  const pair = checkedPair(scenario, options.pair);
  checkGrid(scenario, grid);
  const exact: Scenario = { ...scenario, method: 'exact' };
  const magnitudes = (scenario: Scenario): number[] =>
    planPairSweep(scenario, pair, grid).run(ignoreProgress).map(magnitude);
  const advice = 'Reduce the largest size or the number of points.';
  return {
    size: stepValues(grid),
    exact: runWithinLimit(scenario, planPairSweep(exact, pair, grid), advice, progress).map(magnitude),
    approximate: hasApproximation(scenario) ? magnitudes({ ...scenario, method: 'approximate' }) : null,
    ...(uncoupled && { uncoupled: magnitudes(withArray(exact, uncoupled)) }),
  };
}

function checkedPair({ array: { ports } }: Scenario, numbers: readonly number[]): Pair {
  if (
    numbers?.length !== 2 ||
    !numbers.every((number) => Number.isInteger(number) && number >= 1 && number <= ports.length)
  ) {
    throw new RangeError(`The pair must be two element numbers from 1 to ${ports.length}, not ${numbers}.`);
  }
  return [numbers[0] - 1, numbers[1] - 1];
}

function checkGrid(scenario: Scenario, { from, to, points }: EvenSteps): void {
  if (!(from >= 0 && to >= from))
    throw new RangeError(`The sizes must rise from 0 or more, not run from ${from} to ${to}.`);
  if (to > largestSize(scenario) * (1 + 1e-12)) {
    throw new RangeError(
      `A size of ${to} λ is past the aperture limit. This array reaches it at ${significant(largestSize(scenario), 6)} λ.`,
    );
  }
  if (!Number.isInteger(points) || points < 1 || points > MAX_SWEEP_POINTS) {
    throw new RangeError(
      `The number of points must be a whole number from 1 to ${MAX_SWEEP_POINTS}, not ${points}.`,
    );
  }
}
