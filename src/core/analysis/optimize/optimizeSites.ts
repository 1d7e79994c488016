import { withArray, withoutCoupling, type Scenario } from '../../model/scenario';
import { portion, type Progress } from '../../numerics/progress';
import { dot, type Vector } from '../../numerics/vector';
import { Scorer, type Goal } from '../requirements/score';
import { lookupSeconds, planLayoutSearch, searchBudget, type LayoutSearch } from './basinHopping';
import { refineLayouts, type LayoutSpace } from './directSearch';
import { Outline, type Point } from './outline';
import { planTables } from './pairTables';
import { Placement } from './placement';
import { inSpace, type Plane } from './plane';
import { repair, type Region } from './region';

export interface LayoutGoal extends Goal, Omit<Region, 'fixed'> {
  /** Indices into the groups. */
  fixed: number[];
  plane: Plane;
  seed: number;
}

// Of the typical distance between neighbours. Isolation, efficiency and room for wires all want distance.
const WIDER_SPACINGS = [0.45, 0.7, 0.95, 1.2, 1.45, 1.7];

/**
 * New positions for the array's sites, a few candidates. Sites listed together in `groups` move as one.
 * There must be two groups or more. `onBetter` hears of promising positions on the way.
 */
export function optimizeSites(
  scenario: Scenario,
  groups: number[][],
  goal: LayoutGoal,
  progress: Progress,
  onBetter?: (positions: Vector[]) => void,
): Vector[][] {
  const { plane, seed } = goal;
  const positions = groups.map(([site]) => scenario.array.layout.positions[site]);
  const heights = positions.map((position) => dot(position, plane.normal));
  // The search works about the middle of the outline, wherever the origin is.
  const [centreX, centreY] = goal.outline?.centre ?? [0, 0];
  const centred = ([x, y]: Point): Point => [x - centreX, y - centreY];
  const points = positions.map((position) => centred([dot(position, plane.across), dot(position, plane.up)]));
  const fixed = new Map(goal.fixed.map((site) => [site, points[site]]));
  const outline = goal.outline && new Outline(goal.outline.corners.map(centred));
  const farthest = (list: readonly Point[]): number =>
    Math.max(0, ...list.map((point) => Math.hypot(...point)));
  const maxRadius = outline ? farthest(outline.corners) : goal.maxRadius;
  const constraints = { ...goal, maxRadius, outline, fixed };
  const clearancesFor = (spacing: number): Float64Array =>
    Float64Array.from(
      heights.flatMap((height, m) =>
        heights.slice(m + 1).map((other, i) => {
          const cannotMove = fixed.has(m) && fixed.has(m + 1 + i);
          return cannotMove ? 0 : Math.sqrt(Math.max(0, spacing ** 2 - (height - other) ** 2));
        }),
      ),
    );
  const clearances = clearancesFor(goal.minSpacing);
  const placed = (layout: Float64Array): Vector[] => {
    const moved = [...scenario.array.layout.positions];
    groups.forEach((sites, i) => {
      for (const site of sites)
        moved[site] = inSpace(plane, layout[2 * i] + centreX, layout[2 * i + 1] + centreY, heights[i]);
    });
    return moved;
  };
  const tell =
    onBetter &&
    ((layout: Float64Array): void => {
      const copy = layout.slice();
      if (repair(copy, clearances, constraints)) onBetter(placed(copy));
    });

  const reach = Math.max(maxRadius, farthest([...fixed.values()]));
  // The tables know no poses. Where those face many ways, the worst azimuth is the better guess.
  const facings = new Set(scenario.poses?.rotations.map(({ azimuth }) => azimuth)).size;
  const anyAzimuth = goal.anyAzimuth || facings > 2;
  const tables = planTables(withoutCoupling(scenario), groups, heights, {
    ...goal,
    anyAzimuth,
    maxRadius: reach,
  });
  const budget = searchBudget(groups.length, tables.isRough);
  const geometry = scenario.array.geometry!;
  const isGuess = (geometry.standIn ?? scenario.poses) !== undefined;
  const isWhole = isGuess || goal.demands.length > 0;
  const end = isWhole ? 0.3 : 1;
  const split = (end * tables.seconds) / (tables.seconds + lookupSeconds(budget));
  const built = tables.run(portion(progress, 0, split));
  const start = Float64Array.from(points.flat());
  const overshoot = Math.max(1, ...start.map((value) => Math.abs(value) / maxRadius));
  const fits = (layout: Float64Array): boolean => repair(layout, clearances, constraints);
  const searchWith = (minSpacing: number, search: LayoutSearch, step: Progress): Float64Array[] =>
    planLayoutSearch(
      new Placement(built, clearancesFor(minSpacing), { ...constraints, minSpacing }),
      start.map((value) => value / overshoot),
      search,
    )
      .run(step)
      .filter(fits);
  const layouts = searchWith(
    goal.minSpacing,
    { seed, budget, onBetter: tell },
    portion(progress, split, end),
  );

  const space: LayoutSpace = {
    pitch: maxRadius / Math.sqrt(groups.length),
    isCostly: scenario.array.metal !== undefined,
    repair: fits,
    candidateOf: (layout) => withArray(scenario, geometry.moved(placed(layout))),
  };
  const waiting = portion(progress, end, end);
  function meetsDemands([layout]: Float64Array[]): boolean {
    const score = layout && new Scorer(goal).score(space.candidateOf(layout), waiting);
    return score !== undefined && score.broken + score.missed === 0;
  }
  let isMet = meetsDemands(layouts);
  // Without coupling or poses the tables are right about |ρ|, so a best layout that meets the demands is the answer.
  if (isMet && !isGuess) return layouts.map(placed);

  const wider: Float64Array[] = [];
  for (const spacing of WIDER_SPACINGS.map((share) => share * space.pitch)) {
    if (isMet || spacing <= goal.minSpacing) continue;
    const found = searchWith(spacing, { seed, budget: budget / 4 }, waiting);
    wider.push(...found);
    isMet = meetsDemands(found);
  }
  const refined = refineLayouts(space, [...layouts, ...wider, start], goal, portion(progress, end, 1), tell);
  return [...refined, ...layouts].map(placed);
}
