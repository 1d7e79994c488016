import Papa from 'papaparse';

export type CsvCell = string | number | null;

/** Without it, Excel reads UTF-8 in the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

const TEXT_OPTIONS: Papa.UnparseConfig = {
  escapeFormulae: /^[=+\-@\t\r]/,
  // Some spreadsheets split at these too, which would let a formula start inside a name.
  quotes: (text: string) => /[;\t]/.test(text),
};

/**
 * CSV text, a line at a time with its line end. Numbers keep full precision and null is an empty cell.
 * Text that a spreadsheet would run as a formula gets a leading apostrophe.
 */
export function* csvLines(header: string[], rows: Iterable<CsvCell[]>): Iterable<string> {
  // A pair table repeats a few names millions of times.
  const escaped = new Map<string, string>();
  const format = (cell: CsvCell): string | number | null => {
    if (typeof cell !== 'string') return cell;
    if (!escaped.has(cell)) escaped.set(cell, Papa.unparse([[cell]], TEXT_OPTIONS));
    return escaped.get(cell)!;
  };
  yield `${BYTE_ORDER_MARK}${header.map(format).join(',')}\n`;
  for (const row of rows) yield `${row.map(format).join(',')}\n`;
}
