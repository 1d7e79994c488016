import { greatest, groups } from 'd3-array';
import { ImportError } from '../importError';
import { isMissingNumber, isNumber } from '../numberText';
import type { Cell } from '../table';
import type { Line } from './lines';
import { isSpacing, splitLine } from './splitLine';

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

/** A lost or extra number moves its neighbours into the wrong columns. Extra words at the end do not. */
export function unevenRow(rows: Row[], typical: Row, separator: string): ImportError | undefined {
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

const SUMMARY_LABEL = /^(totals?|sum|summe|gesamt|mean|average|mittelwert):?$/i;

/** Drops the totals and footnotes under a table. */
export function withoutFooter(rows: Row[], typical: RowShape): Row[] {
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
  const isMarginNote =
    cells.slice(0, typical.width - 1).every(({ text }) => text === '') && typical.numbers < typical.width;
  if (line.followsBlank || isMarginNote || /:|\S\s+\S+\s+\S/.test(opening.slice(0, 200))) return true;
  return shape.width !== typical.width && shape.words > typical.words;
}
