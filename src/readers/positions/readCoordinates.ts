import type { ImportError, ImportQuestion } from './importError';
import { type DecimalMark, readNumber } from './numberText';
import { type Cell, cellError, columnCells, excerpt, type Table } from './table';

const DECIMAL_QUESTION: ImportQuestion = {
  option: 'decimal',
  prompt: 'Which mark comes before the decimals?',
  choices: [
    { label: 'Point: 1,500.25', value: 'point' },
    { label: 'Comma: 1.500,25', value: 'comma' },
  ],
};

/** The three coordinates of every row, as written. An axis without a column is 0. */
export function readCoordinates(
  table: Table,
  columns: (number | undefined)[],
  requestedMark: DecimalMark | undefined,
  notes: string[],
): number[][] {
  const cells = columns.flatMap((column) => (column === undefined ? [] : columnCells(table, column)));
  const mark = requestedMark ?? evidentMark(cells, table);
  if (cells.some(({ text }) => text.includes(','))) {
    notes.push(mark === 'point' ? 'Read commas in numbers as thousands separators.' : 'Read decimal commas.');
  }

  const valueOf = (cell: Cell, column: number): number => {
    const readings = (mark ? [mark] : (['point', 'comma'] as const)).flatMap(
      (each) => readNumber(cell.text, each) ?? [],
    );
    const fail = (problem: string, question?: ImportQuestion): ImportError =>
      cellError(table, cell, column, problem, question);
    if (cell.text === '') throw fail('the value is missing');
    if (!Number.isFinite(readings[0])) throw fail(`"${excerpt(cell.text)}" is not a finite number`);
    if (new Set(readings).size > 1)
      throw fail(`"${cell.text}" could be ${readings.join(' or ')}`, DECIMAL_QUESTION);
    return readings[0];
  };
  const positions = table.rows.map((row) =>
    [0, 1, 2]
      .map((axis) => columns[axis])
      .map((column) => (column === undefined ? 0 : valueOf(row[column], column))),
  );
  if (table.unevenRow) throw table.unevenRow;
  return positions;
}

/** The mark that the unambiguous cells use; undefined when they use both, or none and it matters. */
function evidentMark(cells: Cell[], table: Table): DecimalMark | undefined {
  const needs = (mark: DecimalMark, other: DecimalMark): boolean =>
    cells.some(({ text }) => readNumber(text, mark) !== undefined && readNumber(text, other) === undefined);
  const [point, comma] = [needs('point', 'comma'), needs('comma', 'point')];
  if (point !== comma) return point ? 'point' : 'comma';
  return point || table.hasSemicolons || cells.some(({ text }) => text.includes(',')) ? undefined : 'point';
}
