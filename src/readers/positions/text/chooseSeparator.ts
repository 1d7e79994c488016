import { greatest, sum } from 'd3-array';
import { findAxisSets } from '../axisSets';
import { isNumber } from '../numberText';
import type { Cell } from '../table';
import type { Line } from './lines';
import { rowOf, typicalRow } from './rowShape';
import { SEPARATORS } from './splitLine';

const SAMPLED_LINES = 100;
const SAMPLED_CHARACTERS = 2000;

/** The separator that Excel's `sep=` line declares, or else the one that gives the most regular table. */
export function chooseSeparator(lines: Line[]): string {
  const declared = /^"?sep=([^"\n])/i.exec(lines[0]?.text ?? '')?.[1];
  if (declared !== undefined) return declared;
  const content = lines.filter(({ isComment }) => !isComment);
  // The start holds the header, and the end holds rows however long the preamble is.
  const sample = content
    .filter((_, i) => i < SAMPLED_LINES || i >= content.length - SAMPLED_LINES)
    .map((line) => ({ ...line, text: line.text.slice(0, SAMPLED_CHARACTERS) }));
  return greatest(SEPARATORS, (separator: string) => regularity(sample, separator)) ?? ' ';
}

function regularity(lines: Line[], separator: string): number {
  const rows = lines.map((line) => rowOf(line, separator));
  const width = typicalRow(rows)?.shape.width;
  const score = sum(rows, ({ cells, shape }) => {
    if (shape.numbers < 2) return 0;
    return (shape.width === width ? 1 : 0.5) * (cells.some(holdsUnsplitNumber) ? 0.25 : 1);
  });
  const hasFittingHeader = rows.some(({ cells, shape }) => {
    const labels = cells.map(({ text }) => text);
    // A gap between labels means that the tabs only line things up.
    const isPadded = separator === '\t' && /\S\t{2,}\S/.test(labels.join('\t'));
    return shape.numbers === 0 && shape.width >= (width ?? 0) && !isPadded && findAxisSets(labels).length > 0;
  });
  return hasFittingHeader ? 2 * score + 0.1 : score;
}

/** A cell such as `0;5` or `A1 0.25` shows that something else separates the values. */
function holdsUnsplitNumber({ text }: Cell): boolean {
  if (text === '' || isNumber(text)) return false;
  const pieces = text.split(/[\s;|]+|,$/).filter(Boolean);
  const ends = [pieces[0] ?? '', pieces.at(-1) ?? ''];
  return pieces.every(isNumber) || ends.some((piece) => isNumber(piece) && /[.,]/.test(piece));
}
