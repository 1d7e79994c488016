import type { Vector } from '../../core/numerics/vector';
import type { Box, Frame } from '../svg/frame';
import type { Point } from '../svg/markup';
import type { DrawingScene } from './scene';

/** The coordinates that run to the right and upward. The front is seen from +x, the side from −y. */
export const PROJECTIONS = { top: [0, 1], front: [1, 2], side: [0, 2] } as const;

export type Projection = keyof typeof PROJECTIONS;

export function project(vector: Vector, projection: Projection): Point {
  const [right, up] = PROJECTIONS[projection];
  return [vector[right], vector[up]];
}

/** Of the plot's shorter side: the array's radius in the top view, where the spectrum surrounds it. */
export const ARRAY_SHARE = 0.29;
const MARGIN_PIXELS = 26;

/** Equal scales on both axes, with all the scenes' sites in view. */
export function frameAround(scenes: DrawingScene[], projection: Projection, box: Box): Frame {
  const points = scenes.flatMap(({ sites }) => sites.map(({ position }) => project(position, projection)));
  const bounds = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, half: (high - low) / 2 };
  });
  const radius = Math.max(...points.map(([u, v]) => Math.hypot(u - bounds[0].middle, v - bounds[1].middle)));
  const sides = [box.width, box.height];
  const needed =
    projection === 'top'
      ? radius / (ARRAY_SHARE * Math.min(...sides))
      : Math.max(...bounds.map(({ half }, axis) => half / Math.max(10, sides[axis] / 2 - MARGIN_PIXELS)));
  const perPixel = needed > 1e-12 ? needed : 0.01;
  const [x, y] = bounds.map(({ middle }, axis) => ({
    label: `${'xyz'[PROJECTIONS[projection][axis]]} (${scenes[0].unit})`,
    min: middle - (perPixel * sides[axis]) / 2,
    max: middle + (perPixel * sides[axis]) / 2,
  }));
  return { ...box, x, y };
}
