import type { Progress } from '../../core/numerics/progress';
import type { Scanner } from '../scan/scanner';
import { checkSampleCount } from './gridBuilder';

export const ROWS_BETWEEN_REPORTS = 8192;

/** The product of two counts that the current line states. */
export function sampleCount(scanner: Scanner, first: number, second: number): number {
  if (![first, second].every((count) => Number.isInteger(count) && count > 0))
    scanner.fail('The numbers of θ and φ samples must be whole and above 0.');
  checkSampleCount(first * second, { line: scanner.line, column: 1 });
  return first * second;
}

/** Visits the next `count` rows, each of `width` numbers. */
export function readRows(
  scanner: Scanner,
  count: number,
  width: number,
  progress: Progress,
  visit: (cells: Float64Array, row: number) => void,
): void {
  for (let row = 0; row < count; row++) {
    if (row % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    if (!scanner.nextFilled())
      scanner.fail(
        `The file is cut short: it ends after ${row} of this pattern's ${count} rows. Export it again.`,
      );
    scanner.expectNumbers(width);
    visit(scanner.cells, row);
  }
}
