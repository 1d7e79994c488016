import { range, ticks } from 'd3-array';
import { markersInSight, type LinePlot, type PlotAxis } from '../linePlot';
import type { Palette } from '../palette';
import { pathThrough, tag, type Attributes, type Child, type Markup, type Point } from './markup';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A plot area with two axes. */
export interface Frame extends Box {
  x: PlotAxis;
  y: PlotAxis;
}

/** How far along the axis a value lies, from 0 to 1. */
export function share({ min, max, logarithmic }: PlotAxis, value: number): number {
  return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function toPixels({ left, top, width, height, x, y }: Frame, [u, v]: Point): Point {
  return [left + width * share(x, u), top + height * (1 - share(y, v))];
}

export const FONT_SIZE = 11;
const TICK_MARK = 4;

/** The size of lesser labels, which a paper sets like the others. */
export const smallFont = ({ isBare }: Palette): number => (isBare ? FONT_SIZE : 10);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function tickLabel({ logarithmic }: PlotAxis, value: number): string {
  if (!logarithmic || value === 1) return String(Number(value.toPrecision(10))).replace('-', '−');
  return `10⁻${[...String(Math.round(-Math.log10(value)))].map((digit) => SUPERSCRIPTS[Number(digit)]).join('')}`;
}

export function ticksOf(
  { min, max, logarithmic, wholeNumbers, isAngle }: PlotAxis,
  pixels: number,
): number[] {
  const [low, high] = [Math.min(min, max), Math.max(min, max)];
  if (isAngle && high - low >= 90) {
    const step = [15, 30, 45, 90].find((degrees) => (pixels * degrees) / (high - low) >= 40) ?? 90;
    return range(step * Math.ceil(low / step), high + 1e-9, step);
  }
  if (logarithmic)
    return range(Math.round(Math.log10(min)), Math.log10(max) + 0.5).map((power) => 10 ** power);
  return ticks(min, max, Math.max(2, pixels / 60)).filter(
    (value) => !wholeNumbers || Number.isInteger(value),
  );
}

export function label([x, y]: Point, text: string, attributes: Attributes = {}): Markup {
  return tag('text', { x, y, dy: '0.35em', 'text-anchor': 'middle', ...attributes }, text);
}

export function line(points: Point[], stroke: string, attributes: Attributes = {}): Markup {
  return tag('path', { d: pathThrough(points), stroke, fill: 'none', ...attributes });
}

export function border({ left, top, width, height }: Box, { isBare, text, grid }: Palette): Markup {
  return tag('rect', { x: left, y: top, width, height, fill: 'none', stroke: isBare ? text : grid });
}

export function axes(frame: Frame, palette: Palette, hasGrid = true): Child {
  const { left, top, width, height, x, y } = frame;
  const [right, bottom] = [left + width, top + height];
  const muted = { fill: palette.muted };
  const [across, up] = [ticksOf(x, width), ticksOf(y, palette.isBare ? 1.5 * height : height)];
  const marks = [
    ...across.map(
      (value) => `M${toPixels(frame, [value, y.min])[0].toFixed(1)} ${bottom.toFixed(1)}v${-TICK_MARK}`,
    ),
    ...up.map((value) => `M${left.toFixed(1)} ${toPixels(frame, [x.min, value])[1].toFixed(1)}h${TICK_MARK}`),
  ];
  return [
    across.map((value) => {
      const [at] = toPixels(frame, [value, y.min]);
      return [
        hasGrid &&
          line(
            [
              [at, top],
              [at, bottom],
            ],
            palette.grid,
          ),
        label([at, bottom + 12], tickLabel(x, value), muted),
      ];
    }),
    up.map((value) => {
      const [, at] = toPixels(frame, [x.min, value]);
      return [
        hasGrid &&
          line(
            [
              [left, at],
              [right, at],
            ],
            palette.grid,
          ),
        label([left - 6, at], tickLabel(y, value), { ...muted, 'text-anchor': 'end' }),
      ];
    }),
    border(frame, palette),
    palette.isBare && tag('path', { d: marks.join(''), stroke: palette.text }),
    label([left + width / 2, bottom + 27], x.label),
    label([0, 0], y.label, {
      transform: `translate(${Math.max(8, left - 44)} ${top + height / 2}) rotate(-90)`,
    }),
  ];
}

export function svgAttributes([width, height]: Point, palette: Palette, description: string): Attributes {
  const look = { fill: palette.text, 'font-family': palette.font, 'font-size': FONT_SIZE };
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return { ...root, ...look, role: 'group', 'aria-label': description };
}

export function svg(size: Point, palette: Palette, description: string, ...children: Child[]): Markup {
  return tag('svg', svgAttributes(size, palette, description), children);
}

/** A nested svg clips its content, and needs no id that could clash with another plot's. */
export function clipped({ left, top, width, height }: Box, ...children: Child[]): Markup {
  return tag(
    'svg',
    { x: left, y: top, width, height, viewBox: `${left} ${top} ${width} ${height}` },
    children,
  );
}

/** An estimate, since SVG is written where no font can be measured. */
export const textWidth = (text: string, fontSize = FONT_SIZE): number => 0.56 * fontSize * text.length;

/** Makes a label readable over lines. */
export const haloed = ({ background }: Palette): Attributes => ({
  stroke: background,
  'stroke-width': 3,
  'stroke-linejoin': 'round',
  'paint-order': 'stroke',
});

/** Markers too close for a name each share one. */
function markerTicks(plot: LinePlot, pixels: number): { value: number; text: string }[] {
  const all: { value: number; text: string }[] = [];
  for (const { value, label: text } of markersInSight(plot).toSorted((a, b) => a.value - b.value)) {
    const last = all.at(-1);
    const distance = last ? pixels * (share(plot.x, value) - share(plot.x, last.value)) : Infinity;
    if (last && distance < textWidth(last.text + text)) last.text += ` ${text}`;
    else all.push({ value, text });
  }
  return all;
}

/** The ticks of a plot's second unit, or else its markers' names, at their places on x. */
export function upperTicks(plot: LinePlot, pixels: number): { value: number; text: string }[] {
  const { x, xAlso } = plot;
  if (!xAlso) return markerTicks(plot, pixels);
  const axis = { label: '', min: x.min * xAlso.factor, max: x.max * xAlso.factor };
  return ticksOf(axis, 0.6 * pixels)
    .map((tick) => ({ value: tick / xAlso.factor, text: `${tickLabel(axis, tick)} ${xAlso.unit}` }))
    .filter(({ value }) => share(x, value) > 0.03 && share(x, value) < 0.96);
}
