import { extent } from 'd3-array';
import type { AxisSet } from './axisSets';
import { ask } from './ask';
import { ImportError } from './importError';
import { EARTH_CENTRED, readLabel } from './labels';
import { roughNumber } from './numberText';
import type { ImportOptions } from './options';
import { statedUnits } from './statedUnits';
import { cellError, columnCells, columnName, headerLabels, type Table } from './table';

/** Settles whether the coordinates are degrees on the Earth. If so, latitude comes first. */
export function settleGeographic(
  table: Table,
  axes: AxisSet,
  requested: ImportOptions['coordinates'],
): AxisSet {
  const [first, second, height] = axes.columns;
  if (axes.family === 'polar' && requested !== 'xyz') return axes;
  if (requested === 'xyz' || requested === 'ecef') return { ...axes, family: 'cartesian' };
  if (axes.family === 'geographic') return axes;
  if (requested === 'lat-lon') return { family: 'geographic', columns: [first, second, height] };
  if (requested === 'lon-lat') return { family: 'geographic', columns: [second, first, height] };
  if (requested || first === undefined || second === undefined || !looksLikeDegrees(table, [first, second]))
    return axes;
  const names = `${columnName(table, first)} and ${columnName(table, second)}`;
  throw ask(
    'coordinates',
    `Columns ${names} look like degrees of latitude and longitude.`,
    ['Latitude, then longitude', 'lat-lon'],
    ['Longitude, then latitude', 'lon-lat'],
    ['Lengths: x and y', 'xyz'],
  );
}

export function checkDegrees(table: Table, { columns }: AxisSet, values: number[][]): void {
  [90, 360].forEach((limit, axis) => {
    const column = columns[axis];
    if (column === undefined || /\brad/.test(readLabel(headerLabels(table)[column]).qualifier)) {
      throw new ImportError('Latitude and longitude must both be given, in decimal degrees.');
    }
    const cell = table.rows[values.findIndex((position) => Math.abs(position[axis]) > limit)]?.[column];
    if (!cell) return;
    const problem = `${cell.text} is not a ${axis === 0 ? 'latitude' : 'longitude'} in degrees`;
    throw cellError(table, cell, column, problem);
  });
}

/** A site in degrees is a tight, finely written cluster far from the origin. */
function looksLikeDegrees(table: Table, columns: number[]): boolean {
  const cells = columns.map((column) => columnCells(table, column));
  const ranges = cells.map((column) => extent(column, ({ text }) => roughNumber(text)).map(Number));
  const reach = ranges.map(([low, high]) => Math.max(-low, high));
  if (!(Math.min(...reach) <= 90 && Math.max(...reach) <= 360)) return false;
  const labels = columns.map((column) => readLabel(headerLabels(table)[column]));
  if (labels.some(({ unit, polar }) => unit ?? polar)) return false;
  if (labels.every(({ isAngle }) => isAngle)) return true;
  const mentionsDegrees = (remark: string): boolean =>
    /\blat/i.test(remark) && /\blon/i.test(remark) && !/\d[.,]\d/.test(remark) && !EARTH_CENTRED.test(remark);
  if (
    !table.header &&
    [...table.remarks, table.listName?.replace(/lon/i, ' lon') ?? ''].some(mentionsDegrees) &&
    !statedUnits(table, columns)
  )
    return true;
  const span = Math.max(...ranges.map(([low, high]) => high - low));
  const isFine = cells.flat().some(({ text }) => /[.,]\d{2,}[1-9]/.test(text));
  return isFine && span > 0 && span < 2 && Math.hypot(...reach) > Math.max(5, 25 * span);
}
