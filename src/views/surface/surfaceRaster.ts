import { AXES, type Vector } from '../../core/numerics/vector';
import type { Rgb } from '../colourMaps';
import { HOME, project } from '../drawing/projection';
import type { Eye, SurfacePlot } from '../plotSet';
import { surfaceMesh } from './surfaceMesh';

/** A square picture of a surface, whose radius of 1 reaches the edges. */
export interface SurfaceRaster {
  side: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** Towards the eye, and −∞ where there is no surface. */
  depths: Float32Array;
  /** The cell of the map that each pixel shows. */
  cells: Int32Array;
}

// To the right, upward and towards the eye.
const LIGHT = [-0.35, 0.45, 0.82];
const AMBIENT = 0.55;

/** To the right, upward, and towards the eye. */
export const seenFrom = (eye: Eye, point: Vector): Vector =>
  project(point, { ...HOME, ...eye, projection: '3d' });

export function rasterOf(plot: SurfacePlot, side: number, ramp: Rgb[]): SurfaceRaster {
  const { levels, columns, eye } = plot;
  const { points, normals } = surfaceMesh(plot);
  const [ex, ey, ez] = [AXES.x, AXES.y, AXES.z].map((axis) => seenFrom(eye, axis));
  const light = [ex, ey, ez].map((axis) => axis[0] * LIGHT[0] + axis[1] * LIGHT[1] + axis[2] * LIGHT[2]);
  const [across, down, near, shades] = [0, 1, 2, 3].map(() => new Float32Array(levels.length));
  for (let cell = 0, at = 0; cell < levels.length; cell++, at += 3) {
    across[cell] =
      (side / 2) * (1 + ex[0] * points[at] + ey[0] * points[at + 1] + ez[0] * points[at + 2]) - 0.5;
    down[cell] =
      (side / 2) * (1 - ex[1] * points[at] - ey[1] * points[at + 1] - ez[1] * points[at + 2]) - 0.5;
    near[cell] = ex[2] * points[at] + ey[2] * points[at + 1] + ez[2] * points[at + 2];
    const lit = light[0] * normals[at] + light[1] * normals[at + 1] + light[2] * normals[at + 2];
    shades[cell] = AMBIENT + (1 - AMBIENT) * Math.max(0, lit);
  }
  const pixels = new Uint8ClampedArray(4 * side * side);
  const depths = new Float32Array(side * side).fill(-Infinity);
  const cells = new Int32Array(side * side).fill(-1);

  function fillTriangle(a: number, b: number, c: number): void {
    const area =
      (across[b] - across[a]) * (down[c] - down[a]) - (across[c] - across[a]) * (down[b] - down[a]);
    if (area === 0) return;
    const left = Math.max(0, Math.ceil(Math.min(across[a], across[b], across[c])));
    const right = Math.min(side - 1, Math.max(across[a], across[b], across[c]));
    const bottom = Math.min(side - 1, Math.max(down[a], down[b], down[c]));
    for (let y = Math.max(0, Math.ceil(Math.min(down[a], down[b], down[c]))); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const v = ((x - across[a]) * (down[c] - down[a]) - (across[c] - across[a]) * (y - down[a])) / area;
        const w = ((across[b] - across[a]) * (y - down[a]) - (x - across[a]) * (down[b] - down[a])) / area;
        const u = 1 - v - w;
        const depth = u * near[a] + v * near[b] + w * near[c];
        const at = y * side + x;
        if (Math.min(u, v, w) < -1e-6 || depth <= depths[at]) continue;
        const colour = ramp[Math.round(u * levels[a] + v * levels[b] + w * levels[c])];
        const shade = u * shades[a] + v * shades[b] + w * shades[c];
        for (let part = 0; part < 3; part++) pixels[4 * at + part] = shade * colour[part];
        pixels[4 * at + 3] = 255;
        depths[at] = depth;
        cells[at] = u > Math.max(v, w) ? a : v > w ? b : c;
      }
    }
  }

  for (let cell = 0; cell < levels.length - columns; cell++) {
    if (cell % columns === columns - 1) continue;
    fillTriangle(cell, cell + 1, cell + columns);
    fillTriangle(cell + 1, cell + columns + 1, cell + columns);
  }
  return { side, pixels, depths, cells };
}
