import { max, min } from 'd3-array';
import { findAxisSets } from '../axisSets';
import { areWholeNumbers, isCounter } from '../columnKinds';
import { readLabel } from '../labels';
import { isNumber } from '../numberText';
import type { Cell } from '../table';
import type { Line } from './lines';
import { type RowShape, shapeOf } from './rowShape';
import { isSpacing, splitHeader, splitLine } from './splitLine';

export interface Header {
  line: Line;
  labels: Cell[];
  doubt?: string;
}

/** What a header has to fit. */
export interface Body {
  separator: string;
  rows: Cell[][];
  typical: { cells: Cell[]; shape: RowShape };
  /** The labels that the caller asked for by name. */
  wanted: string[];
}

const PROSE_WORD = /^(and|the|of|are|is|to|with|for|towards?|points?|along)$/i;
const SEARCHED_LINES = 200;

/** The header among the lines above the first row. A plain line beats a comment, and a near one a far one. */
export function findHeader(above: Line[], body: Body): Header | undefined {
  const nearestFirst = above
    .filter(({ text }) => /\p{L}/u.test(text))
    .slice(-SEARCHED_LINES)
    .reverse();
  const plain = nearestFirst.filter(({ isComment }) => !isComment);
  for (const line of [...plain, ...nearestFirst.filter(({ isComment }) => isComment)]) {
    const header = fittedHeader(line, body);
    if (header) return header;
  }
  return plain.length > 0 ? unfamiliarHeader(plain[0], body) : undefined;
}

function fittedHeader(line: Line, body: Body): Header | undefined {
  const introduction = /^\s*(format|columns?|fields|header)\s*[:=]/i;
  const bare = { ...line, text: line.text.replace(introduction, (found) => ' '.repeat(found.length)) };
  const aligned =
    isSpacing(body.separator) && body.rows.length > 1 ? alignedLabels(bare, body.rows) : undefined;
  if (aligned && coordinateColumns(aligned, body.wanted).length > 0) return { line, labels: aligned };
  for (const separator of new Set([',', body.separator, ' '])) {
    const labels = splitHeader(bare, separator);
    const texts = labels.map(({ text }) => text);
    const columns = coordinateColumns(labels, body.wanted);
    if (columns.length === 0) continue;
    const isProse = texts.slice(1, Math.max(...columns)).some((text) => PROSE_WORD.test(text));
    if (isProse || columns.some((column) => isSentence(texts[column]))) continue;
    const isCertain = !line.isComment && separator === body.separator;
    const header = alignedHeader({ line, labels }, columns, body, isCertain);
    if (header) return header;
  }
  return undefined;
}

/** "x points east" or "lat = -30.7" describes the frame; it does not label a column. */
function isSentence(text: string): boolean {
  return /[=:]|\d\.\d/.test(text) || readLabel(text).words.length > 5;
}

function coordinateColumns(labels: Cell[], wanted: string[]): number[] {
  const texts = labels.map(({ text }) => text);
  const requested = wanted.map((name) =>
    texts.findIndex((text) => text.toLowerCase() === name.toLowerCase()),
  );
  if (requested.length > 0 && !requested.includes(-1)) return requested;
  const named = findAxisSets(texts)[0]?.columns.filter((column) => column !== undefined);
  return named ?? [];
}

