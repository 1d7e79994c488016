import { areWholeNumbers, isCounter } from '../columnKinds';
import { isNumber } from '../numberText';
import type { Header } from './findHeader';
import type { Row } from './rowShape';

/** pandas labels unnamed columns 0, 1, 2, and leaves the cell above its index empty. */
export function numberedHeader(rows: Row[], notes: string[]): Header | undefined {
  if (rows.length < 2) return undefined;
  const [{ line, cells: labels }, ...body] = rows;
  const index = body.map(({ cells }) => cells[0]);
  const hasIndex =
    labels[0].text === '' && (isCounter(index) || index.every(({ text }) => text && !isNumber(text)));
  const numbers = labels.slice(hasIndex ? 1 : 0);
  if (numbers.length < 2 || numbers.some(({ text }, i) => text !== String(i))) return undefined;

  // Without an index, the only sign is that pandas writes every value with decimals, even 1.0.
  const values = body.flatMap(({ cells }) => cells);
  const isTelling = values.some(({ text }) => text.endsWith('.0')) || (numbers.length > 2 && body.length > 2);
  if (!hasIndex && (!isTelling || values.some((cell) => areWholeNumbers([cell])))) return undefined;
  notes.push(`Read line ${line.number} as a header that numbers the columns.`);
  return { line, labels };
}
