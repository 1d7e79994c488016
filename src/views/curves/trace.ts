import { sizeRate } from '../../core/analysis/search/crossing';
import { correlate, correlationSeconds } from '../../core/engine/correlation/correlate';
import { pairCorrelation, pairSweep, pairSweepSeconds, stepValues } from '../../core/engine/correlation/pair';
import { worstPair } from '../../core/engine/correlation/ranking';
import { refuseLongWork } from '../../core/engine/correlation/work';
import { isBuildable } from '../../core/engine/coupling/wires';
import { hasSeparatePairs, pairModel, type Model, type Pair } from '../../core/model/model';
import { magnitude } from '../../core/numerics/complex';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Source } from '../../document/source';
import { orGap, type Series } from '../linePlot';
import { sweeperOf, type CurveAxis } from './sweeper';

const MAX_POINTS = 4001;
const FEWEST_POINTS = 11;

export interface Line {
  source: Source;
  model: Model;
  /** Without one, whichever pair is worst at each point. */
  pair?: Pair;
  look: Omit<Series, 'x' | 'y'>;
}

export interface Stretch {
  axis: CurveAxis;
  from: number;
  to: number;
  /** About how long the line may take. */
  seconds: number;
  hertzPerUnit?: number;
}

/** Null where coupled wires cross. */
export function levelOf(model: Model, pair: Pair | undefined, progress: Progress): number | null {
  if (!isBuildable(model)) return null;
  return pair
    ? magnitude(pairCorrelation(model, pair, progress))
    : worstPair(correlate(model, progress).matrix)!.magnitude;
}

export function trace(
  line: Line,
  { axis, from, to, seconds, hertzPerUnit }: Stretch,
  progress: Progress,
): Series & { isCoarse: boolean } {
  const isAlone = line.pair && hasSeparatePairs(line.model) && !(axis === 'frequency' && line.model.recorded);
  const model = isAlone ? pairModel(line.model, line.pair!) : line.model;
  const pair: Pair | undefined = isAlone ? [0, 1] : line.pair;
  const sweeper = sweeperOf(line.source, model, axis, hertzPerUnit);
  const advice = (): string => 'Narrow the range, or plot one pair.';
  const wanted = Math.ceil(Math.max(200, sweeper.pointsFor(to - from)) / 100) * 100 + 1;

  if (axis === 'size' && isAlone) {
    const grid = { from, to, points: Math.min(MAX_POINTS, wanted) };
    refuseLongWork(pairSweepSeconds(model, [0, 1], grid), advice);
    const isCoarse = wanted > MAX_POINTS && sizeRate(model, [0, 1]) * (to - from) > MAX_POINTS / 2;
    const y = pairSweep(model, [0, 1], grid, progress).map((value) => orGap(magnitude(value)));
    return { ...line.look, x: stepValues(grid), y, isCoarse };
  }
  const { samples } = sweeper;
  const perPoint = correlationSeconds(samples ? model : sweeper.modelAt(to));
  const points = Math.min(wanted, MAX_POINTS, Math.max(FEWEST_POINTS, Math.floor(seconds / perPoint)));
  const x = samples?.filter((value) => value >= from && value <= to) ?? stepValues({ from, to, points });
  refuseLongWork(x.length * perPoint, advice);
  const y = x.map((value, i) => {
    const step = portion(progress, i / x.length, (i + 1) / x.length);
    step(0);
    return orGap(levelOf(sweeper.modelAt(value), pair, step));
  });
  const isCoarse = !samples && points < Math.min(wanted, 4 * sweeper.pointsFor(to - from)) / 2;
  return { ...line.look, x, y, isCoarse };
}