/** Lines the labels up with the cells, when the header has more or fewer words than the rows. */
function alignedHeader(
  header: Header,
  columns: number[],
  body: Body,
  isCertain: boolean,
): Header | undefined {
  const { cells, shape } = body.typical;
  const { line, labels } = header;
  const missing = shape.width - labels.length;
  const fits = (shift: number): boolean => columns.every((i) => isNumber(cells[i + shift]?.text ?? ''));
  const blank = { ...labels[0], text: '' };
  const doubt = `The header on line ${line.number} does not fit the rows, which have ${shape.width} cells.`;

  // R and pandas leave the index column without a label.
  const startsWithIndex = !isNumber(cells[0].text) || isCounter(body.rows.map((row) => row[0]));
  if (missing === 1 && startsWithIndex && fits(1) && !hasSplitDecimals(body)) {
    // A comment may just as well leave out the last column.
    const isUnclear = line.isComment && fits(0);
    return isUnclear ? { ...header, doubt } : { line, labels: [blank, ...labels] };
  }
  // A name over the index, with the names in the next column, shows that every label is one place off.
  const isShifted =
    /^name$/i.test(labels[0].text) && isCounter(body.rows.map((row) => row[0])) && !isNumber(cells[1].text);
  if (isShifted && isSpacing(body.separator))
    return { ...header, doubt: `The labels on line ${line.number} do not stand over their columns.` };
  if (isCertain && (missing === 0 || (missing < 0 && !isSpacing(body.separator)))) return header;

  const numeric = cells.flatMap(({ text }, column) => (isNumber(text) ? [column] : []));
  if (fits(0) && (missing >= 0 || columns.includes(numeric[0]) || !isNumber(cells[0].text))) {
    // The columns without a label may just as well come before the coordinates.
    const mayShift = cells.some((_, shift) => shift > 0 && shift <= missing && fits(shift));
    const hasSurplusNumbers = isCertain && numeric.some((column) => column >= labels.length);
    return mayShift || hasSurplusNumbers ? { ...header, doubt } : header;
  }
  if (numeric.length === columns.length) {
    const inOrder = columns.toSorted((a, b) => a - b);
    return { line, labels: cells.map((_, column) => labels[inOrder[numeric.indexOf(column)]] ?? blank) };
  }
  return isCertain ? { ...header, doubt } : undefined;
}

/** Unquoted decimal commas in a comma-separated file look like extra columns of whole numbers. */
function hasSplitDecimals({ separator, rows }: Body): boolean {
  return separator === ',' && rows.every(areWholeNumbers);
}

/** A line of words just as wide as the rows is a header even when none of them is an axis. */
function unfamiliarHeader(line: Line, { separator, typical }: Body): Header | undefined {
  const labels = splitHeader(line, separator);
  const { width, numbers, words } = shapeOf(labels);
  if (width === 1 && /^[xyz]\b\W*\w*\W*$/i.test(labels[0].text.slice(0, 20))) {
    return { line, labels, doubt: `The header on line ${line.number} names only one coordinate.` };
  }
  const fits =
    numbers === 0 &&
    words > 1 &&
    !/[=:]$|\d[×x]\d/.test(line.text.trimEnd()) &&
    width === typical.shape.width;
  return fits ? { line, labels } : undefined;
}

/**
 * The labels by the columns that they stand over, where the header is laid out with wide gaps and leaves a
 * column without one. Counting words would then shift them.
 */
function alignedLabels(line: Line, rows: Cell[][]): Cell[] | undefined {
  const labels = splitLine(line, '  ');
  const width = rows[0].length;
  if (
    line.text.includes('\t') ||
    labels.length < 2 ||
    labels.length >= width ||
    rows.some((row) => row.length !== width)
  )
    return undefined;
  const extents = rows[0].map((_, i) => [
    min(rows, (row) => row[i].column)!,
    max(rows, (row) => row[i].column + row[i].text.length)!,
  ]);
  const under = labels.map(({ column, text }) =>
    extents.flatMap(([start, end], i) => (column < end && column + text.length > start ? [i] : [])),
  );
  const columns = under.flat();
  if (under.some((found) => found.length !== 1) || new Set(columns).size < labels.length) return undefined;
  const startsWithIndex = !isNumber(rows[0][0].text) || isCounter(rows.map(([first]) => first));
  if (columns[0] === 0 || !startsWithIndex) return undefined;
  return rows[0].map((cell, i) => labels[columns.indexOf(i)] ?? { ...cell, text: '' });
}
