import { pairSweep, pairSweepSeconds, stepValues, type EvenSteps } from '../core/engine/correlation/pair';
import { refuseLongWork } from '../core/engine/correlation/work';
import { paperCase } from '../core/engine/paperEquations';
import { extentOf } from '../core/model/geometry/layout';
import type { Model, Pair } from '../core/model/model';
import { magnitude } from '../core/numerics/complex';
import type { Progress } from '../core/numerics/progress';
import { hasSize, NO_SIZE } from '../document/model/lengths';
import type { Source } from '../document/source';
import { MAX_APERTURE } from '../text/limits';
import { significant } from '../text/wording';
import type { Sweep, SweepOptions } from './types';

export const MAX_SWEEP_POINTS = 100_001;
export const SWEEP_DEFAULTS = { from: 0, to: 5, points: 201 };

/** The size at which the array reaches the largest aperture allowed. */
export function largestSize({ shape }: Model): number {
  return MAX_APERTURE / Math.max(1e-9, extentOf(shape.positions).diameter);
}

export function sweepOf(
  { design, model }: Pick<Source, 'design' | 'model'>,
  options: SweepOptions,
  progress: Progress,
): Sweep {
  if (!hasSize(design)) throw new RangeError(NO_SIZE);
  const { from = SWEEP_DEFAULTS.from, to = SWEEP_DEFAULTS.to, points = SWEEP_DEFAULTS.points } = options;
  const grid: EvenSteps = { from, to, points };
  const pair = checkedPair(model, options.pair);
  checkGrid(model, grid);
  const exact: Model = { ...model, method: 'exact' };
  refuseLongWork(
    pairSweepSeconds(exact, pair, grid),
    () => 'Reduce the largest size or the number of points.',
  );
  return {
    size: stepValues(grid),
    exact: pairSweep(exact, pair, grid, progress).map(magnitude),
    approximate: paperCase(model)
      ? pairSweep({ ...model, method: 'approximate' }, pair, grid).map(magnitude)
      : null,
    ...(model.coupling && {
      uncoupled: pairSweep({ ...exact, coupling: undefined }, pair, grid).map(magnitude),
    }),
  };
}

function checkedPair({ ports }: Model, numbers: readonly number[]): Pair {
  if (
    numbers?.length !== 2 ||
    !numbers.every((number) => Number.isInteger(number) && number >= 1 && number <= ports.length)
  ) {
    throw new RangeError(`The pair must be two element numbers from 1 to ${ports.length}, not ${numbers}.`);
  }
  return [numbers[0] - 1, numbers[1] - 1];
}

function checkGrid(model: Model, { from, to, points }: EvenSteps): void {
  if (!(from >= 0 && to >= from))
    throw new RangeError(`The sizes must rise from 0 or more, not run from ${from} to ${to}.`);
  if (to > largestSize(model) * (1 + 1e-12)) {
    throw new RangeError(
      `A size of ${to} λ is past the aperture limit. This array reaches it at ${significant(largestSize(model), 6)} λ.`,
    );
  }
  if (!Number.isInteger(points) || points < 1 || points > MAX_SWEEP_POINTS) {
    throw new RangeError(
      `The number of points must be a whole number from 1 to ${MAX_SWEEP_POINTS}, not ${points}.`,
    );
  }
}
