import { bandFrequencies } from '../../engine/band';
import type { ElementPort } from '../../model/elements';
import type { Antenna } from '../../model/patterns/antenna';
import { unmixedElements, type Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import { refuseLongWork, type Plan } from '../../numerics/plan';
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

/** Its tables are for the pairs of groups m < n, in reading order. */
export interface TablePlan extends Plan<PairTable[]> {
  isRough: boolean;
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
function tunings(scenario: Scenario, diameter: number): { ports: ElementPort[]; ratio: number }[] {
  if (!scenario.band) return [{ ports: scenario.array.fields!.elements.ports, ratio: 1 }];
  const widest = Math.max(...scenario.band.map(({ from, to }) => to - from)) / scenario.array.hertz!;
  const points = Math.min(BAND.mostPoints, 1 + Math.ceil((TWO_PI * diameter * widest) / BAND.phasePerStep));
  return bandFrequencies(scenario, Math.max(2, points)).map((hertz) => ({
    ports: scenario.array.atFrequency(hertz).fields!.elements.ports,
    ratio: hertz / scenario.array.hertz!,
  }));
}

/** One table for each two kinds of site, holding the worst over the band. */
export function planTables(
  scenario: Scenario,
  groups: number[][],
  heights: number[],
  goal: TableGoal,
): TablePlan {
  const { ports } = scenario.array.fields!.elements;
  const ids = new Map<Antenna, number>(ports.map(({ antenna }, port) => [antenna, port]));
  const portsOf = groups.map((sites) => [
    ...new Set(ports.filter(({ site }) => sites.includes(site)).map(({ antenna }) => ids.get(antenna)!)),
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

  const tuned = tunings(scenario, 2 * goal.maxRadius);
  const count = pairKinds.size * tuned.length;
  const highest = Math.max(...tuned.map(({ ratio }) => ratio));
  const portsPerSite = Math.max(...portsOf.map(({ length }) => length));
  // Sites overshoot the rim a little while the penalties are soft.
  const reach = 2.2 * goal.maxRadius;
  const grid = tableGrid(scenario, goal, reach * highest, pairKinds.size, portsPerSite);
  const kinds = [...pairKinds.values()];
  const specOf = (
    { first, second, height }: (typeof kinds)[number],
    at: (typeof tuned)[number],
  ): TableSpec => ({
    ...grid,
    first: first.map((port) => at.ports[port].antenna),
    second: second.map((port) => at.ports[port].antenna),
    height: height * at.ratio,
    reach: reach * at.ratio,
  });
  const directSeconds = (points: number): number =>
    count * directTabulation(scenario.channel, { ...specOf(kinds[0], tuned[0]), points }).seconds;
  // Near |ρ| = 0 a small error in |ρ|² is a large one in |ρ|, so take a finer grid where it comes cheap.
  const finer = Math.max(grid.points, FINE_TABLE_POINTS);
  if (directSeconds(finer) < CHEAP_SECONDS) grid.points = finer;
  const isRough = directSeconds(grid.points) > DIRECT_SECONDS;
  const tabulation = isRough ? quickTabulation : directTabulation;
  const seconds = count * tabulation(scenario.channel, specOf(kinds[0], tuned[0])).seconds;
  refuseLongWork(
    scenario,
    seconds,
    'Reduce the radius, or the number of different facings, patterns and heights.',
  );

  function run(progress: Progress): PairTable[] {
    let done = 0;
    const built = kinds.map((kind) => {
      const values = tuned
        .map((at) =>
          tabulation(scenario.channel, specOf(kind, at)).run(portion(progress, done / count, ++done / count)),
        )
        .reduce((worst, next) => worst.map((value, cell) => Math.max(value, next[cell])));
      return new PairTable({ reach, points: grid.points }, values);
    });
    const tables = new Map([...pairKinds.keys()].map((key, i) => [key, built[i]]));
    return keys.map((key) => tables.get(key)!);
  }
  return { seconds, isRough, run };
}

function tableGrid(
  scenario: Scenario,
  { plane, anyAzimuth, maxRadius }: TableGoal,
  reach: number,
  tables: number,
  portsPerSite: number,
): Pick<TableSpec, 'plane' | 'points' | 'turns'> {
  const axes: Vector[] = anyAzimuth ? Object.values(AXES) : [plane.across, plane.up];
  const rate = Math.hypot(
    ...axes.map((axis) => fadingRate(unmixedElements(scenario)!, [0, scenario.array.ports.length - 1], axis)),
  );
  const affordable = Math.min(MAX_TABLE_POINTS / portsPerSite, Math.sqrt(MAX_CELLS / tables));
  const points = Math.ceil(
    Math.max(16, Math.min(affordable, Math.max(80, (2 * reach * rate) / PHASE_PER_STEP))),
  );
  return {
    plane,
    points,
    turns: anyAzimuth ? Math.min(MAX_TURNS, azimuthSteps(scenario.channel, 2 * maxRadius)) : 1,
  };
}
