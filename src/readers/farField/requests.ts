import { greatest, group, pairs, sort, sum } from 'd3-array';
import { radians } from '../../core/numerics/angles';
import type { FieldBlock, Quantity } from './farFieldFile';

type Axis = 'thetas' | 'phis';

/**
 * A run may ask for one port's field several times: coarsely and finely, or a part of the sphere at a time. Each
 * such block becomes the whole that they make, and keeps its place, since a design may choose it by its number.
 */
export function withRequestsJoined(blocks: FieldBlock[]): FieldBlock[] {
  const keyOf = ({ hertz, excitation }: FieldBlock): string => `${hertz} ${excitation}`;
  const wholes = new Map(
    Array.from(
      group(
        blocks.filter(({ excitation }) => excitation !== undefined),
        keyOf,
      ),
      ([key, alike]) => [key, wholeOf(alike)],
    ),
  );
  return blocks.map((block) => wholes.get(keyOf(block)) ?? block);
}

function wholeOf(blocks: FieldBlock[]): FieldBlock {
  const joined = sort(blocks, (block) => -areaOf(block)).reduce(
    (whole, next) => stitched(whole, next) ?? whole,
  );
  const widest = Math.max(...[joined, ...blocks].map(areaOf));
  return greatest(
    [...blocks, joined].filter((block) => areaOf(block) > 0.98 * widest),
    ({ thetas, phis }) => thetas.length * phis.length,
  )!;
}

/** Roughly, as a share of the sphere. */
function areaOf({ thetas, phis }: FieldBlock): number {
  const height = sum(pairs(thetas), ([from, to]) =>
    Math.abs(Math.cos(radians(from)) - Math.cos(radians(to))),
  );
  return Math.min(1, (height / 2) * Math.min(1, (phis.at(-1)! - phis[0] + phis[1] - phis[0]) / 360));
}

/** Undefined unless they share one axis, and the second goes on along the other. */
function stitched(first: FieldBlock, second: FieldBlock): FieldBlock | undefined {
  const isSame = (axis: Axis): boolean => String(first[axis]) === String(second[axis]);
  if (isSame('thetas') === isSame('phis') || JSON.stringify(first.frame) !== JSON.stringify(second.frame))
    return undefined;
  const along = isSame('phis') ? 'thetas' : 'phis';
  const further = second[along].filter((angle) => angle < first[along][0] || angle > first[along].at(-1)!);
  if (further.length === 0) return undefined;
  const axes = { thetas: first.thetas, phis: first.phis, [along]: sort([...first[along], ...further]) };
  const quantities = Object.keys(first.quantities).map((name): [string, Float32Array] => {
    const values = new Float32Array(axes.thetas.length * axes.phis.length);
    for (const { thetas, phis, quantities: own } of [second, first]) {
      const columns = phis.map((phi) => axes.phis.indexOf(phi));
      thetas.forEach((theta, down) => {
        const row = axes.thetas.indexOf(theta);
        columns.forEach((column, across) => {
          if (row >= 0 && column >= 0)
            values[row * axes.phis.length + column] = own[name as Quantity]![down * phis.length + across];
        });
      });
    }
    return [name, values];
  });
  return {
    ...first,
    ...axes,
    quantities: Object.fromEntries(quantities),
    statedPeak: greatest([first, second], (block) => block.statedPeak?.value ?? 0)!.statedPeak,
  };
}
