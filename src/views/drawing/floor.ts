import { nice, ticks, tickStep } from 'd3-array';
import type { Vector } from '../../core/numerics/vector';
import { significant } from '../../text/wording';
import type { Palette } from '../palette';
import { haloed, label, line, type Frame } from '../svg/frame';
import type { Child, Point } from '../svg/markup';
import { metalPoints } from './metal';
import { boundsOf, project, type Viewpoint } from './projection';
import type { DrawingScene } from './scene';

const SQUARES = 5;
const MOST_STEMS = 96;
const TRIAD_PIXELS = 17;

/** What gives the 3D view its depth and scale: a grid under the array, stems down to it, and the three axes. */
export function floor(
  { sites, unit, metal }: DrawingScene,
  pixelsOf: (position: Vector) => Point,
  { viewpoint, frame, palette }: { viewpoint: Viewpoint; frame: Frame; palette: Palette },
): Child {
  const positions = sites.map(({ position }) => position);
  const { low, high, middle } = boundsOf([...positions, ...(metal ? metalPoints(metal) : [])]);
  const half = Math.max(...high.map((value, axis) => value - low[axis])) / 2 || 1;
  const step = tickStep(-half, half, SQUARES);
  const [xs, ys] = [0, 1].map((axis) =>
    ticks(...nice(middle[axis] - half, middle[axis] + half, SQUARES), (2 * half) / step),
  );
  const onFloor = (x: number, y: number): Point => pixelsOf([x, y, low[2]]);
  const corner: Point = [frame.left + TRIAD_PIXELS + 10, frame.top + frame.height - TRIAD_PIXELS - 2];
  const triad = ['x', 'y', 'z'].map((name, axis) => {
    const [right, up] = project([Number(axis === 0), Number(axis === 1), Number(axis === 2)], viewpoint);
    const at = (pixels: number): Point => [corner[0] + right * pixels, corner[1] - up * pixels];
    return [
      line([corner, at(TRIAD_PIXELS)], palette.muted),
      label(at(TRIAD_PIXELS + 6), name, { fill: palette.muted }),
    ];
  });
  return [
    xs.map((x) => line([onFloor(x, ys[0]), onFloor(x, ys.at(-1)!)], palette.grid)),
    ys.map((y) => line([onFloor(xs[0], y), onFloor(xs.at(-1)!, y)], palette.grid)),
    sites.length <= MOST_STEMS &&
      positions.map((position) =>
        line([pixelsOf(position), onFloor(position[0], position[1])], palette.muted, { opacity: 0.35 }),
      ),
    triad,
    label(
      [frame.left + frame.width - 4, frame.top + frame.height - 8],
      `grid ${significant(xs[1] - xs[0])} ${unit}`,
      {
        ...haloed(palette),
        fill: palette.muted,
        'text-anchor': 'end',
      },
    ),
  ];
}
