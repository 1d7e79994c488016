import { areWholeNumbers, isCounter } from '../columnKinds';
import { readLabel } from '../labels';
import { isNumber } from '../numberText';
import type { Cell } from '../table';
import type { Header } from './findHeader';
import type { Row } from './rowShape';
import { isSpacing } from './splitLine';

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

/** Whether this is a second header line, such as `m, m, m`. */
export function isUnitRow({ cells, shape }: Row): boolean {
  const isUnit = ({ text }: Cell): boolean => readLabel(text).unit !== undefined || readLabel(text).isAngle;
  return shape.numbers === 0 && cells.filter(isUnit).length >= 2;
}

export function withUnits(labels: Cell[], units: Cell[], separator: string): Cell[] {
  // Spaces leave no empty cell under the name column, so the units start at the first axis.
  const firstAxis = labels.findIndex(({ text }) => readLabel(text).axis !== undefined);
  const shift = isSpacing(separator) && units.length < labels.length ? Math.max(firstAxis, 0) : 0;
  return labels.map((label, i) => ({
    ...label,
    text: `${label.text} ${units[i - shift]?.text ?? ''}`.trim(),
  }));
}
