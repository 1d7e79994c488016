import type { Palette } from '../palette';
import { label, svg, textWidth } from '../svg/frame';
import { tag, type Child, type Markup, type Point } from '../svg/markup';
import type { Schematic, SchematicItem } from './schematic';
import { antennaSymbol, groundSymbol, jointSymbol, PART_REACH, partSymbol, stroke } from './symbols';

export interface SchematicOptions {
  /** The room on offer. A schematic that needs more is larger, unless it `isShrunk`. */
  size: readonly [width: number, height: number];
  palette: Palette;
  isShrunk?: boolean;
  /** The step that the slider moves. */
  selected?: number;
  /** For one strip of a folded schematic. `ended` are the rows that end in an earlier one. */
  fold?: { isFirst: boolean; isLast: boolean; ended: number[] };
}

const COLUMN = { least: 60, most: 100 };
// A part that hangs to ground needs the first height, and a row without one the second.
const ROW = { tall: 44, low: 26, most: 58 };
const TOP = 20;
const PORT_WIDTH = 48;

const hangs = ({ kind, symbol }: SchematicItem): boolean =>
  kind === 'shunt' || (kind === 'terminate' && symbol !== 'open');

/** The combiner or the load at which a row ends, if it does not reach the radio. */
export const endingOf = (items: SchematicItem[], row: number): SchematicItem | undefined =>
  items.find((item) =>
    (item.kind === 'terminate' ? item.rows : isCombiner(item) ? item.rows.slice(1) : []).includes(row),
  );

interface Layout {
  left: number;
  /** What the size leaves for the columns. */
  room: number;
  leastPitch: number;
  pitch: number;
  spacing: number;
  height: number;
  whole: Point;
}

export function schematicLayout({ rows, items, columns }: Schematic, size: Point): Layout {
  const left = 16 + Math.max(...rows.map(({ antenna }) => textWidth(antenna)));
  const room = size[0] - left - 8 - PORT_WIDTH;
  const pitch = Math.max(COLUMN.least, Math.min(COLUMN.most, room / columns));
  const isTall = items.some((item) => hangs(item) || item.kind === 'bridge');
  const foot = items.some((item) => hangs(item) && item.rows[0] === rows.length - 1) ? 34 : 12;
  const spacing = Math.max(
    isTall ? ROW.tall : ROW.low,
    Math.min(ROW.most, (size[1] - TOP - foot) / (rows.length - 1)),
  );
  const [width, height] = [left + 8 + columns * pitch + PORT_WIDTH, TOP + spacing * (rows.length - 1) + foot];
  const whole = [Math.max(size[0], Math.ceil(width)), Math.max(size[1], Math.ceil(height))] as const;
  return { left, room, leastPitch: COLUMN.least, pitch, spacing, height, whole };
}

