import { errorAt } from '../importError';
import { excerpt } from '../table';
import type { Line } from './lines';
import type { Row } from './rowShape';

const COMMON_FACTOR = /^\s*(\d\.\d+e[+-]\d+)\s*\*\s*$/i;
const BRACKET_BY_NUMBER = /^[^\])}]*[[({]\s*[-+.\d][^\])}]*$|^[-+.\d][^[({]*[\])}]/;
const MATRIX = /\[\s*\[|\[[^\]]*(;|$)|^[^[]*\]|\]\s*\.?[*/']|\*\s*\[/;

/** The factor that MATLAB prints above a matrix, and the other lines. */
export function withoutFactor(lines: Line[]): { lines: Line[]; factor?: number } {
  const index = lines.findIndex(({ text }) => COMMON_FACTOR.test(text.slice(0, 100)));
  const isFirst =
    index >= 0 && lines.slice(0, index).every(({ text, isComment }) => isComment || !/^\s*[-.\d]/.test(text));
  return isFirst ? { lines: lines.toSpliced(index, 1), factor: parseFloat(lines[index].text) } : { lines };
}

/** Pieces of code among the titles or in the cells mean that this is not the table it seems to be. */
export function refuseCode(skipped: Line[], unlabelledRows: Row[]): void {
  const advice = 'Import the list or the table by itself.';
  const line = skipped.find(({ text, isComment }) => !isComment && MATRIX.test(text.slice(0, 500)));
  if (line)
    throw errorAt(
      { line: line.number, column: 1 },
      `"${excerpt(line.text.trim())}" is code beside a table`,
      advice,
    );
  const cell = unlabelledRows
    .flatMap(({ cells }) => cells)
    .find(({ text }) => BRACKET_BY_NUMBER.test(text.slice(0, 100)));
  if (cell)
    throw errorAt(cell, `"${excerpt(cell.text)}" is a piece of a list, not a cell of a table`, advice);
}
