import { findAxisSets } from '../axisSets';
import { factorOn } from '../text/leftovers';

const SAMPLED_CHARACTERS = 200_000;
const LONGEST_START = 200;
const NUMBER = /(?<![\p{L}\d_.])\.?\d[\d.]*(?:e[+-]?\d+)?/giu;
const COMMENT = /^\s*(?:[#%!]|\/\/)/;
const STRUCTURED_STARTS = [
  // A name and its value. A row of a table may hold a colon too, but not in its first cell.
  /^[^,;\t=:]*(?:=|:(?:\*\*)?(?:[\s[({"]|$)|<-)/,
  /^[\w.]+[[(][\d:, ]*[\])] *=/,
  /^(?:- +|\d+[.)] +|return |>>> )?(?:-?[\w.]+ *\* *)?[\w.]*[[({](?![\d ]*,[\d ]*\] |\d+\] +\S+ +\S)/,
  /^- +(?:- +)?\S+$/,
  // A label and a point.
  /^[^[\]()]*[ ,\t][[(][^[\]()]*\d\.?[ ,;]+[-+.\d][^[\]()]*[\])][ \p{L},.;]*$/u,
];
const ENDS_IN_CELLS = /(?:[,;\s]+[-+]?\.?\d[\d.]*(?:e[-+]?\d+)?){2}(?:[,;\s]+\w*)?$/i;
const ONE_COORDINATE = /^(?:- +)?(?:[xyz]\w* *[:=] *|\w+\[\d+\] +)?[-+.\d]+$/i;

/** Whether the numbers are mostly in brackets or after names, as in a script or YAML, and not in a table's rows. */
export function isStructured(text: string): boolean {
  let [inLists, inRows, depth, hasNames, previous] = [0, 0, 0, false, ''];
  for (const whole of text.slice(0, SAMPLED_CHARACTERS).split('\n')) {
    if (whole === '' || COMMENT.test(whole)) continue;
    const line = whole.replace(/\s[#%].*/, '').trim();
    if (depth === 0 && factorOn(line) !== undefined) return false;
    const start = line.slice(0, LONGEST_START);
    const numbers = line.match(NUMBER)?.length ?? 0;
    const opened = line.split(/[[({]/).length - line.split(/[\])}]/).length;
    const isRow =
      depth === 0 && opened === 0 && !line.includes('=') && ENDS_IN_CELLS.test(line.slice(-LONGEST_START));
    // A header over a row settles it, however many settings stand above.
    const isUnderHeader =
      !/[\d=:]/.test(previous) &&
      depth === 0 &&
      inRows === 0 &&
      numbers > 1 &&
      findAxisSets(previous.split(/[,;|\s]+/)).length > 0;
    // A name in a table may have brackets, as in `A[1,2] 0 0`.
    const isList =
      depth > 0 ||
      (isRow ? STRUCTURED_STARTS[0].test(start) : STRUCTURED_STARTS.some((pattern) => pattern.test(start)));
    if (isUnderHeader && (isRow || !isList)) return false;
    if (isList) {
      hasNames = true;
      if (depth > 0 || numbers > 1 || ONE_COORDINATE.test(start)) inLists += numbers;
      depth = Math.max(0, depth + opened);
    } else if (numbers > 1) inRows += numbers;
    previous = start || previous;
  }
  return hasNames && (inLists > inRows || inRows === 0);
}
