import { askForColumns } from './askForColumns';
import { areWholeNumbers, hasPandasIndex, isConstant, isCounter, numericColumns } from './columnKinds';
import { isOnEarth } from './earth';
import { ImportError } from './importError';
import { isNumber, roughNumber } from './numberText';
import { cellError, columnCells, columnIndices, excerpt, type Table } from './table';

/** The coordinate columns of a table without a header, judged by their values. */
export function unlabelledColumns(table: Table): number[] {
  const numeric = numericColumns(table).slice(hasPandasIndex(table) ? 1 : 0);
  const cells = numeric.map((column) => columnCells(table, column));
  if (numeric.length < 2)
    throw new ImportError('Found no positions. Expected at least two columns of numbers.');
  refuseFormulas(table, numeric);
  if (numeric.length === 2) return numeric;

  const values = cells.map((column) => roughNumber(column[0].text) ?? 0);
  const earthCentred = numeric.findIndex(
    (_, i) => isOnEarth(values.slice(i, i + 3)) && Math.abs(values[i]) > 1e4,
  );
  if (earthCentred >= 0) return numeric.slice(earthCentred, earthCentred + 3);

  const isOnlyWhole = areWholeNumbers(cells[0]) && cells.flat().some(({ text }) => /[.,]/.test(text));
  if (numeric.length === 3) {
    if (!isOnlyWhole || !isCounter(cells[0])) return numeric;
    const reason = `Column ${numeric[0] + 1} could be an index or x.`;
    throw askForColumns(table, reason, [numeric.slice(1), numeric]);
  }

  const isIdentifier = isOnlyWhole && isRising(cells[0].map(({ text }) => Number(text)));
  const isCasa = table.remarks.some((remark) => /^\s*(observatory|coordsys)\s*=/i.test(remark));
  const start = !isCasa && (isCounter(cells[0]) || (isIdentifier && values[0] > 0)) ? 1 : 0;
  const extras = cells.slice(start + 3);
  // CASA and its relatives write x, y, z, the dish's diameter and then a name.
  const endsLikeCasa = extras.length === 1 && numeric[0] === 0 && numeric.at(-1)! < table.rows[0].length - 1;
  const extrasAreNoCoordinates = extras.every(
    (column) => isCounter(column) || (isConstant(column) && roughNumber(column[0].text) !== 0),
  );
  if (isCasa || endsLikeCasa || extrasAreNoCoordinates) return numeric.slice(start, start + 3);
  throw askForColumns(table, `The table has ${numeric.length} columns of numbers and no header.`);
}

function isRising(values: number[]): boolean {
  return values.every((value, i) => i === 0 || value > values[i - 1]);
}

/** A column such as 0, d, 2*d would otherwise pass for names, and the others would move up. */
function refuseFormulas(table: Table, numeric: number[]): void {
  for (const column of columnIndices(table).filter(
    (each) => !numeric.includes(each) && !(each === 0 && hasPandasIndex(table)),
  )) {
    const cells = columnCells(table, column);
    const words = cells.filter(({ text }) => text !== '' && !isNumber(text));
    const isMixed =
      cells.some(({ text }) => isNumber(text)) && (column < numeric.at(-1)! || numeric.length < 3);
    const cell = isMixed
      ? words[0]
      : words.find(({ text }) => /\w\*[\w(]|^-?(\d+|λ|lambda|[a-z])\/\d+$/.test(text));
    if (cell) throw cellError(table, cell, column, `"${excerpt(cell.text)}" is not a finite number`);
  }
}
