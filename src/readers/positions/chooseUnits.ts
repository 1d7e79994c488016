import { ask, type Choice } from './ask';
import { readLabel } from './labels';
import { roughNumber, unitAfter } from './numberText';
import { statedUnits, unknownUnit } from './statedUnits';
import { cellError, excerpt, type Table } from './table';
import { IMPORT_UNITS, type ImportUnit, type Measure, measureName, unitNamed, UNITS } from './units';

/**
 * The unit of each length, row by row. A cell's own comes first, then what the file says of its column, then the
 * one in the first row's cells, then `requested`. `implied` is what the values themselves show.
 */
export function chooseUnits(
  table: Table,
  columns: (number | undefined)[],
  { requested, implied }: { requested?: ImportUnit; implied?: ImportUnit },
  notes: string[],
): (Measure | undefined)[][] {
  const inCells = table.rows.map((row) =>
    columns.map((column) => (column === undefined ? undefined : unitInCell(table, row, column))),
  );
  const soleUnits = inCells.map((units) =>
    new Set(units.filter(Boolean)).size === 1 ? units.find(Boolean) : undefined,
  );
  const isInEveryRow = soleUnits.every(Boolean);
  const stated = statedUnits(table, columns);
  const measureOf = (unit: ImportUnit | undefined): Measure | undefined => unit && { unit, factor: 1 };
  const found = inCells.map((units, i) =>
    units.map((unit, axis) =>
      columns[axis] === undefined
        ? undefined
        : (measureOf(unit) ?? stated?.[axis] ?? measureOf(soleUnits[isInEveryRow ? i : 0] ?? implied)),
    ),
  );
  const hasCellUnits = inCells.flat().some(Boolean);
  const isOpen = table.rows.some((row, i) =>
    columns.some(
      (column, axis) =>
        column !== undefined && !found[i][axis] && !(hasCellUnits && roughNumber(row[column].text) === 0),
    ),
  );

  const inFile = found.flat().filter((measure) => measure !== undefined);
  if (inFile.length > 0) {
    const distinct = [...new Map(inFile.map((measure) => [measureName(measure), measure.unit]))];
    const isOverruled = !isOpen && requested !== undefined && distinct.some(([, unit]) => unit !== requested);
    const overruled = isOverruled ? `, not the ${UNITS[requested].plural} asked for` : '';
    notes.push(
      `Unit: ${distinct.map(([name]) => name).join(', ')} (${distinct.map(([, unit]) => unit).join(', ')}), from the file${overruled}.`,
    );
  }
  if (!isOpen) return found;

  const doubt = unitDoubt(table, columns, requested);
  const silence = `The file does not say what unit ${hasCellUnits ? 'the bare numbers' : 'the positions'} are in.`;
  if (!requested)
    throw ask('unit', doubt ?? silence, ...IMPORT_UNITS.map((unit): Choice => [UNITS[unit].plural, unit]));
  if (doubt) notes.push(`${doubt} Check that the numbers are ${UNITS[requested].plural}.`);
  notes.push(
    `Unit${hasCellUnits ? ' of the bare numbers' : ''}: ${UNITS[requested].plural} (${requested}), as asked for.`,
  );
  return found.map((row) =>
    row.map((measure, axis) => (columns[axis] === undefined ? undefined : (measure ?? measureOf(requested)))),
  );
}

function unitInCell(table: Table, row: Table['rows'][number], column: number): ImportUnit | undefined {
  const suffix = unitAfter(row[column].text);
  if (suffix && !unitNamed(suffix))
    throw cellError(table, row[column], column, `"${row[column].text}" is an angle, not a length`);
  return unitNamed(suffix);
}

/** A unit that the file mentions, but that cannot be taken for that of the positions. */
function unitDoubt(
  table: Table,
  columns: (number | undefined)[],
  requested: ImportUnit | undefined,
): string | undefined {
  const unknown = unknownUnit(table, columns);
  if (unknown) return `The header says "${unknown}", which is not a unit that can be read.`;
  const mentionsOther = (remark: string): boolean =>
    readLabel(remark).words.some(
      (word) =>
        !/^(in|m|lambda|wavelength|wl)$/.test(word) && unitNamed(word) && unitNamed(word) !== requested,
    );
  const remark = [...table.remarks, ...(table.asides ?? [])].slice(0, 1000).find(mentionsOther);
  return remark && `The file says "${excerpt(remark.trim())}", which may not be the unit of the positions.`;
}
