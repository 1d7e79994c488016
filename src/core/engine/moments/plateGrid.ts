import { least, leastIndex, range, sum } from 'd3-array';
import type { Plate } from '../../model/metal';
import { TWO_PI } from '../../numerics/angles';
import { add, distance, dot, norm, ORIGIN, scale, subtract, type Vector } from '../../numerics/vector';

/** A plate as a grid of wires. */
export interface PlateGrid {
  plate: Plate;
  /** Row by row, `columns` in each. */
  nodes: Vector[];
  columns: number;
  /** As pairs of nodes. */
  edges: [number, number][];
  rim: Vector[];
  /** The mean side of a cell. */
  cell: number;
  radius: number;
}

// Of the radius at which a wire has the surface of its strip. It suits boards with whips and inverted-F antennas.
const FATNESS = 0.72;
// How far a square's corners are drawn in, so that its grid fills a disc with cells of nearly one size.
const ROUNDING = 0.4;

/** The numbers of cells along its two sides. */
export const cellCounts = ({ across, up }: Plate, cell: number): number[] =>
  [across, up].map((half) => Math.max(1, Math.ceil((2 * norm(half)) / cell - 1e-6)));

export function gridOf(plate: Plate, largestCell: number): PlateGrid {
  const { centre, across, up, isDisc } = plate;
  const counts = cellCounts(plate, largestCell);
  const [columns, rows] = counts.map((count) => (isDisc ? Math.max(4, count) : count) + 1);
  const isRim = (node: number): boolean =>
    [0, columns - 1].includes(node % columns) || [0, rows - 1].includes(Math.floor(node / columns));
  const nodes = range(columns * rows).map((node) => {
    const [u, v] = [
      (2 * (node % columns)) / (columns - 1) - 1,
      (2 * Math.floor(node / columns)) / (rows - 1) - 1,
    ];
    const [x, y] = isDisc
      ? [u * Math.sqrt(1 - ROUNDING * v * v), v * Math.sqrt(1 - ROUNDING * u * u)]
      : [u, v];
    const stretch = isDisc && isRim(node) ? 1 / Math.hypot(x, y) : 1;
    return add(centre, add(scale(across, stretch * x), scale(up, stretch * y)));
  });
  const edges = range(nodes.length).flatMap((node) =>
    [node % columns > 0 ? node - 1 : -1, node - columns]
      .filter((other) => other >= 0)
      .map((other): [number, number] => [other, node]),
  );
  const sides = [(2 * norm(across)) / (columns - 1), (2 * norm(up)) / (rows - 1)];
  const cell = Math.sqrt(sides[0] * sides[1]);
  // The two edges of a narrow strip must not run into each other.
  const radius = Math.min((FATNESS * cell) / TWO_PI, Math.min(...sides) / 5);
  return { plate, nodes, columns, edges, rim: nodes.filter((_, node) => isRim(node)), cell, radius };
}

const NEGLIGIBLE_SHARE = 1e-4;

/** The corners of the cell that holds a point, with the shares that interpolate it. */
export function sharesAt({ nodes, columns }: PlateGrid, point: Vector): { node: number; share: number }[] {
  const nearest = leastIndex(nodes, (node) => distance(node, point))!;
  const cells = [nearest, nearest - 1, nearest - columns, nearest - columns - 1]
    .filter((first) => first >= 0 && first % columns < columns - 1 && first + columns < nodes.length)
    .map((first) => {
      const corners = [first, first + 1, first + columns, first + columns + 1];
      const shares = bilinearShares(
        corners.map((node) => nodes[node]),
        point,
      );
      const found = corners.reduce((total, node, k) => add(total, scale(nodes[node], shares[k])), ORIGIN);
      return { miss: distance(found, point), parts: corners.map((node, k) => ({ node, share: shares[k] })) };
    });
  const parts = least(cells, ({ miss }) => miss)!.parts.filter(({ share }) => share > NEGLIGIBLE_SHARE);
  const total = sum(parts, ({ share }) => share);
  return parts.map(({ node, share }) => ({ node, share: share / total }));
}

/** By Newton's method, and held within the cell. */
function bilinearShares([a, b, c, d]: Vector[], point: Vector): number[] {
  const clamp = (value: number): number => Math.min(1, Math.max(0, value));
  const between = (from: Vector, to: Vector, share: number): Vector =>
    add(from, scale(subtract(to, from), share));
  let [u, v] = [0.5, 0.5];
  for (let step = 0; step < 8; step++) {
    const [alongU, alongV] = [
      subtract(between(b, d, v), between(a, c, v)),
      subtract(between(c, d, u), between(a, b, u)),
    ];
    const miss = subtract(point, between(between(a, b, u), between(c, d, u), v));
    const [uu, uv, vv] = [dot(alongU, alongU), dot(alongU, alongV), dot(alongV, alongV)];
    const determinant = uu * vv - uv * uv + 1e-9 * uu * vv;
    u = clamp(u + (vv * dot(alongU, miss) - uv * dot(alongV, miss)) / determinant);
    v = clamp(v + (uu * dot(alongV, miss) - uv * dot(alongU, miss)) / determinant);
  }
  return [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v];
}
