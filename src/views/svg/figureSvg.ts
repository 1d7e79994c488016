import { range } from 'd3-array';
import { drawingSvg } from '../drawing/drawing';
import type { DrawingFigure } from '../drawing/options';
import type { Schematic } from '../feed/schematic';
import { schematicSvg } from '../feed/schematicSvg';
import type { HeatmapFigure } from '../heatmapImage';
import type { Plot } from '../plotSet';
import { quantityInfo } from '../quantities';
import type { RenderTarget } from './colourBar';
import { label, svg, textWidth } from './frame';
import { heatmapSvg } from './heatmapSvg';
import { linePlotSvg } from './linePlotSvg';
import { mapSvg } from './mapSvg';
import { tag, type Child, type Markup, type Point } from './markup';
import { polarSvg } from './polarSvg';
import { smithSvg } from './smithSvg';
import { surfaceSvg } from './surfaceSvg';

export type Figure = Plot | HeatmapFigure | DrawingFigure | { kind: 'feed'; schematic: Schematic };

/** Any figure, with the words that go above and below it. */
export function figureSvg(
  figure: Figure,
  size: Point,
  target: RenderTarget,
): { markup: Markup; title: string; note?: string } {
  const { palette } = target;
  if (figure.kind === 'heatmap') {
    const { markup, key } = heatmapSvg(figure, size, target);
    return { markup, title: `${quantityInfo(figure.view.quantity).label} between the elements`, note: key };
  }
  if (figure.kind === 'feed') {
    const markup = schematicSvg(figure.schematic, { size, palette, isShrunk: true });
    return { markup, title: 'The feed network', note: figure.schematic.note };
  }
  if (figure.kind === 'drawing') {
    const { projection } = figure.viewpoint;
    const title = projection === '3d' ? 'The array' : `The array from the ${projection}`;
    return { markup: drawingSvg(figure.scene, { ...figure, size, palette }), title };
  }
  const markup =
    figure.kind === 'map'
      ? mapSvg(figure, size, target)
      : figure.kind === 'surface'
        ? surfaceSvg(figure, size, target)
        : figure.kind === 'smith'
          ? smithSvg(figure, size, palette)
          : (figure.polar ? polarSvg : linePlotSvg)(figure, size, palette);
  return { markup, title: figure.title, note: figure.note };
}

/** Figures that are saved as one picture. */
export interface ExportFigure {
  name: string;
  /** The array, the frequency and the channel. */
  conditions: string;
  figures: Figure[];
  notes: string[];
}

const MARGIN = 14;
const LINE = 14;

function wrapped(text: string | undefined, pixels: number, fontSize: number): string[] {
  const lines: string[] = [];
  for (const word of text?.split(' ') ?? []) {
    if (lines.length > 0 && textWidth(`${lines.at(-1)} ${word}`, 0.92 * fontSize) <= pixels)
      lines[lines.length - 1] += ` ${word}`;
    else if (word) lines.push(word);
  }
  return lines;
}

/** A file of its own, on the paper's background, that says what it shows. */
export function exportFigureSvg(
  { name, conditions, figures, notes }: ExportFigure,
  target: RenderTarget,
): string {
  const { palette } = target;
  const columns = figures.length > 1 ? 2 : 1;
  const isTall = figures[0].kind ? figures[0].kind !== 'feed' : figures[0].polar;
  const size: Point = columns > 1 ? [400, 260] : [540, isTall ? 420 : 330];
  const width = columns * size[0] + (columns + 1) * MARGIN;
  const lines = (texts: string[], x: number, y: number, look = {}): Child =>
    texts.map((text, row) => label([x, y + LINE * (row + 0.5)], text, { 'text-anchor': 'start', ...look }));
  const muted = { fill: palette.muted };
  const heading = wrapped(name, width - 2 * MARGIN, 15);
  const about = wrapped(conditions, width - 2 * MARGIN, 11);
  const parts = [
    lines(heading, MARGIN, MARGIN, { 'font-size': 13, 'font-weight': 'bold' }),
    lines(about, MARGIN, MARGIN + LINE * heading.length + 3, muted),
  ];
  let top = MARGIN + LINE * (heading.length + about.length) + 12;
  const drawn = figures.map((figure) => figureSvg(figure, size, target));
  for (const first of range(0, drawn.length, columns)) {
    const row = drawn
      .slice(first, first + columns)
      .map((one) => ({ ...one, below: wrapped(one.note, size[0], 11) }));
    row.forEach(({ markup, title, below }, column) => {
      const left = MARGIN + column * (size[0] + MARGIN);
      parts.push(
        lines([title], left, top, { 'font-weight': 'bold' }),
        tag('g', { transform: `translate(${left} ${top + LINE + 3})` }, markup),
        lines(below, left, top + LINE + size[1] + 5, muted),
      );
    });
    top += size[1] + LINE * (2 + Math.max(...row.map(({ below }) => below.length)));
  }
  const unsaid = notes.filter((note) => !drawn.some((one) => one.note?.includes(note)));
  const footer = unsaid.flatMap((note) => wrapped(note, width - 2 * MARGIN, 11));
  const height = Math.ceil(top + (footer.length > 0 ? LINE * footer.length + MARGIN : 0));
  const background = tag('rect', { width, height, fill: palette.background });
  return `${svg([width, height], palette, name, tag('title', {}, name), background, parts, lines(footer, MARGIN, top, muted)).text}\n`;
}