/** The antennas on the left, and the radio's ports on the right. */
export function schematicSvg(
  schematic: Schematic,
  { size, palette, selected, isShrunk, fold }: SchematicOptions,
): Markup {
  const { rows, items, columns } = schematic;
  const { isFirst = true, isLast = true, ended = [] } = fold ?? {};
  const { left, pitch, spacing, height, whole } = schematicLayout(schematic, size);
  const yOf = (row: number): number => Math.round(TOP + row * spacing + (whole[1] - height) / 2);
  // What hangs has its value on its right, so it stands towards the left of its column.
  const xOf = (item: SchematicItem): number =>
    Math.round(left + 8 + item.column * pitch + (hangs(item) || item.kind === 'bridge' ? 7 : pitch / 2));
  const right = Math.round(left + 8 + columns * pitch);
  const text = { fill: palette.text, stroke: 'none' };

  const wires = rows.map(({ antenna, port }, row) => {
    if (ended.includes(row)) return undefined;
    const ending = endingOf(items, row);
    const y = yOf(row);
    return [
      label([left - 10, isFirst ? y - 6 : y], antenna, { ...text, 'text-anchor': 'end' }),
      isFirst ? antennaSymbol([left, y]) : onwardSymbol([left, y]),
      stroke(`M${left} ${y}H${ending ? xOf(ending) : right}`),
      !isLast && !ending && onwardSymbol([right, y]),
      isLast &&
        port && [
          tag('circle', { cx: right + 3, cy: y, r: 3, fill: 'none' }),
          label([right + 10, y], `Port ${port}`, { ...text, 'text-anchor': 'start' }),
        ],
    ];
  });
  const symbols = items.map((item) => {
    const colour = item.step === selected ? palette.selection : palette.series[0];
    const [x, ys] = [xOf(item), item.rows.map(yOf)];
    const [top, bottom] = [Math.min(...ys) - 18, Math.max(...ys) + (hangs(item) ? 26 : 8)];
    return tag(
      'g',
      { 'data-step': item.step, color: colour, stroke: 'currentColor', 'stroke-width': 1.4 },
      tag('title', {}, item.description),
      tag('rect', {
        x: left + 8 + item.column * pitch,
        y: top,
        width: pitch,
        height: bottom - top,
        fill: 'transparent',
        stroke: 'none',
      }),
      itemSymbol(item, x, ys, { palette, spacing }),
    );
  });
  const shrinking = isShrunk ? Math.min(size[0] / whole[0], size[1] / whole[1]) : 1;
  return svg(
    isShrunk ? size : whole,
    palette,
    'The feed network, from the antennas to the radio',
    tag(
      'g',
      { transform: `scale(${shrinking.toFixed(4)})` },
      tag('g', { stroke: palette.muted }, wires),
      symbols,
    ),
  );
}

/** Where a wire leaves one strip, and where it enters the next. */
const onwardSymbol = ([x, y]: Point): Child => stroke(`M${x - 5} ${y - 4}l5 4l-5 4`);

const isCombiner = ({ kind }: SchematicItem): boolean => kind === 'combine' || kind === 'subarrays';

function itemSymbol(
  item: SchematicItem,
  x: number,
  ys: number[],
  { palette, spacing }: { palette: Palette; spacing: number },
): Child {
  const [y, top, bottom] = [ys[0], Math.min(...ys), Math.max(...ys)];
  const value = (at: Point, anchor = 'middle', text = item.label): Child =>
    label(at, text, { fill: 'currentColor', stroke: 'none', 'text-anchor': anchor });
  const box = (width: number, overhang: number, more = {}): Child =>
    tag('rect', {
      x: x - width / 2,
      y: top - overhang,
      width,
      height: bottom - top + 2 * overhang,
      fill: palette.background,
      ...more,
    });
  if (item.symbol === 'open') return [partSymbol('open', [x + PART_REACH, y]), value([x + 6, y - 11])];
  if (hangs(item))
    return [
      jointSymbol([x, y]),
      stroke(`M${x} ${y}v4m0 ${2 * PART_REACH}v3`),
      partSymbol(item.symbol!, [x, y + 4 + PART_REACH], true),
      groundSymbol([x, y + 7 + 2 * PART_REACH]),
      value([x + 9, y + 13], 'start'),
    ];
  switch (item.kind) {
    case 'series':
      return [
        box(2 * PART_REACH, 2, { stroke: 'none' }),
        partSymbol(item.symbol!, [x, y]),
        value([x, y - 13]),
      ];
    case 'bridge': {
      const middle = top + spacing / 2;
      return [
        ys.map((one) => jointSymbol([x, one])),
        stroke(
          `M${x} ${top}V${middle - PART_REACH}m0 ${2 * PART_REACH}V${bottom + (ys.length === 1 ? spacing / 2 + 14 : 0)}`,
        ),
        partSymbol(item.symbol!, [x, middle], true),
        value([x + 9, middle], 'start'),
      ];
    }
    case 'line':
      return [box(32, 3.5, { rx: 3.5 }), value([x, y - 13])];
    case 'block':
      return [box(28, 6), ys.map((one) => value([x, one], 'middle', 'S')), value([x, top - 13])];
    default:
      return [
        stroke(`M${x} ${top}V${bottom}`),
        ys.slice(1).map((one) => jointSymbol([x, one])),
        tag('circle', { cx: x, cy: y, r: 7, fill: palette.background }),
        value([x, y], 'middle', 'Σ'),
        value([x + 10, y + 11], 'start'),
      ];
  }
}
