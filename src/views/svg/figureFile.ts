import { max, range } from 'd3-array';
import { foldedSchematic } from '../feed/foldedSchematic';
import { BARE_PALETTE } from '../palette';
import type { RenderTarget } from './colourBar';
import { captionLines, panelLetter, unsaidNotes, type FigureWords } from './figureCaption';
import { MILLIMETRES_PER_POINT, type FigureStyle } from './figureStyle';
import { figureSvg, type ExportFigure, type Figure } from './figureSvg';
import { FONT_SIZE, label, svgAttributes, textWidth } from './frame';
import { tag, type Child, type Point } from './markup';
import { printedHeight } from './printedHeight';

/** A figure as a file of its own. */
export interface FigureFile {
  svg: string;
  /** Its printed width and height, where a width was stated. */
  millimetres?: Point;
  /** What a bare figure leaves out. Any other says it all itself. */
  caption: string[];
  warnings: string[];
}

type Panel = FigureWords & { markup: Child; height: number };

const GAP = 14;
const LINE = 14;
// Every figure is drawn in the units that make its type 8 pt, so a width changes the layout and not the scale.
const MILLIMETRES_PER_UNIT = (8 * MILLIMETRES_PER_POINT) / FONT_SIZE;
const NARROWEST_PANEL = 270;
const PAGE_MILLIMETRES = 240;

/** A word that is longer than a line, such as a file's name, is broken. */
function wrapped(text: string | undefined, pixels: number, fontSize: number): string[] {
  const letters = Math.floor(pixels / textWidth(' ', 0.92 * fontSize));
  const lines: string[] = [];
  for (const word of text?.match(new RegExp(`[^ ]{1,${letters}}`, 'gu')) ?? []) {
    if (lines.length > 0 && `${lines.at(-1)} ${word}`.length <= letters)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

const lines = (texts: string[], x: number, y: number, look = {}): Child =>
  texts.map((text, row) => label([x, y + LINE * (row + 0.5)], text, { 'text-anchor': 'start', ...look }));

function layoutOf(
  figures: Figure[],
  { isBare, millimetres }: FigureStyle,
): { width: number; margin: number; columns: number; panelWidth: number; screenHeight?: number } {
  const isSeveral = figures.length > 1;
  if (!millimetres) {
    const isTall = figures[0].kind ? figures[0].kind !== 'feed' : figures[0].polar;
    const [columns, panelWidth, screenHeight] = isSeveral ? [2, 400, 260] : [1, 540, isTall ? 420 : 330];
    return { width: columns * (panelWidth + GAP) + GAP, margin: GAP, columns, panelWidth, screenHeight };
  }
  const [width, margin] = [millimetres / MILLIMETRES_PER_UNIT, isBare ? 0 : 2];
  const columns = isSeveral && width >= 2 * NARROWEST_PANEL + GAP ? 2 : 1;
  return { width, margin, columns, panelWidth: (width - 2 * margin - (columns - 1) * GAP) / columns };
}

function panelOf(
  figure: Figure,
  width: number,
  fixedHeight: number | undefined,
  target: RenderTarget,
): Panel {
  const sized = (height: number): Panel => ({ ...figureSvg(figure, [width, height], target), height });
  if (fixedHeight) return sized(fixedHeight);
  return figure.kind === 'feed'
    ? { ...sized(width), ...foldedSchematic(figure.schematic, width, target.palette) }
    : sized(Math.ceil(printedHeight(figure, width, target.palette)));
}

export function figureFileOf(
  exported: ExportFigure,
  given: RenderTarget,
  style: FigureStyle = {},
): FigureFile {
  const { name, conditions, figures, notes } = exported;
  const { isBare } = style;
  const target = isBare ? { ...given, palette: BARE_PALETTE } : given;
  const { palette } = target;
  const { width, margin, columns, panelWidth, screenHeight } = layoutOf(figures, style);
  const panels = figures.map((figure) => panelOf(figure, panelWidth, screenHeight, target));
  const words = (text: string | undefined, pixels: number, fontSize = FONT_SIZE): string[] =>
    isBare ? [] : wrapped(text, pixels, fontSize);
  const muted = { fill: palette.muted };

  const [heading, about] = [words(name, width - 2 * margin, 15), words(conditions, width - 2 * margin)];
  const parts = [
    lines(heading, margin, margin, { 'font-size': 13, 'font-weight': 'bold' }),
    lines(about, margin, margin + LINE * heading.length + 3, muted),
  ];
  let top = isBare ? 0 : margin + LINE * (heading.length + about.length) + 12;
  for (const first of range(0, panels.length, columns)) {
    const row = panels.slice(first, first + columns).map((one) => ({
      ...one,
      above: words(one.title, panelWidth, 13),
      below: words(one.note, panelWidth),
    }));
    const start = top + (isBare ? 0 : LINE * max(row, ({ above }) => above.length)! + 3);
    const tallest = max(row, ({ height }) => height)!;
    const isLettered = Boolean(isBare) && panels.length > 1;
    row.forEach(({ markup, height, above, below }, column) => {
      const left = margin + column * (panelWidth + GAP);
      parts.push(
        lines(above, left, top, { 'font-weight': 'bold' }),
        // Panels side by side stand on one line, whatever their legends need above.
        tag('g', { transform: `translate(${left.toFixed(2)} ${start + tallest - height})` }, markup),
        lines(below, left, start + tallest + 2, muted),
        isLettered && label([left + panelWidth / 2, start + tallest + LINE / 2], panelLetter(first + column)),
      );
    });
    const under = isBare
      ? Number(isLettered) * (LINE + 4)
      : LINE * max(row, ({ below }) => below.length)! + 11;
    top = start + tallest + under;
  }
  const footer = unsaidNotes(notes, panels).flatMap((note) => words(note, width - 2 * margin));
  const height = Math.ceil(top + (footer.length > 0 ? LINE * footer.length + margin : 0));

  const caption = isBare ? captionLines(exported, panels) : [];
  const millimetres: Point | undefined = style.millimetres
    ? [style.millimetres, Number((height * MILLIMETRES_PER_UNIT).toFixed(2))]
    : undefined;
  const root = tag(
    'svg',
    {
      ...svgAttributes([Number(width.toFixed(2)), height], palette, name),
      ...(millimetres && { width: `${millimetres[0]}mm`, height: `${millimetres[1]}mm` }),
    },
    tag('title', {}, name),
    isBare && tag('desc', {}, caption.join(' ')),
    tag('rect', { width, height, fill: palette.background }),
    parts,
    lines(footer, margin, top, muted),
  );
  const printed = Math.round(millimetres?.[1] ?? 0);
  const warnings =
    panels.length > 1 && printed > PAGE_MILLIMETRES
      ? [
          `These ${panels.length} plots are ${printed} mm tall, which may not fit a page. Each can be saved alone.`,
        ]
      : [];
  return { svg: `${root.text}\n`, millimetres, caption, warnings };
}
