import { least } from 'd3-array';
import { areDistinct, isConstant, isCounter, numericColumns } from './columnKinds';
import { readLabel } from './labels';
import { columnCells, columnIndices, headerLabels, type Table } from './table';

const NAME_WORD = /^(names?|labels?|designator|refdes|bezeichnung|nom|nombre)$/;
const IDENTIFIER =
  /^(pad|station|stand|antenna|antenne|ant|tile|element|mic|sensor|id|number|no|nr)( ?(id|number|num|no|nr))?$/;

/** The column that names the elements, if there is one. */
export function chooseNames(table: Table, coordinates: (number | undefined)[]): number | undefined {
  const numeric = new Set(numericColumns(table));
  const labels = headerLabels(table);
  // The lowest rank wins: a label that says "name", then an identifier, then any distinct text.
  const rank = (column: number): number | undefined => {
    const cells = columnCells(table, column);
    const { words } = readLabel(labels[column]);
    const texts = cells.map(({ text }) => text).filter(Boolean);
    if (coordinates.includes(column) || texts.length === 0) return undefined;
    if (words.some((word) => NAME_WORD.test(word))) return areDistinct(texts) ? 0 : 1;
    const isIdentifier = IDENTIFIER.test(words.join(' ')) || words.at(-1) === 'id';
    // Elements are numbered anyway, so a plain count adds nothing.
    const isPlainCount = isCounter(cells) && !/^0\d/.test(texts[0]);
    if (numeric.has(column)) return isIdentifier && areDistinct(texts) && !isPlainCount ? 4 : undefined;
    if (isIdentifier && areDistinct(texts)) return 2;
    if (areDistinct(texts) && texts.length === cells.length) return 3;
    return isIdentifier && !isConstant(cells) ? 5 : undefined;
  };
  const ranked = columnIndices(table).map((column) => ({ column, rank: rank(column) }));
  return least(
    ranked.filter((found) => found.rank !== undefined),
    (found) => found.rank,
  )?.column;
}
