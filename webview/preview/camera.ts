import { radians } from '../../src/core/numerics/angles';
import type { Vector } from '../../src/core/numerics/vector';
import { roundLike } from '../../src/document/edits/edit';
import { PLANES, type Camera, type Viewpoint } from '../../src/views/drawing/projection';
import type { Frame } from '../../src/views/svg/frame';
import type { Point } from '../../src/views/svg/markup';

const MOST_ZOOM = 1000;
// From lower than this, a pixel up or down is too long a way across the floor.
const LOWEST_DRAG = 0.15;

const perPixel = ({ x, width }: Frame): number => (x.max - x.min) / width;

export function panned(camera: Camera, [dx, dy]: Point, frame: Frame): Camera {
  return { ...camera, pan: [camera.pan[0] - dx * perPixel(frame), camera.pan[1] + dy * perPixel(frame)] };
}

/** What is under the pixel `about` stays there. All the way out, the array is in the middle again. */
export function zoomedAbout(camera: Camera, factor: number, about: Point, frame: Frame): Camera {
  const zoom = Math.min(MOST_ZOOM, Math.max(1, camera.zoom * factor));
  if (zoom === 1) return { ...camera, zoom, pan: [0, 0] };
  const share = 1 - camera.zoom / zoom;
  const offset: Point = [
    share * (frame.left + frame.width / 2 - about[0]),
    share * (frame.top + frame.height / 2 - about[1]),
  ];
  return { ...panned(camera, offset, frame), zoom };
}

/** The coordinates that a drag changes, with about as many digits as a pixel is worth. In 3D it keeps the height. */
export function draggedTo(
  from: Vector,
  [dx, dy]: Point,
  viewpoint: Viewpoint,
  frame: Frame,
): (number | null)[] {
  const step = perPixel(frame);
  const moves: (number | null)[] = [null, null, null];
  if (viewpoint.projection === '3d') {
    const [azimuth, rise] = [radians(viewpoint.azimuth), Math.sin(radians(viewpoint.elevation))];
    const ahead = Math.abs(rise) < LOWEST_DRAG ? 0 : dy / rise;
    moves[0] = ahead * Math.cos(azimuth) - dx * Math.sin(azimuth);
    moves[1] = ahead * Math.sin(azimuth) + dx * Math.cos(azimuth);
  } else PLANES[viewpoint.projection].forEach((axis, i) => (moves[axis] = i ? -dy : dx));
  return moves.map((move, axis) => (move ? roundLike(from[axis] + move * step, step, 1) : null));
}
