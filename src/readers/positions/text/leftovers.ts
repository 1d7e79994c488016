import { errorAt } from '../importError';
import { excerpt } from '../table';
import type { Line } from './lines';
import type { Row } from './rowShape';

/** MATLAB and Octave print `1.0e+03 *`. The Live Editor prints 10³ ×, which is copied as `103 ×`. */
const COMMON_FACTOR =
  /^[\s"]*(?:\w+ *= *)?(?:\d+[×x]\d+ [a-z ]*)?(?:10\^?[({]?([+-]?[1-9]\d?)[)}]?|(\d[\d.]*e[+-]?\d+)|[-+\d.]+) *[*×x][\s,;"]*$|^\s*common scale factor is +(\S+)/i;
const BRACKET_BY_NUMBER = /^[^\])}]*[[({]\s*[-+.\d][^\])}]*$|^[-+.\d][^[({]*[\])}]/;
const MATRIX = /\[\s*\[|\[[^\]]*(;|$)|^[^[]*\]|\]\s*\.?[*/']|\*\s*\[/;

/** The factor on a line such as MATLAB prints above a matrix. NaN for a piece of one. */
export function factorOn(line: string): number | undefined {
  const found = line.length < 200 && COMMON_FACTOR.exec(line.normalize('NFKC').replace('−', '-'));
  return found ? Number(found[1] ? `1e${found[1]}` : (found[2] ?? found[3])) : undefined;
}

/** Only a factor right above the table's first line is surely meant for all of it. */
export function commonFactor(factors: Line[], skipped: Line[], first: Line): number | undefined {
  const above = skipped.findLast(({ number }) => number < first.number)?.number ?? 0;
  const stray = factors.find(
    ({ number, text }, i) => i > 0 || !factorOn(text) || number < above || number > first.number,
  );
  if (!stray) return factors[0] && factorOn(factors[0].text);
  const problem = `"${excerpt(stray.text.trim())}" is a factor that may not apply to every row`;
  throw errorAt({ line: stray.number, column: 1 }, problem, 'Import one matrix by itself.');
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
