import { radians } from '../../core/numerics/angles';
import { distance, dot, type Vector } from '../../core/numerics/vector';
import type { Box, Frame } from '../svg/frame';
import type { Point } from '../svg/markup';

/** The coordinates that run to the right and upward. The front is seen from +x, the side from −y. */
export const PLANES = { top: [0, 1], front: [1, 2], side: [0, 2] } as const;

export type Projection = keyof typeof PLANES | '3d';

/** The eye's angles in degrees, which only the 3D view has. `pan` is in the design's unit. */
export interface Camera {
  azimuth: number;
  elevation: number;
  zoom: number;
  pan: Point;
}

export const HOME: Camera = { azimuth: -62, elevation: 28, zoom: 1, pan: [0, 0] };

export interface Viewpoint extends Camera {
  projection: Projection;
}

/** To the right, upward, and towards the eye. */
export function project(vector: Vector, viewpoint: Viewpoint): Vector {
  const { projection } = viewpoint;
  if (projection !== '3d') {
    const [right, up] = PLANES[projection];
    return [vector[right], vector[up], 0];
  }
  const [azimuth, elevation] = [viewpoint.azimuth, viewpoint.elevation].map(radians);
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const ahead = dot(vector, [cos, sin, 0]);
  return [
    dot(vector, [-sin, cos, 0]),
    vector[2] * Math.cos(elevation) - ahead * Math.sin(elevation),
    vector[2] * Math.sin(elevation) + ahead * Math.cos(elevation),
  ];
}

export function boundsOf(points: Vector[]): { low: Vector; high: Vector; middle: Vector } {
  const along = (pick: (...values: number[]) => number): Vector => {
    const [x, y, z] = [0, 1, 2].map((axis) => pick(...points.map((point) => point[axis])));
    return [x, y, z];
  };
  const [low, high] = [along(Math.min), along(Math.max)];
  return { low, high, middle: [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2] };
}

/** Of the plot's shorter side: the array's radius where the arriving power surrounds it. */
const ARRAY_SHARE = { top: 0.29, '3d': 0.34 };
const MARGIN_PIXELS = 24;

/** Equal scales on both axes, with every position in view at a zoom of 1. Turning keeps the scale. */
export function frameAround(
  positions: Vector[],
  unit: string,
  viewpoint: Viewpoint,
  box: Box,
  enlargement = 1,
): Frame {
  const { projection, zoom, pan } = viewpoint;
  const points = projection === '3d' ? positions : positions.map((position) => project(position, viewpoint));
  const { low, high, middle } = boundsOf(points);
  const sides = [box.width, box.height];
  const needed =
    projection === 'top' || projection === '3d'
      ? Math.max(...points.map((point) => distance(point, middle))) /
        (enlargement * ARRAY_SHARE[projection] * Math.min(...sides))
      : Math.max(
          ...sides.map((side, axis) => (high[axis] - low[axis]) / Math.max(20, side - 2 * MARGIN_PIXELS)),
        );
  const perPixel = (needed > 1e-12 ? needed : 0.01) / zoom;
  const centre = projection === '3d' ? project(middle, viewpoint) : middle;
  const [x, y] = sides.map((side, axis) => ({
    label: projection === '3d' ? '' : `${'xyz'[PLANES[projection][axis]]} (${unit})`,
    min: centre[axis] + pan[axis] - (perPixel * side) / 2,
    max: centre[axis] + pan[axis] + (perPixel * side) / 2,
  }));
  return { ...box, x, y };
}
