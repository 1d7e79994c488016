import { max } from 'd3-array';
import { findAxisSets } from '../axisSets';
import { ImportError } from '../importError';
import { checkCellCount } from '../limits';
import { listed, padRow, type Table } from '../table';
import { chooseSeparator } from './chooseSeparator';
import { findHeader } from './findHeader';
import { commonFactor, factorOn, refuseCode } from './leftovers';
import { type Line, readLines } from './lines';
import { isUnitRow, numberedHeader, withUnits } from './headerRows';
import {
  resemblesRow,
  type Row,
  rowOf,
  type RowShape,
  shapeOf,
  typicalRow,
  unevenRow,
  withoutFooter,
} from './rowShape';

/** Reads separated text. `wanted` are column labels that identify the header when it names no axis. */
export function readText(text: string, wanted: string[], notes: string[], knownSeparator?: string): Table {
  const all = readLines(text);
  const factors = all.filter((line) => !line.isComment && factorOn(line.text) !== undefined);
  const lines = all.filter((line) => line.isComment || factorOn(line.text) === undefined);
  const separator = knownSeparator ?? chooseSeparator(lines);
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
    numberedHeader(likelyRows, notes) ??
    findHeader(above, { separator, typical, wanted, rows: likelyRows.map(({ cells }) => cells) });

  const start = header && !header.line.isComment ? header.line.number + 1 : first.line.number;
  const body = content.filter(({ line }) => line.number >= start && line.text !== header?.line.text);
  const hasUnitRow = header !== undefined && body.length > 1 && isUnitRow(body[0]);
  const labels = hasUnitRow ? withUnits(header.labels, body[0].cells, separator) : header?.labels;
  const rows = withoutFooter(body.slice(hasUnitRow ? 1 : 0), typical.shape);

  const used = new Set([header?.line, hasUnitRow && body[0].line, ...rows.map(({ line }) => line)]);
  const unused = lines.filter((line) => !used.has(line));
  const skipped = unused.filter(
    (line) => !line.isComment || looksCommentedOut(line, separator, typical.shape),
  );
  refuseCode(skipped, header ? [] : rows);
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
    remarks: [
      ...unused.map((line) => line.text),
      ...spareLabels,
      ...(rows[0].line.comment ? [rows[0].line.comment] : []),
    ],
    asides: rows.flatMap(({ line }) => line.comment || []),
    factor: commonFactor(factors, skipped, rows[0].line),
    mayBeNumbered: true,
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
      const row = rowOf(line, separator);
      checkCellCount((cellCount += row.cells.length));
      return row;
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

function looksCommentedOut(line: Line, separator: string, typical: RowShape): boolean {
  return /\d/.test(line.text) && resemblesRow(rowOf(line, separator).shape, typical);
}
