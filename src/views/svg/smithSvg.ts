import { least, max } from 'd3-array';
import { runsApart, runsOf } from '../linePlot';
import { colourIn, type Palette } from '../palette';
import type { SmithPlot, SmithTrace } from '../smithPlot';
import { haloed, label, line, smallFont, svg, textWidth } from './frame';
import { legend, pointOf, strokeOf } from './legend';
import { tag, type Child, type Markup, type Point } from './markup';
import { symbolsAlong, withSymbols, type WithSymbol } from './traceSymbols';

/** The normalised resistances and reactances of the grid. */
const GRID = [0.2, 0.5, 1, 2, 5];
const RIM_LABELS = 17;
// Data that is not passive lies outside the rim, and gets this much room at most.
const FARTHEST = 1.3;

interface Disc {
  key: ReturnType<typeof legend>;
  radius: number;
  place(point: Point): Point;
}

function discOf({ traces }: SmithPlot, [width, height]: Point, palette: Palette): Disc {
  const key = legend(withSymbols(traces, palette), 4, width, palette);
  const farthest = max(traces.flatMap(({ points }) => points.map((at) => (at ? Math.hypot(...at) : 0))));
  const room = Math.min(width / 2 - 14, (height - key.height) / 2);
  const radius = Math.max(10, Math.min(room - RIM_LABELS, (room - 3) / Math.min(FARTHEST, farthest || 1)));
  const [cx, cy] = [width / 2, (height + key.height) / 2];
  return { key, radius, place: ([real, imag]) => [cx + radius * real, cy - radius * imag] };
}

/** The x of the trace's point that is nearest to a place in the picture. */
export function smithValueAt(plot: SmithPlot, size: Point, palette: Palette, at: Point): number | undefined {
  const { place } = discOf(plot, size, palette);
  const points = plot.traces.flatMap(({ x, points: own }) =>
    own.flatMap((point, index) => (point ? [{ x: x[index], pixel: place(point) }] : [])),
  );
  return least(points, ({ pixel }) => Math.hypot(pixel[0] - at[0], pixel[1] - at[1]))?.x;
}

/** Where the arc of a reactance meets the rim. */
const onRim = (x: number): Point => [(x * x - 1) / (x * x + 1), (2 * x) / (x * x + 1)];
const onAxis = (r: number): Point => [(r - 1) / (r + 1), 0];
const REACTANCES = GRID.flatMap((x) => [x, -x]);

function grid({ radius, place }: Disc, palette: Palette): Child {
  const look = { fill: 'none', stroke: palette.muted, 'stroke-opacity': 0.3 };
  const text = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  return [
    [0, ...GRID].map((r) => {
      const [cx, cy] = place([r / (1 + r), 0]);
      return tag('circle', {
        cx,
        cy,
        r: radius / (1 + r),
        ...look,
        ...(r === 0 && { 'stroke-opacity': palette.isBare ? 1 : 0.8 }),
      });
    }),
    REACTANCES.map((x) => {
      const bend = radius / Math.abs(x);
      const d = `M${text(place([1, 0]))}A${text([bend, bend])} 0 0 ${Number(x > 0)} ${text(place(onRim(x)))}`;
      return tag('path', { d, ...look });
    }),
    line([place([-1, 0]), place([1, 0])], palette.muted, look),
  ];
}

function gridLabels({ radius, place }: Disc, palette: Palette): Child {
  const small = { fill: palette.muted, 'font-size': smallFont(palette) };
  const outside = ([u, v]: Point, text: string): Markup => {
    const [x, y] = place([u, v]);
    return label([x + u * (4 + textWidth(text, smallFont(palette)) / 2), y - 9 * v], text, small);
  };
  return [
    GRID.map((r) => {
      const [x, y] = place(onAxis(r));
      const look = { ...small, ...haloed(palette), 'text-anchor': 'end' };
      return (radius > 70 || r >= 1) && label([x - 2, y + 7], String(r), look);
    }),
    REACTANCES.map((x) => outside(onRim(x), `${x > 0 ? '+' : '−'}j${Math.abs(x)}`)),
    outside([-1, 0], '0'),
    outside([1, 0], '∞'),
  ];
}

