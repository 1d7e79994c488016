import Papa from 'papaparse';
import { majorNotes } from '../core/model/antennaArray';
import type { Study } from '../document/study';
import type { LinePlot } from '../views/linePlot';
import { allPairs, PAIR_COLUMNS } from '../views/pairTable';

export type CsvCell = string | number | null;

/** Without it, Excel reads UTF-8 in the local code page. Scripts trip on it, so plain ASCII goes without. */
const BYTE_ORDER_MARK = '\ufeff';

const TEXT_OPTIONS: Papa.UnparseConfig = {
  escapeFormulae: /^[=+\-@\t\r]/,
  // Some spreadsheets split at these too, which would let a formula start inside a name.
  quotes: (text: string) => /[;\t]/.test(text),
};

/**
 * CSV text, a line at a time with its line end. Numbers keep full precision and null is an empty cell.
 * Text that a spreadsheet would run as a formula gets a leading apostrophe. `names` are the users' texts
 * among the rows. Each of the `assumptions` heads a last column of ones, since readers do not agree on comment lines.
 */
export function* csvLines(
  header: string[],
  rows: Iterable<CsvCell[]>,
  { names = [], assumptions = [] }: { names?: string[]; assumptions?: string[] } = {},
): Iterable<string> {
  // A pair table repeats a few names millions of times.
  const escaped = new Map<string, string>();
  const format = (cell: CsvCell): string | number | null => {
    if (typeof cell !== 'string') return cell;
    if (!escaped.has(cell)) escaped.set(cell, Papa.unparse([[cell]], TEXT_OPTIONS));
    return escaped.get(cell)!;
  };
  const titles = [...header, ...assumptions.map((note) => `Assumption: ${note}`)];
  const isAscii = [...titles, ...names].every((text) => /^\p{ASCII}*$/u.test(text));
  yield `${isAscii ? '' : BYTE_ORDER_MARK}${titles.map(format).join(',')}\n`;
  for (const row of rows) yield `${row.map(format).join(',')}${',1'.repeat(assumptions.length)}\n`;
}

export function pairsCsv(study: Study): Iterable<string> {
  return csvLines(PAIR_COLUMNS, allPairs(study), {
    names: study.labels,
    assumptions: majorNotes(study.array, 'correlation'),
  });
}

/** A column for each curve. Where curves were sampled at different x, the others' cells are empty. */
export function plotCsv({ x, y, series, assumptions }: LinePlot): Iterable<string> {
  const rows = new Map<number, CsvCell[]>();
  series.forEach((curve, column) => {
    curve.x.forEach((at, i) => {
      const row = rows.get(at) ?? series.map(() => null);
      row[column] = curve.y[i];
      rows.set(at, row);
    });
  });
  const sorted = [...rows].sort(([a], [b]) => a - b).map(([at, cells]) => [at, ...cells]);
  return csvLines([x.label, ...series.map(({ label }) => `${y.label} ${label}`)], sorted, { assumptions });
}
