import { radians } from '../../core/numerics/angles';
import type { AxisSet } from './axisSets';
import { ask } from './ask';
import type { ImportError } from './importError';
import { readLabel } from './labels';
import { unitAfter } from './numberText';
import type { ImportOptions } from './options';
import { cellError, columnCells, columnName, headerLabels, type Table } from './table';
import { type AngleUnit, angleUnitNamed } from './units';

/** x, y and z from a radius, an azimuth, and a height or a second angle. */
export function fromPolar(
  values: number[][],
  table: Table,
  axes: AxisSet,
  requested: ImportOptions['angleUnit'],
  notes: string[],
): number[][] {
  const { columns, tilt, isBearing } = axes;
  const angleAxes = tilt ? [1, 2] : [1];
  const stated = angleAxes.map((axis) => statedAngleUnit(table, columns[axis]!));
  const fallback =
    stated.find(Boolean) ??
    requested ??
    evidentAngleUnit(
      table,
      values.flatMap((row) => angleAxes.map((axis) => row[axis])),
    );
  const units = stated.map((unit) => unit ?? fallback);
  const second = tilt
    ? `, and column ${columnName(table, columns[2]!)} as the ${tilt === 'zenith' ? 'zenith angle from +z' : 'elevation above the xy plane'}`
    : '';
  const sense = isBearing ? 'a bearing, clockwise from north (+y)' : 'the azimuth from +x towards +y';
  const unitNames = [...new Set(units)].map((unit) => (unit === 'deg' ? 'degrees' : 'radians')).join(' and ');
  notes.push(
    `Converted to x, y and z. Read column ${columnName(table, columns[1]!)} as ${sense}${second}, in ${unitNames}.`,
  );

  return values.map((row, i) => {
    const [azimuth, angle = 0] = angleAxes.map((axis, k) =>
      units[k] === 'deg' ? radians(row[axis]) : row[axis],
    );
    const elevation = tilt === 'zenith' ? Math.PI / 2 - angle : angle;
    const fail = (axis: number, problem: string): ImportError =>
      cellError(table, table.rows[i][columns[axis]!], columns[axis]!, problem);
    if (row[0] < 0) throw fail(0, 'a radius cannot be negative');
    // The margin lets 3.142 pass for π.
    if (Math.abs(elevation) > Math.PI / 2 + 2e-3) {
      throw fail(
        2,
        `${row[2]} is out of range for ${tilt === 'zenith' ? 'a zenith angle' : 'an elevation'}. Label the angles azimuth, and zenith or elevation`,
      );
    }
    const [along, across] = [Math.cos(azimuth), Math.sin(azimuth)].map(
      (part) => row[0] * Math.cos(elevation) * part,
    );
    const rounded = (length: number): number =>
      Math.abs(length) < 1e-14 * row[0] ? 0 : Number(length.toPrecision(12));
    return [
      ...(isBearing ? [across, along] : [along, across]).map(rounded),
      tilt ? rounded(row[0] * Math.sin(elevation)) : row[2],
    ];
  });
}

function statedAngleUnit(table: Table, column: number): AngleUnit | undefined {
  const cells = columnCells(table, column).filter(({ text }) => unitAfter(text));
  const unit =
    readLabel(headerLabels(table)[column]).angleUnit ?? angleUnitNamed(unitAfter(cells[0]?.text ?? ''));
  const other = cells.find(({ text }) => !unit || angleUnitNamed(unitAfter(text)) !== unit);
  if (other) throw cellError(table, other, column, 'every row needs an angle in the same unit');
  return unit;
}

function evidentAngleUnit(table: Table, angles: number[]): AngleUnit {
  // Radians stay within one turn.
  const isLarge = angles.some((angle) => Math.abs(angle) > 6.3);
  const words = table.isScaled ? [] : table.remarks.flatMap((remark) => readLabel(remark).words);
  const mentioned = new Set(words.flatMap((word) => angleUnitNamed(word) ?? []));
  if (
    isLarge
      ? !mentioned.has('rad') && angles.some((angle) => Math.abs(angle) > 13)
      : angles.every((angle) => angle === 0)
  )
    return 'deg';
  if (mentioned.size === 1 && !(isLarge && mentioned.has('rad'))) return [...mentioned][0];
  throw ask('angleUnit', 'The angles could be degrees or radians.', ['degrees', 'deg'], ['radians', 'rad']);
}
