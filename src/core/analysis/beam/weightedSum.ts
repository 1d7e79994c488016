import { groups } from 'd3-array';
import { elementWeights } from '../../engine/gains';
import { distinctAntennas, positionOf, type Elements } from '../../model/elements';
import { TWO_PI } from '../../numerics/angles';
import { overlap, Steering, type Polarisation } from './steering';

const SECONDS = { direction: 1e-6, column: 1.1e-7, port: 5e-9 };

/** The ports above one another that have one antenna. */
function columnsOf(elements: Elements): number[][] {
  const { ports } = elements;
  const ids = new Map(distinctAntennas(ports).map((antenna, id) => [antenna, id]));
  return groups(ports.keys(), (port) => {
    const [x, y] = positionOf(elements, port);
    return `${ids.get(ports[port].antenna)} ${x} ${y}`;
  }).map(([, members]) => members);
}

export const secondsPerDirection = (elements: Elements): number =>
  SECONDS.direction + columnsOf(elements).length * SECONDS.column + elements.ports.length * SECONDS.port;

/**
 * |wᴴ a|² towards any direction, with a as `Steering` gives it. Ports above one another with one antenna are
 * summed first, and only when the zenith changes, so a panel costs little more than one of its rows.
 */
export function weightedSum(
  elements: Elements,
  polarisation: Polarisation,
  weights: Float64Array,
): (azimuth: number, zenith: number) => number {
  const { ports } = elements;
  const columns = columnsOf(elements);
  const feet = columns.map(([port]) => positionOf(elements, port)).map(([x, y]) => [x, y, 0] as const);
  const flat = {
    layout: { positions: feet },
    ports: columns.map(([port], site) => ({ ...ports[port], site })),
  };
  const steering = new Steering(
    flat,
    polarisation,
    columns.map(() => 1),
  );

  const heights = [...new Set(ports.map((_, port) => positionOf(elements, port)[2]))];
  const rowOf = new Map(heights.map((height, row) => [height, 2 * row]));
  const order = columns.flat();
  const gains = elementWeights(elements);
  const rows = Int32Array.from(order, (port) => rowOf.get(positionOf(elements, port)[2])!);
  const [real, imag] = [0, 1].map((part) =>
    Float64Array.from(order, (port) => weights[2 * port + part] * Math.sqrt(gains[port])),
  );
  const [turns, sums] = [new Float64Array(2 * heights.length), new Float64Array(2 * columns.length)];
  let summedAt = NaN;

  function sumColumns(rise: number): void {
    for (let row = 0; row < heights.length; row++) {
      const phase = -TWO_PI * (heights[row] - heights[0]) * rise;
      turns[2 * row] = Math.cos(phase);
      turns[2 * row + 1] = Math.sin(phase);
    }
    for (let column = 0, at = 0; column < columns.length; column++) {
      let sumReal = 0;
      let sumImag = 0;
      for (const end = at + columns[column].length; at < end; at++) {
        const cos = turns[rows[at]];
        const sin = turns[rows[at] + 1];
        sumReal += real[at] * cos - imag[at] * sin;
        sumImag += real[at] * sin + imag[at] * cos;
      }
      sums[2 * column] = sumReal;
      sums[2 * column + 1] = sumImag;
    }
  }

  return (azimuth, zenith) => {
    if (zenith !== summedAt) sumColumns(Math.cos((summedAt = zenith)));
    return overlap(sums, steering.towards(azimuth, zenith));
  };
}
