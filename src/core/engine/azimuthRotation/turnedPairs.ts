import { max, range, sum } from 'd3-array';
import type { Channel } from '../../model/channel';
import { distinctAntennas } from '../../model/elements';
import type { Antenna } from '../../model/patterns/antenna';
import { directionAt, Field } from '../../model/patterns/pattern';
import { TWO_PI } from '../../numerics/angles';
import type { KernelExports } from '../../numerics/kernel/instance';
import { SERIES_TERMS } from '../../numerics/kernel/seriesTerms';
import { withWorkspace, type Workspace } from '../../numerics/kernel/workspace';
import { portion, type Progress } from '../../numerics/progress';
import type { PlacedAntenna } from '../correlation/product';
import { NO_POWER } from '../quadrature/receivedPower';
import type { TurnGrid } from './turnGrid';

/** Ports whose pairs are wanted at every turn of the channel, and how many pairs that will be. */
export interface TurnTask {
  grid: TurnGrid;
  ports: PlacedAntenna[];
  pairs: number;
  channel: Channel;
}

/** Two of the task's ports. The second, with its antenna, is first carried about the z axis by `lead` turns. */
export type TurnedPair = readonly [first: number, second: number, lead?: number];

// Seconds, on the scale of `Plan`.
const COST = { field: 6e-8, steering: 5e-9, product: 1e-9, tap: 5e-10, result: 2e-8, call: 5e-4 };
const MOST_BYTES = 2 ** 29;
const CACHE_BYTES = 2 ** 19;

/** Pairs summed together, so that the responses they share are fetched once. */
function batchSize({ steps, sharesRows }: TurnGrid): number {
  return sharesRows ? 1 : Math.ceil(Math.min(64, CACHE_BYTES / 16 / steps));
}

function costsOf({ grid, ports, pairs }: TurnTask): { responses: number; pairs: number } {
  const { steps, zeniths, clusters, turns, sharesRows } = grid;
  const antennas = distinctAntennas(ports);
  const values = steps * zeniths.length * (antennas.length > 1 ? 2 : 1);
  const varying = antennas.filter(({ harmonics }) => harmonics !== 0).length;
  const taps = sum(
    clusters,
    ({ taps }) => turns * taps.weights.length + (sharesRows ? steps * zeniths.length : 0),
  );
  return {
    responses: steps * zeniths.length * varying * COST.field + values * ports.length * COST.steering,
    pairs: (pairs + antennas.length) * (values * COST.product + taps * COST.tap + turns * COST.result),
  };
}

/** Infinite where the responses would take too much memory. */
export function turnSeconds(task: TurnTask): number {
  if (8 * sum(lengthsOf(task)) > MOST_BYTES) return Infinity;
  const { responses, pairs } = costsOf(task);
  return COST.call + responses + pairs;
}

function lengthsOf({ grid, ports }: TurnTask): number[] {
  const { steps, turns, zeniths, clusters, sharesRows } = grid;
  const circle = 2 * steps;
  const padded = (length: number): number => 8 * Math.ceil(length / 8);
  return [
    SERIES_TERMS.length,
    steps,
    steps,
    2 * circle,
    batchSize(grid) * padded(2 * turns),
    batchSize(grid) * circle + 8,
    // One sum over the zeniths, repeated for as far as the last turn's taps reach.
    padded(2 * (max(clusters, ({ taps }) => taps.weights.length)! + 3 * steps + (4 * steps) / turns)),
    sharesRows ? zeniths.length * circle + 8 : 0,
    2 * ports.length * zeniths.length * circle,
    ...clusters.flatMap(({ taps, rowWeights }) => [padded(taps.weights.length), padded(rowWeights.length)]),
  ];
}

/** Undefined where an antenna turns out to receive too little for the grid. */
export function withTurnedPairs<T>(
  task: TurnTask,
  progress: Progress,
  work: (turned: TurnedPairs, progress: Progress) => T,
): T | undefined {
  const { responses, pairs } = costsOf(task);
  const split = responses / (responses + pairs);
  return withWorkspace((workspace) => {
    const turned = new TurnedPairs(workspace, task, portion(progress, 0, split));
    return turned.isAccurate ? work(turned, portion(progress, split, 1)) : undefined;
  });
}

