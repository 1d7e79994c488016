import { radians } from '../../core/numerics/angles';
import type { Vector } from '../../core/numerics/vector';
import type { SurfacePlot } from '../plotSet';

type Sphere = Pick<SurfacePlot, 'levels' | 'columns'>;

/** Three numbers for each point of the map, row by row. The largest radius is 1. */
export interface SurfaceMesh {
  points: Float32Array;
  normals: Float32Array;
}

// In steps of the grid. Over fewer, the levels' rounding shows as stripes in the shading.
const SLOPE_REACH = 2;

export function unitVector(azimuth: number, zenith: number): Vector {
  const [round, down] = [radians(azimuth), radians(zenith)];
  return [Math.sin(down) * Math.cos(round), Math.sin(down) * Math.sin(round), Math.cos(down)];
}

/** At whole rows and columns. A row past a pole goes on over it. */
function radiusOnGrid({ levels, columns }: Sphere, row: number, column: number): number {
  const [last, turn] = [levels.length / columns - 1, columns - 1];
  const isPast = row < 0 || row > last;
  const own = isPast ? (row < 0 ? -row : 2 * last - row) : row;
  return levels[own * columns + ((column + (isPast ? turn / 2 : 0) + 2 * turn) % turn)] / 255;
}

/** The point of the surface in a direction, in degrees. */
export function pointAt(sphere: Sphere, azimuth: number, zenith: number): Vector {
  const step = 360 / (sphere.columns - 1);
  const [column, row] = [(azimuth + 180) / step, zenith / step];
  const [left, top] = [Math.floor(column), Math.floor(row)];
  const along = (at: number): number =>
    (1 + left - column) * radiusOnGrid(sphere, at, left) +
    (column - left) * radiusOnGrid(sphere, at, left + 1);
  const radius = (1 + top - row) * along(top) + (row - top) * along(top + 1);
  const [x, y, z] = unitVector(azimuth, zenith);
  return [radius * x, radius * y, radius * z];
}

// Turning the pattern leaves its mesh as it is.
const known = new WeakMap<Uint8Array, SurfaceMesh>();

export function surfaceMesh(sphere: Sphere): SurfaceMesh {
  const { levels, columns } = sphere;
  if (known.has(levels)) return known.get(levels)!;
  const step = (2 * Math.PI) / (columns - 1);
  const [points, normals] = [0, 1].map(() => new Float32Array(3 * levels.length));
  for (let cell = 0; cell < levels.length; cell++) {
    const row = Math.floor(cell / columns);
    const column = cell % columns;
    const [sinZenith, cosZenith] = [Math.sin(row * step), Math.cos(row * step)];
    const [sin, cos] = [-Math.sin(column * step), -Math.cos(column * step)];
    const reach = Math.min(columns >> 2, Math.round(SLOPE_REACH / Math.max(1e-3, sinZenith)));
    const radius = levels[cell] / 255;
    const down =
      (radiusOnGrid(sphere, row + SLOPE_REACH, column) - radiusOnGrid(sphere, row - SLOPE_REACH, column)) /
      (2 * SLOPE_REACH * step);
    const round =
      (radiusOnGrid(sphere, row, column + reach) - radiusOnGrid(sphere, row, column - reach)) /
      (2 * reach * step * Math.max(step, sinZenith));
    // r r̂ − ∂r/∂θ θ̂ − ∂r/∂φ φ̂ / sin θ
    const outward = radius * sinZenith - down * cosZenith;
    const length = Math.hypot(radius, down, round) || 1;
    points.set([radius * sinZenith * cos, radius * sinZenith * sin, radius * cosZenith], 3 * cell);
    normals[3 * cell] = (outward * cos + round * sin) / length;
    normals[3 * cell + 1] = (outward * sin - round * cos) / length;
    normals[3 * cell + 2] = (radius * cosZenith + down * sinZenith) / length;
  }
  return known.set(levels, { points, normals }).get(levels)!;
}
