import { least } from 'd3-array';
import { isMarked, markersInSight, runsApart, runsOf, type LinePlot, type Series } from '../linePlot';
import { labelColour, placeMarkerLabels } from '../markerLabels';
import { colourIn, type Palette } from '../palette';
import { axes, clipped, haloed, label, line, svg, toPixels, upperTicks, type Frame } from './frame';
import { AREA_OPACITY, legend, pointOf, strokeOf } from './legend';
import { pathThrough, tag, type Child, type Markup, type Point } from './markup';
import { symbolsAlong, symbolsAt, withSymbols, type WithSymbol } from './traceSymbols';

const LEFT_MARGIN = 54;
// With more samples than this, a symbol on each would hide the line.
const MOST_WITH_SYMBOLS = 13;

/** Over the plot area, unless starting further left saves a row. */
export function lineLegend({ series }: LinePlot, width: number, palette: Palette): ReturnType<typeof legend> {
  const entries = withSymbols(series, palette);
  return least(
    [LEFT_MARGIN, 4].map((left) => legend(entries, left, width, palette)),
    ({ height }) => height,
  )!;
}

export function linePlotSvg(plot: LinePlot, size: Point, palette: Palette): Markup {
  const { x, y } = plot;
  const series = withSymbols(plot.series, palette);
  const key = lineLegend(plot, size[0], palette);
  const top = key.height + (plot.xAlso || plot.markers?.length ? 21 : 7);
  const frame: Frame = {
    left: LEFT_MARGIN,
    top,
    width: size[0] - LEFT_MARGIN - 16,
    height: size[1] - top - 36,
    x,
    y,
  };
  const room = {
    ...frame,
    left: frame.left - 3,
    top: top - 3,
    width: frame.width + 6,
    height: frame.height + 4,
  };
  return svg(
    size,
    palette,
    plot.title,
    key.markup,
    clipped(
      frame,
      bands(plot, frame).map(({ left, right }) => shading(left, right, frame, palette)),
    ),
    axes(frame, palette),
    upperTicks(plot, frame.width).map(({ value, text }) => {
      const [at] = toPixels(frame, [value, y.max]);
      return [
        line(
          [
            [at, top],
            [at, top - 3],
          ],
          palette.muted,
        ),
        label([at, top - 10], text, { fill: palette.muted }),
      ];
    }),
    clipped(
      room,
      series.map((one, index) => curve(one, series[index - 1], frame, palette)),
    ),
    series.map((one) => symbols(one, frame, palette)),
    markers(plot, frame, palette),
  );
}

function curve(series: Series & WithSymbol, before: Series, frame: Frame, palette: Palette): Child {
  const colour = colourIn(palette, series.colour);
  const pointsOf = ({ x, y }: Series, run: number[]): Point[] =>
    run.map((i) => toPixels(frame, [x[i], y[i]!]));
  if (series.style === 'edge') return undefined;
  if (series.style === 'area') {
    const d = runsOf(series).map(
      (run) => `${pathThrough([...pointsOf(series, run), ...pointsOf(before, run).reverse()])}Z`,
    );
    return tag('path', {
      d: d.join(''),
      fill: colour,
      'fill-opacity': AREA_OPACITY,
      stroke: colour,
      'stroke-opacity': AREA_OPACITY,
    });
  }
  const marked = [...series.y.keys()].filter((index) => isMarked(series, index));
  return [
    !series.isScatter && runsOf(series).map((run) => line(pointsOf(series, run), colour, strokeOf(series))),
    runsApart(series).map((run) =>
      line(pointsOf(series, run), colour, strokeOf({ ...series, turn: undefined })),
    ),
    !series.symbol && pointsOf(series, marked).map((at) => pointOf(series, at, colour)),
  ];
}

/** They are not clipped, so one on the edge of the plot keeps its shape. */
function symbols(series: Series & WithSymbol, frame: Frame, palette: Palette): Child {
  if (!series.symbol) return undefined;
  const isInSight = ([x, y]: Point): boolean =>
    Math.abs(x - frame.left - frame.width / 2) <= frame.width / 2 + 1 &&
    Math.abs(y - frame.top - frame.height / 2) <= frame.height / 2 + 1;
  const inSight = (indices: number[]): Point[] =>
    indices.map((i) => toPixels(frame, [series.x[i], series.y[i]!])).filter(isInSight);
  const samples = runsOf(series).flat();
  if (samples.length <= MOST_WITH_SYMBOLS && !series.comparison)
    return symbolsAt(series, inSight(samples), palette);
  const alone = runsOf(series).filter(({ length }) => length === 1);
  return [symbolsAlong(series, inSight(samples), palette), symbolsAt(series, inSight(alone.flat()), palette)];
}

/** Those in sight, in pixels. */
function bands({ bands: all = [], x, y }: LinePlot, frame: Frame): { left: number; right: number }[] {
  return all.flatMap(({ from, to }) => {
    const [left, right] = [Math.max(from, x.min), Math.min(to, x.max)].map(
      (value) => toPixels(frame, [value, y.min])[0],
    );
    return right >= left ? [{ left, right }] : [];
  });
}

function shading(left: number, right: number, { top, height }: Frame, palette: Palette): Markup {
  const box = { x: left, y: top, width: Math.max(1, right - left), height };
  return tag('rect', { ...box, fill: palette.series[0], 'fill-opacity': 0.09, class: 'band' });
}

function markers(plot: LinePlot, frame: Frame, palette: Palette): Child {
  const { x, y, levels = [], current, dots = [] } = plot;
  const isInRange = (value: number): boolean => value >= x.min && value <= x.max;
  const upright = (value: number): Point[] => [y.min, y.max].map((level) => toPixels(frame, [value, level]));
  const guide = { 'stroke-dasharray': '3 3', 'stroke-width': palette.isBare && 0.7 };
  return [
    levels.map(({ value, colour }) => {
      const ends = [x.min, x.max].map((end) => toPixels(frame, [end, value]));
      return line(ends, labelColour({ role: 'level', colour }, palette), guide);
    }),
    markersInSight(plot).map(({ value }) => line(upright(value), palette.muted, { class: 'marker' })),
    current && isInRange(current.value) && line(upright(current.value), palette.muted, guide),
    dots
      .filter((dot) => isInRange(dot.x) && dot.y >= y.min)
      .map((dot) => {
        const [cx, cy] = toPixels(frame, [dot.x, dot.y]);
        return tag('circle', {
          cx,
          cy,
          r: 3.5,
          fill: labelColour({ role: 'dot', colour: dot.colour }, palette),
        });
      }),
    placeMarkerLabels(plot, frame).map((placed) => {
      const { left, top, width, height } = placed.box;
      // A light colour that suits a line is too faint for type in greyscale.
      const fill = palette.isBare ? palette.text : labelColour(placed, palette);
      return label([left + width / 2, top + height / 2], placed.text, { ...haloed(palette), fill });
    }),
  ];
}