function traceSvg(
  trace: SmithTrace & WithSymbol,
  hasBand: boolean,
  { place }: Disc,
  palette: Palette,
): Child {
  const { points, inBand } = trace;
  const colour = colourIn(palette, trace.colour);
  const runs = runsOf({ y: points });
  const thin = (run: number[], look: SmithTrace): Markup =>
    line(
      run.map((index) => place(points[index]!)),
      colour,
      strokeOf(look, hasBand ? 0.65 : 1),
    );
  const start = points.find((point) => point !== null);
  const [cx, cy] = place(start ?? [0, 0]);
  return [
    runs.map((run) => thin(run, trace)),
    runsApart({ ...trace, y: points }).map((run) => thin(run, { ...trace, turn: undefined })),
    inBand.map((run) =>
      line(run.map(place), colour, { ...strokeOf(trace, trace.isWide ? 1.2 : 1.8), class: 'in-band' }),
    ),
    runs.map(([first, second]) => second === undefined && pointOf(trace, place(points[first]!), colour)),
    symbolsAlong(
      trace,
      runs.flat().map((index) => place(points[index]!)),
      palette,
    ),
    // Among symbols, an open circle would pass for the first trace's.
    start &&
      tag('circle', {
        cx,
        cy,
        r: trace.symbol ? 2 : 3,
        fill: trace.symbol ? colour : palette.background,
        stroke: colour,
        'stroke-width': 1.3,
      }),
  ];
}

/** A triangle on every trace. Its name takes a free side, and is not repeated for a triangle close by. */
function markers({ traces }: SmithPlot, { place }: Disc, palette: Palette): Child {
  const named: { name: string; tip: Point; spot: Point }[] = [];
  const isNear = ([x, y]: Point, [u, v]: Point): boolean => Math.abs(u - x) < 19 && Math.abs(v - y) < 19;
  return traces.map((trace) =>
    trace.markers.map(({ label: name, at }) => {
      const [x, y] = place(at);
      const colour = colourIn(palette, trace.colour);
      const sides: Point[] = [
        [x, y - 15],
        [x, y + 9],
        [x - 15, y - 5],
        [x + 15, y - 5],
      ];
      const spot = named.some((other) => other.name === name && isNear(other.tip, [x, y]))
        ? undefined
        : sides.find((side) => !named.some((other) => isNear(other.spot, side)));
      if (spot) named.push({ name, tip: [x, y], spot });
      const d = `M${x.toFixed(1)} ${y.toFixed(1)}l-4.5 -8h9Z`;
      const [fill, stroke] = trace.comparison ? [palette.background, colour] : [colour, palette.background];
      return [
        tag('path', { d, fill, stroke, class: 'marker' }),
        spot && label(spot, name, { ...haloed(palette), 'font-size': smallFont(palette) }),
      ];
    }),
  );
}

export function smithSvg(plot: SmithPlot, size: Point, palette: Palette): Markup {
  const { traces, circle } = plot;
  const disc = discOf(plot, size, palette);
  const [cx, cy] = disc.place([0, 0]);
  const limit = circle.isLimit ? palette.warning : palette.muted;
  const dashed = { 'stroke-dasharray': '3 3' };
  const bottom = size[1] - 8;
  const hasBand = traces.some(({ inBand }) => inBand.length > 0);
  const keyStart = size[0] - 4 - textWidth(circle.label) - 22;
  return svg(
    size,
    palette,
    `${plot.title}: ${traces.map((trace) => trace.label).join(', ')}`,
    disc.key.markup,
    grid(disc, palette),
    tag('circle', { cx, cy, r: disc.radius * circle.radius, fill: 'none', stroke: limit, ...dashed }),
    gridLabels(disc, palette),
    withSymbols(traces, palette).map((trace) => traceSvg(trace, hasBand, disc, palette)),
    markers(plot, disc, palette),
    label([4, bottom], plot.reference, { 'text-anchor': 'start', fill: palette.muted }),
    line(
      [
        [keyStart, bottom],
        [keyStart + 18, bottom],
      ],
      limit,
      dashed,
    ),
    label([keyStart + 22, bottom], circle.label, { 'text-anchor': 'start', fill: limit }),
  );
}
