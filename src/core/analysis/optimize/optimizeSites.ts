import { fadingRate } from '../channel/spread';
import { refuseLongWork } from '../../engine/correlation/work';
import type { Model } from '../../model/model';
import type { Antenna } from '../../model/patterns/antenna';
import { portion, type Progress } from '../../numerics/progress';
import { azimuthSteps } from '../search/worstCase';
import { dot, type Vector } from '../../numerics/vector';
import { searchBudget, searchLayouts } from './basinHopping';
import { PairTable } from './pairTable';
import { Placement, type Constraints } from './placement';
import { inSpace, type Plane } from './plane';
import { directTabulation, quickTabulation, type TableSpec } from './tabulation';

export interface LayoutGoal extends Constraints {
  plane: Plane;
  anyAzimuth: boolean;
  seed: number;
}

const MAX_TABLE_POINTS = 900;
const FINE_TABLE_POINTS = 240;
const CHEAP_SECONDS = 1;
/** Tables that would take longer are made roughly. The layouts found are judged exactly in any case. */
const DIRECT_SECONDS = 3;
const SECONDS_PER_LOOKUP = 4e-8;
const MAX_CELLS = 4e7;
const MAX_TURNS = 180;
const PHASE_PER_STEP = 0.2;

/**
 * New positions for the model's sites, a few candidates. Sites listed together in `groups` move as one.
 * There must be two groups or more.
 */
export function optimizeSites(
  model: Model,
  groups: number[][],
  goal: LayoutGoal,
  progress: Progress,
): Vector[][] {
  const { plane } = goal;
  const positions = groups.map(([site]) => model.layout.positions[site]);
  const heights = positions.map((position) => dot(position, plane.normal));
  const ids = new Map<Antenna, number>(model.ports.map(({ antenna }, port) => [antenna, port]));
  const antennas = groups.map((sites) => [
    ...new Set(model.ports.filter(({ site }) => sites.includes(site)).map(({ antenna }) => antenna)),
  ]);
  const kinds = antennas.map((list) => list.map((antenna) => ids.get(antenna)).join());

  const pairKinds = new Map<string, Pick<TableSpec, 'first' | 'second' | 'height'>>();
  const keys: string[] = [];
  const clearances: number[] = [];
  for (let m = 0; m < groups.length; m++) {
    for (let n = m + 1; n < groups.length; n++) {
      const height = heights[m] - heights[n];
      const key = `${kinds[m]} ${kinds[n]} ${Math.round(height * 1e6)}`;
      if (!pairKinds.has(key)) pairKinds.set(key, { first: antennas[m], second: antennas[n], height });
      keys.push(key);
      clearances.push(Math.sqrt(Math.max(0, goal.minSpacing ** 2 - height ** 2)));
    }
  }

  const grid = tableGrid(model, goal, pairKinds.size, Math.max(...antennas.map(({ length }) => length)));
  let specs = [...pairKinds.values()].map((kind) => ({ ...kind, ...grid }));
  // Near |ρ| = 0 a small error in |ρ|² is a large one in |ρ|, so take a finer grid where it comes cheap.
  const finer = specs.map((spec) => ({ ...spec, points: Math.max(spec.points, FINE_TABLE_POINTS) }));
  if (finer.length * directTabulation(model, finer[0]).seconds < CHEAP_SECONDS) specs = finer;
  const isSlow = specs.length * directTabulation(model, specs[0]).seconds > DIRECT_SECONDS;
  const tabulation = isSlow ? quickTabulation : directTabulation;
  const tableSeconds = specs.length * tabulation(model, specs[0]).seconds;
  refuseLongWork(
    tableSeconds,
    () => 'Reduce the radius, or the number of different facings, patterns and heights.',
  );
  const budget = searchBudget(groups.length, isSlow);
  const split = tableSeconds / (tableSeconds + budget * SECONDS_PER_LOOKUP);
  const built = specs.map((spec, i) => {
    const step = portion(progress, (split * i) / specs.length, (split * (i + 1)) / specs.length);
    return new PairTable(spec, tabulation(model, spec).values(step));
  });
  const tables = new Map([...pairKinds.keys()].map((key, i) => [key, built[i]]));

  const placement = new Placement(
    keys.map((key) => tables.get(key)!),
    Float64Array.from(clearances),
    goal,
  );
  const start = Float64Array.from(
    positions.flatMap((position) => [dot(position, plane.across), dot(position, plane.up)]),
  );
  const overshoot = Math.max(1, ...start.map((value) => Math.abs(value) / goal.maxRadius));
  return searchLayouts(
    placement,
    start.map((value) => value / overshoot),
    { seed: goal.seed, budget },
    portion(progress, split, 1),
  ).map((layout) => {
    const moved = [...model.layout.positions];
    groups.forEach((sites, i) => {
      for (const site of sites) moved[site] = inSpace(plane, layout[2 * i], layout[2 * i + 1], heights[i]);
    });
    return moved;
  });
}

function tableGrid(
  model: Model,
  goal: LayoutGoal,
  tables: number,
  portsPerSite: number,
): Omit<TableSpec, 'first' | 'second' | 'height'> {
  const { plane, anyAzimuth, maxRadius } = goal;
  // Sites overshoot the rim a little while the penalties are soft.
  const reach = 2.2 * maxRadius;
  const axes: Vector[] = anyAzimuth
    ? [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]
    : [plane.across, plane.up];
  const rate = Math.hypot(...axes.map((axis) => fadingRate(model, [0, model.ports.length - 1], axis)));
  const affordable = Math.min(MAX_TABLE_POINTS / portsPerSite, Math.sqrt(MAX_CELLS / tables));
  const points = Math.ceil(
    Math.max(16, Math.min(affordable, Math.max(80, (2 * reach * rate) / PHASE_PER_STEP))),
  );
  return {
    plane,
    reach,
    points,
    turns: anyAzimuth ? Math.min(MAX_TURNS, azimuthSteps(model.channel, 2 * maxRadius)) : 1,
  };
}
