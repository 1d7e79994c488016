import { findAxisSets } from './axisSets';
import { hasPandasIndex, isConstant, isCounter, isPlaceholderHeader, numericColumns } from './columnKinds';
import { isOnEarth } from './earth';
import { ask } from './ask';
import type { ImportError } from './importError';
import { isNumbered, readLabel } from './labels';
import { roughNumber } from './numberText';
import type { ImportOptions } from './options';
import { columnCells, columnIndices, excerpt, headerLabels, padRow, type Table } from './table';

/** Turns a table with one element a column into one with one element a row. */
export function orientTable(table: Table, options: ImportOptions, notes: string[]): Table {
  const namesAxes = findAxisSets(headerLabels(table)).length > 0;
  const hasAxisRows = !namesAxes && rowsAreAxes(table);
  const isOpen = !namesAxes && options.columns === undefined;
  const layout = options.layout ?? (hasAxisRows ? 'columns' : isOpen ? layoutByShape(table, notes) : 'rows');
  if (layout === 'rows') return table;

  notes.push('Read one element from each column, so the columns named below are the rows of the file.');
  const { header, rows } = table;
  const hasNames =
    header !== undefined && !isPlaceholderHeader(headerLabels(table).slice(hasAxisRows ? 1 : 0));
  const lines = hasNames ? [...rows, padRow(header, rows[0].length)] : rows;
  const turned = columnIndices(table).map((column) => lines.map((line) => line[column]));
  const hasLabels = turned.length > 1 && !numericColumns(table).includes(0);
  return {
    ...table,
    mayHoldOthers: false,
    mayBeNumbered: false,
    header: hasLabels ? turned[0] : undefined,
    rows: turned.slice(hasLabels || hasPandasIndex(table) ? 1 : 0),
  };
}

/** Elements may be called N1 and E1, so a label with a number in it does not count. */
function rowsAreAxes(table: Table): boolean {
  const labels = columnCells(table, 0).map(({ text }) => (/\d/.test(text) ? '' : text));
  const isCompass = ['s', 'w', 'south', 'west'].some((point) =>
    labels.some((label) => label.toLowerCase() === point),
  );
  const areAngles = labels.length <= 3 && labels.some((label) => readLabel(label).isAngle);
  return labels.length <= 16 && !isCompass && (areAngles || findAxisSets(labels).length > 0);
}

function layoutByShape(table: Table, notes: string[]): 'rows' | 'columns' {
  const height = table.rows.length;
  const firstColumn = hasPandasIndex(table) ? 1 : 0;
  const width = table.rows[0].length - firstColumn;
  if (height < 2 || height > 3) return 'rows';
  const numeric = numericColumns(table);
  // A few long lists with names may each be a coordinate.
  const areNamedLists =
    !table.header && (width > 4 || table.mayBeTurned) && numeric[0] === 1 && numeric.length === width - 1;
  if (areNamedLists && !table.rows.some(([name]) => isNumbered(name.text))) throw askForLayout(table, 1);
  if (numeric.length < firstColumn + width) return 'rows';
  if (width <= 3) {
    if (table.mayBeTurned && width > 1) throw askForLayout(table, firstColumn);
    notes.push(
      `Read the ${height} × ${width} table as one element a row. The layout option reads it by columns.`,
    );
    return 'rows';
  }
  const startsOnEarth = table.rows.every((row) =>
    isOnEarth(row.slice(0, 3).map(({ text }) => roughNumber(text) ?? 0)),
  );
  if (startsOnEarth) return 'rows';

  // A few rows with an index, a diameter or a header can be as wide as a matrix.
  const last = columnCells(table, firstColumn + width - 1);
  const endsInDiameter = isConstant(last) && (roughNumber(last[0].text) ?? 0) > 0;
  const mayBeRows =
    width <= 6 &&
    (isCounter(columnCells(table, firstColumn)) ||
      endsInDiameter ||
      !isPlaceholderHeader(headerLabels(table)));
  if (!mayBeRows) return 'columns';
  throw askForLayout(table, firstColumn);
}

function askForLayout({ rows }: Table, firstColumn: number): ImportError {
  const [row, column] = [rows[0].slice(firstColumn), rows.map((cells) => cells[firstColumn])];
  const shown = (cells: typeof row): string => excerpt(cells.map(({ text }) => text).join(', '));
  return ask(
    'layout',
    `The table could hold ${column.length} elements in rows or ${row.length} in columns.`,
    [`${column.length} elements, one a row, from ${shown(row)}`, 'rows'],
    [`${row.length} elements, one a column, from ${shown(column)}`, 'columns'],
  );
}