/**
 * Azimuth and zenith are independent, so a pair's responses are multiplied and summed over the zeniths just
 * once. Turning the channel then only slides its azimuth spectrum along that sum.
 */
export class TurnedPairs {
  /** For each port, its power at each turn; 0 where it receives none. */
  readonly powers: Float64Array[];
  readonly isAccurate: boolean;
  private readonly exports: KernelExports;
  private readonly grid: TurnGrid;
  private readonly results: Float64Array[];
  private readonly sums: Float64Array;
  private readonly repeated: Float64Array;
  private readonly products: Float64Array;
  private readonly responses: Float64Array;
  private readonly weights: Float64Array[];
  /** For each port and zenith, a bit for each of θ and φ that has any field. */
  private readonly components: Uint8Array[];
  private readonly amplitudes: Float64Array[];

  constructor(workspace: Workspace, task: TurnTask, progress: Progress) {
    const { grid, ports } = task;
    const [terms, cosines, sines, gains, results, ...rest] = workspace.layOut(lengthsOf(task));
    [this.sums, this.repeated, this.products, this.responses, ...this.weights] = rest;
    const each = results.length / batchSize(grid);
    this.results = range(0, results.length, each).map((at) => results.subarray(at, at + each));
    [this.exports, this.grid] = [workspace.exports, grid];
    this.components = ports.map(() => new Uint8Array(grid.zeniths.length));
    terms.set(SERIES_TERMS);
    for (let step = 0; step < grid.steps; step++) {
      cosines[step] = Math.cos((TWO_PI * step) / grid.steps);
      sines[step] = Math.sin((TWO_PI * step) / grid.steps);
    }
    grid.clusters.forEach(({ taps, rowWeights }, index) => {
      this.weights[2 * index].set(taps.weights);
      this.weights[2 * index + 1].set(rowWeights);
    });

    const antennas = distinctAntennas(ports);
    const sign = task.channel.phaseSign;
    const tables = [terms, cosines, sines].map(({ byteOffset }) => byteOffset);
    [this.powers, this.amplitudes] = [[], []];
    let least = Infinity;
    antennas.forEach((antenna, index) => {
      const own = [...ports.keys()].filter((port) => ports[port].antenna === antenna);
      let components = 0;
      grid.zeniths.forEach((zenith, row) => {
        progress((index + row / grid.zeniths.length) / antennas.length);
        if (row === 0 || antenna.harmonics !== 0) {
          components = fillGains(gains, antenna, { zenith, cosines, sines }, task.channel);
        }
        const [across, up] = [sign * Math.sin(zenith), sign * Math.cos(zenith)];
        for (const port of own) {
          const [x, y, z] = ports[port].position;
          this.components[port][row] = components;
          for (let part = 0; part < 2; part++) {
            if (!(components & (1 << part))) continue;
            const [out, from] = [this.addressOf(port, row, part), gains.byteOffset + 16 * grid.steps * part];
            this.exports.steerRow(out, from, grid.steps, ...tables, x * across, y * across, z * up);
          }
        }
      });
      const powers = this.powersOf(own[0]);
      const amplitudes = powers.map(Math.sqrt);
      least = Math.min(least, ...powers);
      for (const port of own) [this.powers[port], this.amplitudes[port]] = [powers, amplitudes];
    });
    this.isAccurate = least >= grid.leastPower;
  }

  /** `visit` gets ρ at each turn, as real and imaginary parts, which are void once it returns. */
  correlate(
    pairs: TurnedPair[],
    progress: Progress,
    visit: (values: Float64Array, index: number) => void,
  ): void {
    const { turns } = this.grid;
    for (let done = 0; done < pairs.length; done += this.results.length) {
      progress(done / pairs.length);
      const batch = pairs.slice(done, done + this.results.length);
      this.findCovariances(batch);
      batch.forEach(([first, second, lead = 0], place) => {
        const [values, own, other] = [this.results[place], this.amplitudes[first], this.amplitudes[second]];
        for (let turn = 0; turn < turns; turn++) {
          const product = own[turn] * other[turn < lead ? turn - lead + turns : turn - lead];
          const scale = product > 0 ? 1 / product : 0;
          values[2 * turn] *= scale;
          values[2 * turn + 1] *= scale;
        }
        visit(values, done + place);
      });
    }
  }

