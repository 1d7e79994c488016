import { isMissingNumber, isNumber } from './numberText';
import { type Cell, columnCells, columnIndices, type Table } from './table';

/** Columns that are mostly numbers: a few bad cells must be reported, not turn the column into names. */
export function numericColumns(table: Table): number[] {
  return columnIndices(table).filter((column) => {
    const filled = columnCells(table, column).filter(({ text }) => text !== '');
    const numbers = filled.filter(({ text }) => isNumber(text)).length;
    const gaps = filled.filter(({ text }) => isMissingNumber(text)).length;
    return numbers > 0 && 2 * (numbers + gaps) >= filled.length;
  });
}

export function areWholeNumbers(cells: Cell[]): boolean {
  return cells.every(({ text }) => /^[+-]?\d+$/.test(text));
}

/** Whether the cells count up from 0 or 1. */
export function isCounter(cells: Cell[]): boolean {
  const counts = (start: number): boolean => cells.every(({ text }, i) => text && Number(text) === start + i);
  return cells.length > 1 && (counts(0) || counts(1));
}

export function isConstant(cells: Cell[]): boolean {
  return cells.every(({ text }) => text === cells[0].text);
}

export function areDistinct(texts: string[]): boolean {
  return new Set(texts).size === texts.length;
}

/** Whether a header is only what a program makes up, such as `Var1, Var2` or `0, 1, 2`. */
export function isPlaceholderHeader(labels: string[]): boolean {
  return labels.every((label) =>
    /^((var|v|col|column|field|pos|positions?|unnamed:)?[ _]?\d+)?$/i.test(label),
  );
}

/** Whether the first column is the unlabelled index that pandas writes beside numbered columns. */
export function hasPandasIndex(table: Table): boolean {
  return table.header?.[0].text === '' && table.header[1]?.text === '0' && isCounter(columnCells(table, 0));
}
