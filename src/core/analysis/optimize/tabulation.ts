import { range } from 'd3-array';
import { correlationProduct, type PlacedAntenna } from '../../engine/correlation/product';
import { planProduct } from '../../engine/correlation/productCost';
import { planDirections, type IntegrationScene } from '../../engine/quadrature/directions';
import { turnSeconds, withTurnedPairs, type TurnedPairs } from '../../engine/azimuthRotation/turnedPairs';
import { planTurnGrid } from '../../engine/azimuthRotation/turnGrid';
import { turnedChannel, type Channel } from '../../model/channel';
import type { Pair } from '../../model/elements';
import { extentOf } from '../../model/geometry/layout';
import { Antenna } from '../../model/patterns/antenna';
import { TWO_PI } from '../../numerics/angles';
import { chebyshevCount, chebyshevNodes } from '../../numerics/chebyshev';
import type { Plan } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import { ORIGIN } from '../../numerics/vector';
import { tableOffsets, type TableGrid } from './pairTable';
import { inSpace, type Plane } from './plane';
import { WorstSquares } from './worstSquares';

/** Two kinds of site, and how their baseline is tabulated. */
export interface TableSpec extends TableGrid {
  first: Antenna[];
  second: Antenna[];
  /** Of the first over the second, along the plane's normal. */
  height: number;
  plane: Plane;
  /** The table holds the worst over this many turns of the channel. */
  turns: number;
}

/** A way to the values of a `PairTable`. */
export type Tabulation = Plan<Float32Array>;

const DIRECT_ERROR = 1e-5;
const QUICK_ERROR = 1e-2;
const SECONDS_PER_ENTRY = 8e-9;

/** A product for each turn, with a port for each offset of the table. */
export function directTabulation(channel: Channel, spec: TableSpec): Tabulation {
  return byProducts(channel, spec, tableOffsets(spec), tableSceneOf(channel, spec, DIRECT_ERROR));
}

/** From as few offsets and directions as a search needs, and for all turns at once where that is quicker. */
export function quickTabulation(channel: Channel, spec: TableSpec): Tabulation {
  const offsets = tableOffsets(spec);
  const edge = -offsets[0];
  const count = chebyshevCount(TWO_PI * edge, QUICK_ERROR);
  const nodes = count < 0.7 * spec.points ? chebyshevNodes(count, -edge, edge) : offsets;
  const scene = tableSceneOf(channel, spec, QUICK_ERROR);
  const products = byProducts(channel, spec, nodes, scene);
  const grid = spec.turns > 1 ? planTurnGrid(scene, spec.turns) : undefined;
  if (!grid) return products;

  const pairs = spec.first.length * spec.second.length * nodes.length ** 2;
  const task = { grid, channel, pairs, ports: armsOf(spec, nodes) };
  const seconds = turnSeconds(task) + spreadingSeconds(spec, nodes);
  const run = (progress: Progress): Float32Array =>
    withTurnedPairs(task, progress, (turned, rest) => fromTurnedPairs(turned, spec, nodes, rest)) ??
    products.run(progress);
  return seconds < products.seconds && nodes !== offsets ? { seconds, run } : products;
}

function tableSceneOf(channel: Channel, spec: TableSpec, roughness: number): IntegrationScene {
  const [edge] = tableOffsets(spec);
  const extents = [-edge, edge].flatMap((x) =>
    [-edge, edge].map((y) => extentOf([ORIGIN, inSpace(spec.plane, x, y, spec.height)])),
  );
  const largest = (key: keyof IntegrationScene['extent']): number =>
    Math.max(...extents.map((extent) => extent[key]));
  return {
    antennas: [...new Set([...spec.first, ...spec.second])],
    channel,
    roughness,
    extent: {
      diameter: largest('diameter'),
      horizontal: largest('horizontal'),
      vertical: largest('vertical'),
    },
  };
}

/** Two crossed arms hold every baseline of the grid. */
function armsOf({ first, second, plane, height }: TableSpec, nodes: number[]): PlacedAntenna[] {
  return [
    ...first.flatMap((antenna) => nodes.map((x) => ({ antenna, position: inSpace(plane, x, 0, height) }))),
    ...second.flatMap((antenna) => nodes.map((y) => ({ antenna, position: inSpace(plane, 0, -y, 0) }))),
  ];
}

/** For each two antennas, where their ports begin among the arms. */
function blocksOf({ first, second }: TableSpec, count: number): [row: number, column: number][] {
  return first.flatMap((_, m) =>
    second.map((_, n): [number, number] => [m * count, (first.length + n) * count]),
  );
}

function spreadingSeconds({ first, second, turns, points }: TableSpec, nodes: number[]): number {
  return first.length * second.length * turns * WorstSquares.seconds(nodes.length, points);
}

function byProducts(channel: Channel, spec: TableSpec, nodes: number[], whole: IntegrationScene): Tabulation {
  const { first, second, turns } = spec;
  const count = nodes.length;
  const size = count * (first.length + second.length);
  const { scene, seconds } = planProduct(whole, size);
  return {
    seconds: turns * (seconds + size * size * SECONDS_PER_ENTRY) + spreadingSeconds(spec, nodes),
    run(progress) {
      const ports = armsOf(spec, nodes);
      const worst = new WorstSquares(nodes, tableOffsets(spec));
      for (let turn = 0; turn < turns; turn++) {
        const turned = turnedChannel(channel, (TWO_PI * turn) / turns);
        const step = portion(progress, turn / turns, (turn + 1) / turns);
        const directions = planDirections({ ...scene, channel: turned }, step);
        const { real, imag } = correlationProduct(
          ports,
          directions,
          turned,
          step,
          first.length * count,
        ).matrix;
        for (const [row, column] of blocksOf(spec, count)) {
          worst.include(real.subarray(row * size + column), imag.subarray(row * size + column), size);
        }
      }
      return worst.values;
    },
  };
}

function fromTurnedPairs(
  turned: TurnedPairs,
  spec: TableSpec,
  nodes: number[],
  progress: Progress,
): Float32Array {
  const { turns } = spec;
  const count = nodes.length;
  const cells = count * count;
  const worst = new WorstSquares(nodes, tableOffsets(spec));
  const [real, imag] = [new Float64Array(turns * cells), new Float64Array(turns * cells)];
  blocksOf(spec, count).forEach(([row, column], block, { length }) => {
    const pairs = range(cells).map((cell): Pair => [row + Math.floor(cell / count), column + (cell % count)]);
    turned.correlate(pairs, portion(progress, block / length, (block + 0.5) / length), (values, cell) => {
      for (let turn = 0; turn < turns; turn++) {
        real[turn * cells + cell] = values[2 * turn];
        imag[turn * cells + cell] = values[2 * turn + 1];
      }
    });
    for (let turn = 0; turn < turns; turn++) {
      progress((block + (1 + turn / turns) / 2) / length);
      worst.include(real.subarray(turn * cells), imag.subarray(turn * cells), count);
    }
  });
  return worst.values;
}
