import { greatest, groups } from 'd3-array';
import { isNumber } from '../numberText';
import type { Cell } from '../table';
import type { Line } from './lines';
import { splitLine } from './splitLine';

export interface RowShape {
  /** Cells up to the last filled one. */
  width: number;
  numbers: number;
  words: number;
}

export interface Row {
  line: Line;
  cells: Cell[];
  shape: RowShape;
}

export function rowOf(line: Line, separator: string): Row {
  const cells = splitLine(line, separator);
  return { line, cells, shape: shapeOf(cells) };
}

export function shapeOf(cells: Cell[]): RowShape {
  const filled = cells.filter(({ text }) => text !== '');
  const numbers = filled.filter(({ text }) => isNumber(text)).length;
  return {
    width: cells.findLastIndex(({ text }) => text !== '') + 1,
    numbers,
    words: filled.length - numbers,
  };
}

/** The first row of the commonest shape among those that could be positions. */
export function typicalRow(rows: Row[]): Row | undefined {
  const plausible = rows.filter(({ shape }) => shape.numbers >= 2);
  const byShape = groups(plausible, ({ shape }) => `${shape.width} ${shape.numbers}`).map(
    ([, alike]) => alike,
  );
  // In a tie, the row with more numbers is the one without a bad cell.
  return greatest(byShape, (a, b) => a.length - b.length || a[0].shape.numbers - b[0].shape.numbers)?.[0];
}

/** Whether a line is a row of the table, perhaps with a bad cell, and not a title or a footnote. */
export function resemblesRow(shape: RowShape, typical: RowShape): boolean {
  if (shape.numbers === 0) return false;
  if (shape.words <= typical.words && shape.width > 1) return true;
  return shape.numbers >= typical.numbers - 1 && shape.words <= typical.words + 1;
}
