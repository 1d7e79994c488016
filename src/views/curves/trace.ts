import { sizeRate } from '../../core/analysis/search/crossing';
import { pairCorrelation, planPairSweep, stepValues } from '../../core/engine/correlation/pair';
import { worstPair } from '../../core/engine/correlation/ranking';
import { hasGap, isBuildable } from '../../core/model/antennaArray';
import type { Pair } from '../../core/model/elements';
import { correlate, pairAlone, planCorrelation, type Scenario } from '../../core/model/scenario';
import { magnitude } from '../../core/numerics/complex';
import { refuseLongWork, runWithinLimit } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Source } from '../../document/source';
import { orGap, type Series } from '../linePlot';
import { sweeperOf, type CurveAxis } from './sweeper';

const MAX_POINTS = 4001;
const FEWEST_POINTS = 11;

export interface Line {
  source: Source;
  scenario: Scenario;
  /** Its own size for each one along the axis, where the axis is another design's. */
  sizeUnit?: number;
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

/** Null where coupled wires cross, or a feed has no result. */
export function levelOf(scenario: Scenario, pair: Pair | undefined, progress: Progress): number | null {
  if (!isBuildable(scenario.array) || hasGap(scenario.array, progress)) return null;
  return pair
    ? magnitude(pairCorrelation(scenario, pair, progress))
    : worstPair(correlate(scenario, progress).matrix)!.magnitude;
}

export function trace(
  line: Line,
  { axis, from, to, seconds, hertzPerUnit }: Stretch,
  progress: Progress,
): Series & { isCoarse: boolean } {
  const { sizeUnit = 1 } = line;
  if (sizeUnit !== 1) {
    const own = trace(
      { ...line, sizeUnit: 1 },
      { axis, from: from * sizeUnit, to: to * sizeUnit, seconds },
      progress,
    );
    return { ...own, x: stepValues({ from, to, points: own.x.length }) };
  }
  const alone = line.pair && pairAlone(line.scenario, line.pair);
  const scenario = alone ?? line.scenario;
  const pair: Pair | undefined = alone ? [0, 1] : line.pair;
  const sweeper = sweeperOf(line.source, scenario, axis, hertzPerUnit);
  const advice = 'Narrow the range, or plot one pair.';
  const wanted = Math.ceil(Math.max(200, sweeper.pointsFor(to - from)) / 100) * 100 + 1;

  if (axis === 'size' && alone) {
    const grid = { from, to, points: Math.min(MAX_POINTS, wanted) };
    const values = runWithinLimit(scenario, planPairSweep(scenario, [0, 1], grid), advice, progress);
    const isCoarse = wanted > MAX_POINTS && sizeRate(scenario, [0, 1]) * (to - from) > MAX_POINTS / 2;
    const y = values.map((value) => orGap(magnitude(value)));
    return { ...line.look, x: stepValues(grid), y, isCoarse };
  }
  const { samples } = sweeper;
  const perPoint = planCorrelation(samples ? scenario : sweeper.scenarioAt(to)).seconds;
  const points = Math.min(wanted, MAX_POINTS, Math.max(FEWEST_POINTS, Math.floor(seconds / perPoint)));
  const x = samples?.filter((value) => value >= from && value <= to) ?? stepValues({ from, to, points });
  refuseLongWork(scenario, x.length * perPoint, advice);
  const y = x.map((value, i) => {
    const step = portion(progress, i / x.length, (i + 1) / x.length);
    step(0);
    return orGap(levelOf(sweeper.scenarioAt(value), pair, step));
  });
  const isCoarse = !samples && points < Math.min(wanted, 4 * sweeper.pointsFor(to - from)) / 2;
  return { ...line.look, x, y, isCoarse };
}
