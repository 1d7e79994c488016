import { max, min } from 'd3-array';
import { isCounter } from '../columnKinds';
import { isNumber } from '../numberText';
import type { Cell } from '../table';
import type { Line } from './lines';
import { splitLine } from './splitLine';

/**
 * The labels by the columns that they stand over, where the header is laid out with wide gaps and leaves a
 * column without one. Counting words would then shift them.
 */
export function alignedLabels(line: Line, rows: Cell[][]): Cell[] | undefined {
  const labels = splitLine(line, '  ');
  const width = rows[0].length;
  if (
    line.text.includes('\t') ||
    labels.length < 2 ||
    labels.length >= width ||
    rows.some((row) => row.length !== width)
  )
    return undefined;
  const extents = rows[0].map((_, i) => [
    min(rows, (row) => row[i].column)!,
    max(rows, (row) => row[i].column + row[i].text.length)!,
  ]);
  const under = labels.map(({ column, text }) =>
    extents.flatMap(([start, end], i) => (column < end && column + text.length > start ? [i] : [])),
  );
  const columns = under.flat();
  if (under.some((found) => found.length !== 1) || new Set(columns).size < labels.length) return undefined;
  const startsWithIndex = !isNumber(rows[0][0].text) || isCounter(rows.map(([first]) => first));
  if (columns[0] === 0 || !startsWithIndex) return undefined;
  return rows[0].map((cell, i) => labels[columns.indexOf(i)] ?? { ...cell, text: '' });
}
