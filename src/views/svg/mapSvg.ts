import { colourRamp, pixelsOf } from '../colourMaps';
import { ARRIVAL_COLOUR, SERIES_ON_DARK } from '../palette';
import type { MapPlot } from '../plotSet';
import { COLOUR_BAR_PIXELS, colourBar, image, type RenderTarget } from './colourBar';
import { axes, clipped, line, svg, toPixels, type Frame } from './frame';
import { legend } from './legend';
import { pathThrough, tag, type Markup, type Point } from './markup';

export const contourKey = (
  { contours = [] }: Pick<MapPlot, 'contours'>,
  width: number,
  { palette }: Pick<RenderTarget, 'palette'>,
): ReturnType<typeof legend> =>
  legend(
    contours.map(({ label, isDashed }) => ({
      label,
      colour: ARRIVAL_COLOUR,
      style: isDashed ? 'dashed' : undefined,
    })),
    4,
    width,
    palette,
  );

export function mapFrame(plot: MapPlot, size: Point, target: Pick<RenderTarget, 'palette'>): Frame {
  const top = contourKey(plot, size[0], target).height + 7;
  const [across, down] = [size[0] - 46 - COLOUR_BAR_PIXELS, size[1] - top - 35];
  const [width, height] = plot.isSquare
    ? [Math.min(across, down), Math.min(across, down)]
    : [across, Math.min(down, across)];
  return { left: 46 + (across - width) / 2, top, width, height, x: plot.x, y: plot.y };
}

export function mapSvg(plot: MapPlot, size: Point, target: RenderTarget): Markup {
  const { levels, columns, contours = [], crosshair, rings = [], x, y } = plot;
  const frame = mapFrame(plot, size, target);
  // Nothing in it is green, which the arriving power is.
  const ramp = colourRamp('magnitude', 'inferno');
  const place = (point: Point): Point => toPixels(frame, point);
  const { isBare, series } = target.palette;
  // In greyscale, only its casing shows a line over the map.
  const casing = {
    stroke: isBare ? '#ffffff' : '#000000',
    'stroke-opacity': isBare ? 1 : 0.3,
    'stroke-width': 3,
  };
  const inks = isBare ? series : SERIES_ON_DARK;
  const hair = { 'stroke-opacity': 0.7, 'stroke-dasharray': '2 3' };
  return svg(
    size,
    target.palette,
    plot.title,
    contourKey(plot, size[0], target).markup,
    image(
      target.encode(
        pixelsOf(levels.length, (cell) => ramp[levels[cell]]),
        columns,
      ),
      frame,
    ),
    clipped(
      frame,
      crosshair && [
        line([place([crosshair[0], y.min]), place([crosshair[0], y.max])], '#ffffff', hair),
        line([place([x.min, crosshair[1]]), place([x.max, crosshair[1]])], '#ffffff', hair),
      ],
      contours.map(({ paths, isDashed }) => {
        const look = {
          d: paths.map((path) => pathThrough(path.map(place))).join(''),
          fill: 'none',
          'stroke-dasharray': isDashed && '6 4',
        };
        return [
          tag('path', { ...look, ...casing }),
          tag('path', {
            ...look,
            stroke: inks[ARRIVAL_COLOUR],
            'stroke-width': 1.6,
            class: 'arrival',
          }),
        ];
      }),
    ),
    rings
      .map(place)
      .map(([cx, cy]) => [
        isBare && tag('circle', { cx, cy, r: 7, fill: 'none', ...casing, 'stroke-width': 4 }),
        tag('circle', { cx, cy, r: 7, fill: 'none', stroke: inks[0], 'stroke-width': 2 }),
      ]),
    axes(frame, target.palette, false),
    colourBar(ramp.toReversed(), plot.scale, frame, target),
  );
}
