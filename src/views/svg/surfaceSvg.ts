import { range } from 'd3-array';
import { AXES, scale, type Vector } from '../../core/numerics/vector';
import { colourRamp } from '../colourMaps';
import { arrow } from '../drawing/spectrum';
import { ARRIVAL_COLOUR, SERIES_ON_DARK } from '../palette';
import type { SurfacePlot } from '../plotSet';
import { pointAt, unitVector } from '../surface/surfaceMesh';
import { rasterOf, seenFrom, type SurfaceRaster } from '../surface/surfaceRaster';
import { COLOUR_BAR_PIXELS, colourBar, image, type RenderTarget } from './colourBar';
import { haloed, label, svg, type Box } from './frame';
import { contourKey } from './mapSvg';
import { pathThrough, tag, type Attributes, type Child, type Markup, type Point } from './markup';

/** The picture of a surface, and where it lies in the plot. */
export interface PlacedSurface {
  raster: SurfaceRaster;
  box: Box;
}

// In radii of the pattern's scale.
const REACH = { axis: 1.05, name: 1.13, tip: 0.98, arrow: 0.19, all: 1.18 };
// A line on the surface is this far behind the nearest pixel of it, at most.
const DEPTH_SLACK = 0.04;
const PRINT_RATIO = 4;

// Nothing in it is green, which the arriving power is.
const rampOf = (): ReturnType<typeof colourRamp> => colourRamp('magnitude', 'inferno');

/** With `ratio` pixels of the picture to each of the plot. */
export function placeSurface(plot: SurfacePlot, size: Point, ratio: number, top = 0): PlacedSurface {
  const [across, down] = [size[0] - COLOUR_BAR_PIXELS + 4, size[1] - top];
  const side = Math.max(20, Math.floor(Math.min(across, down) / REACH.all));
  const box = { left: (across - side) / 2, top: top + (down - side) / 2, width: side, height: side };
  return { box, raster: rasterOf(plot, Math.round(ratio * side), rampOf()) };
}

/** The azimuth and zenith that a point of the plot shows, in degrees. */
export function directionUnder(
  { columns }: SurfacePlot,
  { raster, box }: PlacedSurface,
  at: Point,
): Point | undefined {
  const [x, y] = [at[0] - box.left, at[1] - box.top].map((own) =>
    Math.floor((own * raster.side) / box.width),
  );
  const cell = Math.min(x, y) >= 0 && Math.max(x, y) < raster.side ? raster.cells[y * raster.side + x] : -1;
  const step = 360 / (columns - 1);
  return cell < 0 ? undefined : [step * (cell % columns) - 180, step * Math.floor(cell / columns)];
}

/** The pattern with its axes, its cuts and the arriving power. A surface that is given is left for the caller to paint and to explain. */
export function surfaceSvg(
  plot: SurfacePlot,
  size: Point,
  target: RenderTarget,
  given?: PlacedSurface,
): Markup {
  const { palette, encode } = target;
  const { eye, contours = [], arrivals = [], crosshair } = plot;
  const key = given ? undefined : contourKey(plot, size[0], target);
  const { raster, box } = given ?? placeSurface(plot, size, PRINT_RATIO, key!.height);
  const place = (point: Vector): Point => {
    const [right, up] = seenFrom(eye, point);
    return [box.left + (box.width / 2) * (1 + right), box.top + (box.height / 2) * (1 - up)];
  };
  const isInSight = (point: Vector): boolean => {
    const [right, up, depth] = seenFrom(eye, point);
    const [x, y] = [1 + right, 1 - up].map((share) => Math.floor((share * raster.side) / 2));
    const isOutside = Math.min(x, y) < 0 || Math.max(x, y) >= raster.side;
    return isOutside || depth + DEPTH_SLACK >= raster.depths[y * raster.side + x];
  };
  /** The stretches of these lines that the surface does not hide. */
  const inSight = (lines: Vector[][], look: Attributes): Child => {
    const runs: Point[][] = [];
    for (const points of lines) {
      runs.push([]);
      for (const point of points) {
        if (isInSight(point)) runs.at(-1)!.push(place(point));
        else runs.push([]);
      }
    }
    const d = runs.flatMap((run) => (run.length > 1 ? [pathThrough(run)] : [])).join('');
    return tag('path', { d, fill: 'none', ...look });
  };
  const onSurface = (path: Point[]): Vector[] => path.map(([round, down]) => pointAt(plot, round, down));
  const turn = range(-180, 181, 2);
  const cuts: Point[][] = crosshair
    ? [
        turn.map((angle) => [angle, crosshair[1]]),
        turn.map((angle) => [crosshair[0] + (angle < 0 ? 180 : 0), Math.abs(angle)]),
      ]
    : [];
  const bar = {
    left: 0,
    top: box.top,
    width: Math.min(size[0] - COLOUR_BAR_PIXELS, box.left + 1.2 * box.width),
    height: box.height,
  };
  return svg(
    size,
    palette,
    `${plot.title}, in 3D`,
    key?.markup,
    !given && image(encode(raster.pixels, raster.side), box),
    inSight([turn.map((angle) => unitVector(angle, 90))], { stroke: palette.muted, 'stroke-opacity': 0.35 }),
    inSight(cuts.map(onSurface), { stroke: '#ffffff', 'stroke-opacity': 0.75, 'stroke-dasharray': '2 3' }),
    contours.map(({ paths, isDashed }) => {
      const [lines, dashes] = [paths.map(onSurface), { 'stroke-dasharray': isDashed && '6 4' }];
      return [
        inSight(lines, {
          ...dashes,
          stroke: '#000000',
          'stroke-opacity': palette.isBare ? 1 : 0.4,
          'stroke-width': 2.8,
        }),
        inSight(lines, {
          ...dashes,
          stroke: SERIES_ON_DARK[ARRIVAL_COLOUR],
          'stroke-width': 1.4,
          class: 'arrival',
        }),
      ];
    }),
    arrivals.map(({ azimuth, zenith, amplitude }) => {
      const [tail, tip] = [REACH.tip + REACH.arrow * amplitude, REACH.tip].map((radius) =>
        scale(unitVector(azimuth, zenith), radius),
      );
      return isInSight(tip) && arrow(place(tail), place(tip), palette);
    }),
    Object.entries(AXES).map(([name, axis]) => [
      inSight([range(0, 1.001, 0.01).map((share) => scale(axis, share * REACH.axis))], {
        stroke: palette.text,
      }),
      isInSight(scale(axis, REACH.name)) && label(place(scale(axis, REACH.name)), name, haloed(palette)),
    ]),
    colourBar(rampOf().toReversed(), plot.scale, bar, target),
  );
}
