import { ask, type Choice } from './ask';
import { type AxisSet, findAxisSets } from './axisSets';
import {
  areWholeNumbers,
  hasPandasIndex,
  isConstant,
  isCounter,
  isPlaceholderHeader,
  numericColumns,
} from './columnKinds';
import { isOnEarth } from './earth';
import { ImportError } from './importError';
import { readLabel } from './labels';
import { isNumber, roughNumber } from './numberText';
import {
  cellError,
  columnCells,
  columnIndices,
  columnName,
  excerpt,
  headerLabels,
  listed,
  type Table,
} from './table';

/** The coordinate columns: those asked for, else those the header names, else the only ones that fit. */
export function chooseColumns(table: Table, requested: string[] | undefined): AxisSet {
  if (requested) return requestedColumns(table, requested);
  if (table.headerDoubt) throw askForColumns(table, table.headerDoubt);
  const labels = headerLabels(table);
  const sets = findAxisSets(labels);
  if (sets.length === 1) return sets[0];
  if (sets.length > 1) {
    const choices = sets.map(({ columns }) => columns.filter((column) => column !== undefined));
    throw askForColumns(table, 'The header names more than one set of coordinates.', choices);
  }
  if (!isPlaceholderHeader(numericColumns(table).map((column) => labels[column]))) {
    const found = listed(labels.filter(Boolean).map(excerpt));
    throw askForColumns(table, `The header (${found}) names neither x and y nor east and north.`);
  }
  return { columns: unlabelledColumns(table) };
}

function requestedColumns(table: Table, requested: string[]): AxisSet {
  const labels = headerLabels(table).map((label) => label.toLowerCase());
  const columns = requested.map((text) => {
    const name = text.trim().toLowerCase();
    const column = /^\d+$/.test(name)
      ? Number(name) - 1
      : [labels.indexOf(name), labels.findIndex((label) => label.split(/ ?[([/]/)[0] === name)].find(
          (i) => i >= 0,
        );
    if (column !== undefined && name !== '' && column in labels) return column;
    const known = listed(labels.map((_, i) => columnName(table, i)));
    throw askForColumns(table, `There is no column "${excerpt(text)}". The columns are ${known}.`);
  });
  if (columns.length < 2 || columns.length > 3 || new Set(columns).size < columns.length) {
    throw askForColumns(table, 'Name two or three different columns: x, y and optionally z.');
  }
  const [polar] = findAxisSets(columns.map((column) => headerLabels(table)[column]));
  if (polar?.family === 'polar') return { ...polar, columns: polar.columns.map((i) => columns[i ?? -1]) };
  const [first, second] = columns.map((column) => readLabel(headerLabels(table)[column]));
  if (
    first.axis !== undefined &&
    !first.isAngle &&
    second.family === first.family &&
    first.family !== 'geographic'
  )
    return { columns, family: first.family };
  if (first.family !== 'geographic' || second.family !== 'geographic') return { columns };
  return { family: 'geographic', columns: first.axis === 0 ? columns : [columns[1], columns[0], columns[2]] };
}

/** The coordinate columns of a table without a header, judged by their values. */
function unlabelledColumns(table: Table): number[] {
  const numeric = numericColumns(table).slice(hasPandasIndex(table) ? 1 : 0);
  const cells = numeric.map((column) => columnCells(table, column));
  if (numeric.length < 2)
    throw new ImportError('Found no positions. Expected at least two columns of numbers.');
  refuseFormulas(table, numeric);

  const values = cells.map((column) => roughNumber(column[0].text) ?? 0);
  const earthCentred = numeric.findIndex(
    (_, i) => numeric.length > 2 && isOnEarth(values.slice(i, i + 3)) && Math.abs(values[i]) > 1e4,
  );
  if (earthCentred >= 0) return numeric.slice(earthCentred, earthCentred + 3);

  const isOnlyWhole = areWholeNumbers(cells[0]) && cells.flat().some(({ text }) => /[.,]/.test(text));
  // A count is a coordinate if all the elements would be in one place without it.
  const isIndex = (i: number): boolean =>
    isCounter(cells[i]) && cells.some((column, other) => other !== i && !isConstant(column));
  if (numeric.length <= 3) {
    // Two rows count by chance, and a bad cell is to be reported first.
    const mayBeNumbered =
      table.mayBeNumbered && table.rows.length > 2 && cells.flat().every(({ text }) => isNumber(text));
    const index = numeric.findIndex((_, i) =>
      mayBeNumbered ? isIndex(i) : i === 0 && numeric.length === 3 && isOnlyWhole && isIndex(i),
    );
    if (index < 0) return numeric;
    const readings = [numeric.toSpliced(index, 1), numeric].filter(({ length }) => length > 1);
    throw askForColumns(
      table,
      `Column ${numeric[index] + 1} could be an index or ${'xyz'[index]}.`,
      readings,
    );
  }

  const isIdentifier = isOnlyWhole && isRising(cells[0].map(({ text }) => Number(text)));
  const isCasa = table.remarks.some((remark) => /^\s*(observatory|coordsys)\s*=/i.test(remark));
  const start = !isCasa && (isIndex(0) || (isIdentifier && values[0] > 0)) ? 1 : 0;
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

const MOST_CHOICES = 12;

/** Offers sets of columns, each shown with its first values. */
function askForColumns(table: Table, reason: string, candidates = neighbouringColumns(table)): ImportError {
  const labels = headerLabels(table);
  const angles = numericColumns(table).filter((column) => readLabel(labels[column] ?? '').isAngle);
  const warnings = angles.slice(0, 1).map((column) => `Column ${columnName(table, column)} holds angles.`);
  const lengths = candidates.filter((columns) => !columns.some((column) => angles.includes(column)));
  // Beside angles, other numbers are more likely a radius and a height than x and y.
  if (angles.length > 0 && !table.headerDoubt && findAxisSets(labels).length === 0) {
    const advice =
      'For polar positions, label one column r, one azimuth, and any other zenith, elevation or z.';
    if (lengths.length === 0 || labels.some((label) => readLabel(label).polar === 'radius'))
      return new ImportError([reason, ...warnings, advice].join(' '));
  }
  const shown = (column: number): string =>
    `${table.headerDoubt ? column + 1 : columnName(table, column)} (${excerpt(table.rows[0][column].text)})`;
  const choices = lengths.map((columns): Choice => [
    columns.map(shown).join(', '),
    columns.map((i) => String(i + 1)),
  ]);
  return ask('columns', [reason, ...warnings].join(' '), ...choices.slice(0, MOST_CHOICES));
}

function neighbouringColumns(table: Table): number[][] {
  const numeric = numericColumns(table);
  return [3, 2].flatMap((size) =>
    numeric.slice(size - 1).map((_, start) => numeric.slice(start, start + size)),
  );
}