  private powersOf(port: number): Float64Array {
    this.findCovariances([[port, port]]);
    const [values] = this.results;
    return new Float64Array(this.grid.turns).map((_, t) => (values[2 * t] < NO_POWER ? 0 : values[2 * t]));
  }

  private findCovariances(batch: TurnedPair[]): void {
    const { exports, sums, repeated, products, results } = this;
    const { steps, turns, zeniths, clusters, sharesRows } = this.grid;
    const [sumsAt, productsAt] = [sums.byteOffset, products.byteOffset];
    if (sharesRows) {
      products.fill(0);
      for (let row = 0; row < zeniths.length; row++)
        this.addRow(productsAt + 16 * steps * row, batch[0], row, 1);
    }
    for (const result of results) result.fill(0);
    clusters.forEach(({ firstRow, rowWeights, taps }, index) => {
      const [tapsAt, rowsAt] = [this.weights[2 * index].byteOffset, this.weights[2 * index + 1].byteOffset];
      sums.fill(0, 0, 2 * steps * batch.length);
      if (sharesRows) exports.addFiltered(sumsAt, steps, productsAt, 1, rowsAt, zeniths.length, steps);
      else {
        rowWeights.forEach((weight, row) =>
          batch.forEach((pair, place) =>
            this.addRow(sumsAt + 16 * steps * place, pair, firstRow + row, weight),
          ),
        );
      }
      const start = ((taps.first % steps) + steps) % steps;
      const count = taps.weights.length;
      const from = repeated.byteOffset + 16 * start;
      batch.forEach((_, place) => {
        const sum = sums.subarray(2 * steps * place, 2 * steps * (place + 1));
        for (let at = 0; at < start + steps + count; at += steps) repeated.set(sum, 2 * at);
        exports.addFiltered(results[place].byteOffset, turns, from, steps / turns, tapsAt, count, 1);
      });
    });
  }

  private addRow(out: number, pair: TurnedPair, row: number, weight: number): void {
    const { steps, turns } = this.grid;
    const shift = ((pair[2] ?? 0) * steps) / turns;
    const shared = this.components[pair[0]][row] & this.components[pair[1]][row];
    for (let part = 0; part < 2; part++) {
      if (!(shared & (1 << part))) continue;
      const own = this.addressOf(pair[0], row, part);
      const other = this.addressOf(pair[1], row, part);
      this.exports.addProducts(out + 16 * shift, own + 16 * shift, other, steps - shift, weight);
      if (shift > 0) this.exports.addProducts(out, own, other + 16 * (steps - shift), shift, weight);
    }
  }

  private addressOf(port: number, row: number, part: number): number {
    const { steps, zeniths } = this.grid;
    const circle = (part * this.components.length + port) * zeniths.length + row;
    return this.responses.byteOffset + 16 * steps * circle;
  }
}

/** A circle of θ components, then one of φ. Returns a bit for each that is not all zero. */
function fillGains(
  gains: Float64Array,
  antenna: Antenna,
  { zenith, cosines, sines }: { zenith: number; cosines: Float64Array; sines: Float64Array },
  { xpr, phaseSign }: Channel,
): number {
  const direction = directionAt(0, zenith);
  const field = new Field();
  const phi = 2 * cosines.length;
  let components = 0;
  for (let step = 0; step < cosines.length; step++) {
    direction.cosAzimuth = cosines[step];
    direction.sinAzimuth = sines[step];
    antenna.receive(direction, xpr, field);
    gains[2 * step] = field.thetaReal;
    gains[2 * step + 1] = phaseSign * field.thetaImag;
    gains[phi + 2 * step] = field.phiReal;
    gains[phi + 2 * step + 1] = phaseSign * field.phiImag;
    if (field.thetaReal !== 0 || field.thetaImag !== 0) components |= 1;
    if (field.phiReal !== 0 || field.phiImag !== 0) components |= 2;
  }
  return components;
}
