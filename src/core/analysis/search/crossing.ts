import {
  pairCorrelation,
  planPairSweep,
  stepValues,
  unitBaseline,
  type EvenSteps,
} from '../../engine/correlation/pair';
import type { Pair } from '../../model/elements';
import { resized, type Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import { magnitude } from '../../numerics/complex';
import { portion, type Progress } from '../../numerics/progress';
import { norm } from '../../numerics/vector';
import { fadingRate, rmsSpread } from '../channel/spread';

/** Estimated seconds that a search may still use. Estimates, so that results do not depend on the machine. */
export interface Budget {
  seconds: number;
}

export interface CrossingSearch {
  from: number;
  limit: number;
  level: number;
  budget: Budget;
  progress: Progress;
}

/** Without `found`, |ρ| stays above the level up to `size`, which is infinite where no size changes it. */
export interface Crossing {
  found: boolean;
  size: number;
}

const PHASE_PER_STEP = 0.3;
const PRECISION = 1e-9;
const ZOOM_POINTS = 25;

/** How fast the pair's |ρ| can change with the size of the array. */
export function sizeRate(scenario: Scenario, pair: Pair): number {
  const baseline = unitBaseline(scenario.array, pair);
  if (scenario.method === 'exact')
    return fadingRate({ ...scenario.array.fields!.elements, channel: scenario.channel }, pair, baseline);
  // Eqs. 12 and 19 fall at the rate of the uncut spectrum, in the plane.
  return 2 * TWO_PI * Math.hypot(baseline[0], baseline[1]) * rmsSpread(scenario.channel, 'azimuth').spread;
}

/** The first size at which the pair's |ρ| is at or below the level. No dip is missed, however narrow. */
export function firstCrossing(
  scenario: Scenario,
  pair: Pair,
  { from, limit, level, budget, progress }: CrossingSearch,
): Crossing {
  const rate = sizeRate(scenario, pair);
  let reached = from;

  const granted = budget.seconds;
  // The search ends at a crossing, which cannot be foreseen, or else with its budget.
  const spent = (): number => 1 - budget.seconds / granted;

  function scan(grid: EvenSteps): number | undefined {
    const before = spent();
    const sweep = planPairSweep(scenario, pair, grid);
    budget.seconds -= sweep.seconds;
    if (budget.seconds < 0) return undefined;
    const step = portion(progress, before, spent());
    step(0);
    const sizes = stepValues(grid);
    const values = sweep.run(step).map(magnitude);
    if (values[0] <= level) return sizes[0];
    const spacing = sizes[1] - sizes[0];
    const deepestDip = (rate * spacing) ** 2 / 4;
    for (let i = 1; i < sizes.length && budget.seconds >= 0; i++) {
      if (Math.min(values[i - 1], values[i]) ** 2 - deepestDip <= level ** 2) {
        const canZoom = spacing > PRECISION * sizes[i];
        const inside = canZoom ? scan({ from: sizes[i - 1], to: sizes[i], points: ZOOM_POINTS }) : undefined;
        if (inside !== undefined) return inside;
        if (values[i] <= level) return sizes[i];
      }
      if (budget.seconds >= 0) reached = sizes[i];
    }
    return undefined;
  }

  if (rate <= 1e-12 * norm(unitBaseline(scenario.array, pair))) {
    const passes = magnitude(pairCorrelation(resized(scenario, from), pair)) <= level;
    return { found: passes, size: passes ? from : Infinity };
  }
  for (
    let steps = 8;
    reached < limit * (1 - PRECISION) && budget.seconds >= 0;
    steps = Math.min(4096, 2 * steps)
  ) {
    const size = scan({
      from: reached,
      to: Math.min(limit, reached + (steps * PHASE_PER_STEP) / rate),
      points: steps + 1,
    });
    if (size !== undefined) return { found: true, size };
  }
  return { found: false, size: reached };
}
