import { max } from 'd3-array';
import { findAxisSets } from '../axisSets';
import { areWholeNumbers } from '../columnKinds';
import { ImportError } from '../importError';
import { readLabel } from '../labels';
import { checkCellCount, MAX_ELEMENTS, tooManyElements } from '../limits';
import { isMissingNumber, isNumber } from '../numberText';
import { type Cell, listed, padRow, type Table } from '../table';
import { chooseSeparator } from './chooseSeparator';
import { findHeader, type Header } from './findHeader';
import { type Line, readLines } from './lines';
import { resemblesRow, type RowShape, shapeOf, typicalRow } from './rowShape';
import { isSpacing, splitLine } from './splitLine';

interface Row {
  line: Line;
  cells: Cell[];
  shape: RowShape;
}

const SUMMARY_LABEL = /^(totals?|sum|summe|gesamt|mean|average|mittelwert):?$/i;

/** Reads separated text. `wanted` are column labels that identify the header when it names no axis. */
export function readText(text: string, wanted: string[], notes: string[]): Table {
  const lines = readLines(text);
  const separator = chooseSeparator(lines);
  const content = splitRows(lines, separator);
  const typical = typicalRow(content) ?? rowUnderAxes(content);
  if (!typical) {
    throw new ImportError('Found no positions. Expected a row of two or three numbers for each element.');
  }

  const isRow = ({ shape }: Row): boolean => resemblesRow(shape, typical.shape);
  const first = firstRow(content, typical);
  const likelyRows = content.filter((row) => row.line.number >= first.line.number && isRow(row));
  const above = lines.filter(({ number }) => number < first.line.number);
  const header =
    numberedHeader(likelyRows) ??
    findHeader(above, { separator, typical, wanted, rows: likelyRows.map(({ cells }) => cells) });

  const start = header && !header.line.isComment ? header.line.number + 1 : first.line.number;
  const body = content.filter(({ line }) => line.number >= start && line.text !== header?.line.text);
  const hasUnitRow = header !== undefined && body.length > 1 && isUnitRow(body[0]);
  const labels = hasUnitRow ? withUnits(header.labels, body[0].cells, separator) : header?.labels;
  const rows = withoutFooter(body.slice(hasUnitRow ? 1 : 0), typical.shape);

  const used = new Set([
    header?.line,
    hasUnitRow ? body[0].line : undefined,
    ...rows.map(({ line }) => line),
  ]);
  const unused = lines.filter((line) => !used.has(line));
  const skipped = unused.filter(
    (line) => !line.isComment || looksCommentedOut(line, separator, typical.shape),
  );
  if (skipped.length > 0) {
    const numbers = listed(skipped.map(({ number }) => number));
    notes.push(
      `Skipped ${skipped.length > 1 ? 'lines' : 'line'} ${numbers}: a title, a comment or a footer.`,
    );
  }

  const width = Math.max(max(rows, ({ shape }) => shape.width) ?? 0, shapeOf(labels ?? []).width);
  // Words after the last column, as in "# x y z, all in mm", are a remark.
  const spareLabels =
    header && header.labels.length > typical.shape.width && header.line.isComment ? [header.line.text] : [];
  checkCellCount(width * rows.length);
  return {
    header: labels,
    rows: rows.map(({ cells }) => padRow(cells, width)),
    remarks: [...unused.map((line) => line.text), ...spareLabels],
    headerDoubt: header?.doubt,
    hasSemicolons: separator === ';',
    unevenRow: unevenRow(rows, typical, separator),
  };
}

function splitRows(lines: Line[], separator: string): Row[] {
  let cellCount = 0;
  return lines
    .filter(({ isComment }) => !isComment)
    .map((line) => {
      const cells = splitLine(line, separator);
      if (cells.length > 4 * MAX_ELEMENTS + 1) throw tooManyElements();
      checkCellCount((cellCount += cells.length));
      return { line, cells, shape: shapeOf(cells) };
    });
}

function namesAxes({ cells, shape }: Row): boolean {
  return shape.numbers === 0 && findAxisSets(cells.map(({ text }) => text)).length > 0;
}

/** When no row is readable, the one under the header still gets its bad cell named. */
function rowUnderAxes(content: Row[]): Row | undefined {
  const header = content.findIndex(namesAxes);
  return header < 0 ? undefined : content[header + 1];
}

