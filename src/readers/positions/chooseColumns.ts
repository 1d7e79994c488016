import { askForColumns } from './askForColumns';
import { type AxisSet, findAxisSets } from './axisSets';
import { isPlaceholderHeader, numericColumns } from './columnKinds';
import { readLabel } from './labels';
import { columnName, excerpt, headerLabels, listed, type Table } from './table';
import { unlabelledColumns } from './unlabelledColumns';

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
