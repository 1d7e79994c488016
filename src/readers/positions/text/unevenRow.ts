import { ImportError } from '../importError';
import { isNumber } from '../numberText';
import type { Row } from './rowShape';
import { isSpacing } from './splitLine';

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
