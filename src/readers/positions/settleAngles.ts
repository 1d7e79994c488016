import type { AxisSet } from './axisSets';
import { isConstant } from './columnKinds';
import { ask, type Choice } from './ask';
import { ImportError } from './importError';
import { readLabel } from './labels';
import { roughNumber, unitAfter } from './numberText';
import type { ImportOptions } from './options';
import { columnCells, columnName, excerpt, headerLabels, type Table } from './table';
import { angleUnitNamed } from './units';

const POLAR_KINDS = [
  { value: 'r-azimuth', label: 'Radius, azimuth and any height', tilt: undefined, order: [0, 1, 2] },
  { value: 'r-zenith-azimuth', label: 'Radius, zenith and azimuth', tilt: 'zenith', order: [0, 2, 1] },
  {
    value: 'r-azimuth-elevation',
    label: 'Radius, azimuth and elevation',
    tilt: 'elevation',
    order: [0, 1, 2],
  },
] as const;

const NAMES_THE_SYSTEM = /(^|[ _])(polar|sph|spherical|cylindrical)([ _]*$|[ _]*[:(]|[ _](coord|pos|form))/i;
/** A remark that is longer, or has numbers, may tell how x and y were found. */
const LABEL_LIKE = /^(?!.*\b(from|to|type|shape|geometry)\b)[^\d]{1,40}$/i;
/** An angle with a number beside it is a setting, as in "45 degree steps". */
const ONE_ANGLE = /[-\d.]+ ?(°|deg\w*|rad\w*)|[\p{L}_]+ ?[:=] ?[-\d.]+/giu;
const LABEL_THEM = 'Put a header such as "r azimuth zenith" above the numbers, in their order.';

/** Takes the columns as polar if that is asked for, and otherwise keeps angles from being read as lengths. */
export function settleAngles(table: Table, axes: AxisSet, requested: ImportOptions['coordinates']): AxisSet {
  const kind = POLAR_KINDS.find(({ value }) => value === requested);
  if (kind && axes.family === 'polar' && axes.tilt === kind.tilt && !axes.isGuessed) return axes;
  if (kind) {
    const given = axes.columns.filter((column) => column !== undefined);
    if (axes.family === 'polar') given.sort((a, b) => a - b);
    if (kind.tilt && given.length < 3) throw new ImportError(`${kind.label} need three columns.`);
    return { family: 'polar', tilt: kind.tilt, columns: kind.order.map((axis) => given[axis]) };
  }
  if (requested || axes.family) return axes;

  const columns = axes.columns.filter((column) => column !== undefined);
  const labelled = columns.find((column) => readLabel(headerLabels(table)[column]).isAngle);
  if (labelled !== undefined)
    throw new ImportError(`Column ${columnName(table, labelled)} holds angles, not lengths. ${LABEL_THEM}`);
  const cells = columns.map((column) => columnCells(table, column));
  const values = cells.map((column) => column.map(({ text }) => roughNumber(text) ?? 0));
  const doubt = (reason: string, mayBeLengths: boolean): ImportError => {
    const kinds = POLAR_KINDS.filter(
      ({ tilt }) => values[0].every((radius) => radius >= 0) && (!tilt || columns.length === 3),
    );
    const choices = kinds.map(({ label, value }): Choice => [label, value]);
    if (mayBeLengths) return ask('coordinates', reason, ...choices, ['Lengths: x, y and z', 'xyz']);
    // Where these are surely angles, only the file can say in which order.
    const isOpen =
      columns.length > 2 || kinds.length === 0 || Math.max(...values[0]) > Math.max(...values[1]);
    return isOpen ? new ImportError(`${reason} ${LABEL_THEM}`) : ask('coordinates', reason, ...choices);
  };

  for (const remark of [table.listName ?? '', ...table.remarks]) {
    const labels = readLabel(remark.slice(0, 200).replace(ONE_ANGLE, '')).words.map(readLabel);
    const roles = new Set(labels.flatMap(({ polar }) => polar ?? []));
    const namesSystem = NAMES_THE_SYSTEM.test(remark.slice(0, 200));
    if (!namesSystem && !labels.some(({ isAngle }) => isAngle)) continue;
    const reason = `"${excerpt(remark.trim())}" says that these are angles`;
    const hasRadius = roles.has('radius') || namesSystem;
    const isCertain = remark === table.listName || LABEL_LIKE.test(remark.trim());
    if (isCertain && hasRadius) throw doubt(`${reason}, with a radius.`, false);
    if (isCertain && (roles.size > 1 || remark === table.listName)) {
      throw new ImportError(
        `${reason}, and angles alone give no positions. Add a column for the radius. ${LABEL_THEM}`,
      );
    }
    const least =
      namesSystem || roles.size > 1 || labels.some(({ angleUnit }) => angleUnit === 'rad') ? 1 : 10;
    if (values.some((column) => Math.max(...column) <= 360 && Math.max(...column) >= least)) {
      throw doubt(`"${excerpt(remark.trim())}" suggests angles, not x, y and z.`, true);
    }
  }
  const marked = cells.findIndex((column) => column.some(({ text }) => angleUnitNamed(unitAfter(text))));
  if (marked >= 0) throw doubt(`Column ${columnName(table, columns[marked])} holds angles.`, false);
  const goesRound =
    values.length > 1 &&
    values[1].length > 2 &&
    values[1].every((angle, i, all) => Math.abs(angle - all[0] - (360 * i) / all.length) < 0.1);
  if (goesRound && isConstant(cells[0]) && values[0][0] > 0)
    throw doubt(`Column ${columnName(table, columns[1])} looks like angles round a ring.`, true);
  return axes;
}
