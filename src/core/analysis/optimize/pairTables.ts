import { bandFrequencies } from '../../engine/band';
import { refuseLongWork } from '../../engine/correlation/work';
import { atFrequency, type Model } from '../../model/model';
import type { Antenna } from '../../model/patterns/antenna';
import { TWO_PI } from '../../numerics/angles';
import { portion, type Progress } from '../../numerics/progress';
import { AXES, type Vector } from '../../numerics/vector';
import { fadingRate } from '../channel/spread';
import { azimuthSteps } from '../search/worstCase';
import { PairTable } from './pairTable';
import type { Plane } from './plane';
import { directTabulation, quickTabulation, type TableSpec } from './tabulation';

export interface TableGoal {
  plane: Plane;
  anyAzimuth: boolean;
  maxRadius: number;
}

export interface TablePlan {
  seconds: number;
  isRough: boolean;
  /** For the pairs of groups m < n, in reading order. */
  build(progress: Progress): PairTable[];
}

const MAX_TABLE_POINTS = 900;
const FINE_TABLE_POINTS = 240;
const CHEAP_SECONDS = 1;
/** Tables that would take longer are made roughly. The layouts found are judged exactly in any case. */
const DIRECT_SECONDS = 3;
const MAX_CELLS = 4e7;
const MAX_TURNS = 180;
const PHASE_PER_STEP = 0.2;
const BAND = { phasePerStep: 0.8, mostPoints: 9 };

/** The design at a few frequencies across its band, with each one's ratio to its own. */
function tunings(model: Model, diameter: number): { model: Model; ratio: number }[] {
  if (!model.band) return [{ model, ratio: 1 }];
  const widest = Math.max(...model.band.map(({ from, to }) => to - from)) / model.hertz!;
  const points = Math.min(BAND.mostPoints, 1 + Math.ceil((TWO_PI * diameter * widest) / BAND.phasePerStep));
  return bandFrequencies(model, Math.max(2, points)).map((hertz) => ({
    model: atFrequency(model, hertz),
    ratio: hertz / model.hertz!,
  }));
}

/** One table for each two kinds of site, holding the worst over the band. */
export function planTables(model: Model, groups: number[][], heights: number[], goal: TableGoal): TablePlan {
  const ids = new Map<Antenna, number>(model.ports.map(({ antenna }, port) => [antenna, port]));
  const portsOf = groups.map((sites) => [
    ...new Set(
      model.ports.filter(({ site }) => sites.includes(site)).map(({ antenna }) => ids.get(antenna)!),
    ),
  ]);
  const pairKinds = new Map<string, { first: number[]; second: number[]; height: number }>();
  const keys: string[] = [];
  for (let m = 0; m < groups.length; m++) {
    for (let n = m + 1; n < groups.length; n++) {
      const height = heights[m] - heights[n];
      const key = `${portsOf[m].join()} ${portsOf[n].join()} ${Math.round(height * 1e6)}`;
      if (!pairKinds.has(key)) pairKinds.set(key, { first: portsOf[m], second: portsOf[n], height });
      keys.push(key);
    }
  }

  const tuned = tunings(model, 2 * goal.maxRadius);
  const count = pairKinds.size * tuned.length;
  const highest = Math.max(...tuned.map(({ ratio }) => ratio));
  const portsPerSite = Math.max(...portsOf.map(({ length }) => length));
  // Sites overshoot the rim a little while the penalties are soft.
  const reach = 2.2 * goal.maxRadius;
  const grid = tableGrid(model, goal, reach * highest, pairKinds.size, portsPerSite);
  const kinds = [...pairKinds.values()];
  const specOf = (
    { first, second, height }: (typeof kinds)[number],
    at: (typeof tuned)[number],
  ): TableSpec => ({
    ...grid,
    first: first.map((port) => at.model.ports[port].antenna),
    second: second.map((port) => at.model.ports[port].antenna),
    height: height * at.ratio,
    reach: reach * at.ratio,
  });
  const directSeconds = (points: number): number =>
    count * directTabulation(model, { ...specOf(kinds[0], tuned[0]), points }).seconds;
  // Near |ρ| = 0 a small error in |ρ|² is a large one in |ρ|, so take a finer grid where it comes cheap.
  const finer = Math.max(grid.points, FINE_TABLE_POINTS);
  if (directSeconds(finer) < CHEAP_SECONDS) grid.points = finer;
  const isRough = directSeconds(grid.points) > DIRECT_SECONDS;
  const tabulation = isRough ? quickTabulation : directTabulation;
  const seconds = count * tabulation(model, specOf(kinds[0], tuned[0])).seconds;
  refuseLongWork(
    seconds,
    () => 'Reduce the radius, or the number of different facings, patterns and heights.',
  );

  function build(progress: Progress): PairTable[] {
    let done = 0;
    const built = kinds.map((kind) => {
      const values = tuned
        .map((at) =>
          tabulation(at.model, specOf(kind, at)).values(portion(progress, done / count, ++done / count)),
        )
        .reduce((worst, next) => worst.map((value, cell) => Math.max(value, next[cell])));
      return new PairTable({ reach, points: grid.points }, values);
    });
    const tables = new Map([...pairKinds.keys()].map((key, i) => [key, built[i]]));
    return keys.map((key) => tables.get(key)!);
  }
  return { seconds, isRough, build };
}

function tableGrid(
  model: Model,
  { plane, anyAzimuth, maxRadius }: TableGoal,
  reach: number,
  tables: number,
  portsPerSite: number,
): Pick<TableSpec, 'plane' | 'points' | 'turns'> {
  const axes: Vector[] = anyAzimuth ? Object.values(AXES) : [plane.across, plane.up];
  const rate = Math.hypot(...axes.map((axis) => fadingRate(model, [0, model.ports.length - 1], axis)));
  const affordable = Math.min(MAX_TABLE_POINTS / portsPerSite, Math.sqrt(MAX_CELLS / tables));
  const points = Math.ceil(
    Math.max(16, Math.min(affordable, Math.max(80, (2 * reach * rate) / PHASE_PER_STEP))),
  );
  return {
    plane,
    points,
    turns: anyAzimuth ? Math.min(MAX_TURNS, azimuthSteps(model.channel, 2 * maxRadius)) : 1,
  };
}