function firstRow(content: Row[], typical: Row): Row {
  // Numbers above a full header, such as an origin, are not elements.
  const header = content.findIndex((row) => row.shape.width >= typical.shape.width && namesAxes(row));
  const below = content.slice(header + 1);
  const isTypical = ({ shape }: Row): boolean =>
    shape.width === typical.shape.width && shape.numbers === typical.shape.numbers;
  const candidates = below.some(isTypical) ? below : content;
  let first = candidates.findIndex(isTypical);
  while (first > 0 && resemblesRow(candidates[first - 1].shape, typical.shape)) first--;
  return candidates[first];
}

/** pandas labels unnamed columns 0, 1, 2, and leaves the cell above its index empty. */
function numberedHeader(rows: Row[]): Header | undefined {
  if (rows.length < 2) return undefined;
  const [{ line, cells }, next] = rows;
  const hasIndex = cells[0].text === '' && next.cells[0].text !== '';
  const counts = cells.slice(hasIndex ? 1 : 0).every(({ text }, i) => text === String(i));
  const othersHaveDecimals = rows
    .slice(1)
    .every((row) => row.cells.every((cell) => !areWholeNumbers([cell])));
  return counts && (hasIndex || othersHaveDecimals) ? { line, labels: cells } : undefined;
}

function isUnitRow({ cells, shape }: Row): boolean {
  const isUnit = ({ text }: Cell): boolean => readLabel(text).unit !== undefined || readLabel(text).isAngle;
  return shape.numbers === 0 && cells.filter(isUnit).length >= 2;
}

function withUnits(labels: Cell[], units: Cell[], separator: string): Cell[] {
  // Spaces leave no empty cell under the name column, so the units start at the first axis.
  const firstAxis = labels.findIndex(({ text }) => readLabel(text).axis !== undefined);
  const shift = isSpacing(separator) && units.length < labels.length ? Math.max(firstAxis, 0) : 0;
  return labels.map((label, i) => ({
    ...label,
    text: `${label.text} ${units[i - shift]?.text ?? ''}`.trim(),
  }));
}

function withoutFooter(rows: Row[], typical: RowShape): Row[] {
  const isSummary = ({ cells }: Row): boolean => SUMMARY_LABEL.test(cells[0].text);
  const last = rows.findLastIndex((row) => resemblesRow(row.shape, typical) && !isSummary(row));
  const footer = rows.findIndex(
    (row, i) => i > Math.max(last, 0) && (isSummary(row) || isFootnote(row, typical)),
  );
  return footer < 0 ? rows : rows.slice(0, footer);
}

/** A last row that has lost its numbers is not a footnote: it has to be reported. */
function isFootnote({ line, cells, shape }: Row, typical: RowShape): boolean {
  const opening = cells[0].text;
  if (isNumber(opening) && shape.words === 0) return false;
  if (cells.some(({ text }) => isMissingNumber(text))) return false;
  if (line.followsBlank || /:|\S\s+\S+\s+\S/.test(opening.slice(0, 200))) return true;
  return shape.width !== typical.width && shape.words > typical.words;
}

function looksCommentedOut(line: Line, separator: string, typical: RowShape): boolean {
  return /\d/.test(line.text) && resemblesRow(shapeOf(splitLine(line, separator)), typical);
}

/** A lost or extra number moves its neighbours into the wrong columns. Extra words at the end do not. */
function unevenRow(rows: Row[], typical: Row, separator: string): ImportError | undefined {
  const lastNumber = typical.cells.findLastIndex(({ text }) => isNumber(text));
  const uneven = rows.find(({ cells, shape }) => {
    if (cells.length === typical.cells.length || shape.width === typical.shape.width) return false;
    const hasExtraNumber = isNumber(cells[typical.shape.width]?.text ?? '');
    return (
      hasExtraNumber ||
      (shape.numbers < typical.shape.numbers && (isSpacing(separator) || cells.length <= lastNumber + 1))
    );
  });
  if (!uneven) return undefined;
  const { line, column } =
    uneven.cells[Math.min(uneven.shape.width - 1, typical.shape.width)] ?? uneven.cells[0];
  return new ImportError(
    `Line ${line} has ${uneven.shape.width} cells, but line ${typical.line.number} has ${typical.shape.width}.`,
    { line, column },
  );
}
