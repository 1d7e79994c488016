import { ImportError, type ImportQuestion } from './importError';

/** A trimmed value and the 1-based place where it starts in the file. */
export interface Cell {
  text: string;
  line: number;
  column: number;
}

/** What every reader produces, whatever the file's format. */
export interface Table {
  header?: Cell[];
  /** Equally long, and never empty. */
  rows: Cell[][];
  /** Titles, comments and metadata, which may state the unit or the frequency. */
  remarks: string[];
  /** Remarks on other things, which are only grounds for a warning. */
  asides?: string[];
  /** The variable or the key that holds the list. */
  listName?: string;
  /** The numbers were worked out, and are not those in the text. */
  isScaled?: boolean;
  /** What every number is still to be multiplied by. */
  factor?: number;
  /** There is a sign that elements are columns, should the shape allow both. */
  mayBeTurned?: boolean;
  /** A column may only number the rows, as it seldom does in a script's list. */
  mayBeNumbered?: boolean;
  /** Some rows may be other things than elements. */
  mayHoldOthers?: boolean;
  /** A name that the file gives the whole array. */
  title?: string;
  /** Why the header cannot be trusted to name the columns. */
  headerDoubt?: string;
  /** Semicolons separate the cells, as in the locales that write 1.500 for 1500. */
  hasSemicolons?: boolean;
  /** A row has lost or gained a cell. Reported after bad coordinates, whose message is more exact. */
  unevenRow?: Error;
}

export function columnCells(table: Table, column: number): Cell[] {
  return table.rows.map((row) => row[column]);
}

export function columnIndices(table: Table): number[] {
  return table.rows[0].map((_, column) => column);
}

export function headerLabels(table: Table): string[] {
  return columnIndices(table).map((column) => table.header?.[column]?.text ?? '');
}

/** How messages refer to a column: by its label, or else by its number. */
export function columnName(table: Table, column: number): string {
  return excerpt(table.header?.[column]?.text || String(column + 1));
}

export function cellError(
  table: Table,
  cell: Cell,
  column: number,
  problem: string,
  question?: ImportQuestion,
): ImportError {
  return new ImportError(`Line ${cell.line}, column ${columnName(table, column)}: ${problem}.`, {
    ...cell,
    question,
  });
}

/** Fills a row up with empty cells that point just past its end. */
export function padRow(row: Cell[], width: number): Cell[] {
  const last = row[row.length - 1];
  const empty = { text: '', line: last.line, column: last.column + last.text.length };
  return Array.from({ length: width }, (_, column) => row[column] ?? empty);
}

/** Shortens the file's text for a one-line message. */
export function excerpt(text: string): string {
  return (text.length > 40 ? `${text.slice(0, 39)}…` : text).replace(/\p{Cc}/gu, ' ');
}

/** Joins a list for a message, cutting a long one short. */
export function listed(items: (string | number)[]): string {
  return items.length > 8 ? `${items.slice(0, 6).join(', ')} and ${items.length - 6} more` : items.join(', ');
}
