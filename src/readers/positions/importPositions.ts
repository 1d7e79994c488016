import { extent } from 'd3-array';
import { designText } from '../../text/designText';
import { MAX_APERTURE, MAX_ELEMENTS } from '../../text/limits';
import { wavelengthsPerUnit } from '../../text/units';
import type { AxisSet } from './axisSets';
import { checkArguments } from './checkArguments';
import { chooseColumns } from './chooseColumns';
import { chooseFrequency } from './chooseFrequency';
import { chooseNames } from './chooseNames';
import { checkDegrees, settleGeographic } from './geographic';
import { ImportError } from './importError';
import { keepRows } from './keepRows';
import { MAX_NAME_LENGTH, tooManyElements } from './limits';
import type { ImportOptions } from './options';
import { orientTable } from './orientTable';
import { readCoordinates } from './readCoordinates';
import { readPositionTable } from './readPositionTable';
import { settleAngles } from './settleAngles';
import { columnCells, columnIndices, columnName, listed, type Table } from './table';
import { type Lengths, toLengths } from './toLengths';

export interface ImportResult {
  /** A `custom` design, as plain JSON. */
  text: string;
  count: number;
  /** The columns and the unit that were used, and every other decision, a sentence each. */
  notes: string[];
}

const DEFAULT_CHANNEL = { azimuth: { distribution: 'gaussian', mean: 0, sigma: 10 } };

/** Turns a table of element positions into a design. Throws `ImportError` rather than guess. */
export function importPositions(input: Uint8Array | string, options: ImportOptions = {}): ImportResult {
  checkArguments(input, options);
  const notes: string[] = [];
  const whole = orientTable(readPositionTable(input, options, notes), options, notes);
  if (whole.rows.length > MAX_ELEMENTS && !options.rows) throw tooManyElements();

  const columns = settleGeographic(whole, chooseColumns(whole, options.columns), options.coordinates);
  const axes = settleAngles(whole, columns, options.coordinates);
  const nameColumn = chooseNames(whole, axes.columns);
  const table = keepRows(whole, nameColumn, options.rows, notes);
  if (table.rows.length > MAX_ELEMENTS) throw tooManyElements();
  notes.push(...columnNotes(table, axes, nameColumn));
  const values = readCoordinates(table, axes.columns, options.decimal, notes);
  if (axes.family === 'geographic') checkDegrees(table, axes, values);
  const lengths = toLengths(values, table, axes, options, notes);
  const frequency = chooseFrequency(options.frequency, table.remarks, lengths.unit, notes);
  notes.push(...apertureNotes(lengths, frequency));
  notes.push('Channel: Gaussian azimuth with mean 0° and sigma 10°, a default to edit.');

  const elements = lengths.positions.map((position, i) => {
    const name = shortened(nameColumn === undefined ? '' : table.rows[i][nameColumn].text, notes);
    return name === undefined ? position : { name, position };
  });
  const text = designText({
    name: shortened(options.name ?? table.title ?? '', notes),
    unit: lengths.unit,
    frequency,
    array: { type: 'custom', elements },
    channel: DEFAULT_CHANNEL,
  });
  return { text, count: elements.length, notes: [...new Set(notes)] };
}

function columnNotes(
  table: Table,
  { columns, family, tilt }: AxisSet,
  nameColumn: number | undefined,
): string[] {
  const roles =
    family === 'geographic'
      ? ['latitude', 'longitude', 'height']
      : family === 'polar'
        ? ['radius', 'azimuth', tilt ?? 'z']
        : ['x', 'y', 'z'];
  const source = (column: number | undefined): string =>
    column === undefined ? '= 0' : `from column ${columnName(table, column)}`;
  const used = roles.map((role, axis) => `${role} ${source(columns[axis])}`);
  if (nameColumn !== undefined) used.push(`names ${source(nameColumn)}`);
  const ignored = columnIndices(table)
    .filter((column) => !columns.includes(column) && column !== nameColumn)
    .filter((column) => columnCells(table, column).some(({ text }) => text !== ''))
    .map((column) => columnName(table, column));
  return [
    `Columns: ${used.join(', ')}.`,
    ...(ignored.length > 0 ? [`Ignored columns: ${listed(ignored)}.`] : []),
  ];
}

function apertureNotes({ positions, unit }: Lengths, frequency: number | string | undefined): string[] {
  const sides = [0, 1, 2].map((axis) => {
    const [low = 0, high = 0] = extent(positions, (position) => position[axis]);
    return high - low;
  });
  const span = Math.max(...sides) * wavelengthsPerUnit({ unit, frequency });
  if (!Number.isFinite(span)) throw new ImportError('The positions are too large to be lengths.');
  if (span <= MAX_APERTURE) return [];
  return [
    `The array spans ${Number(span.toPrecision(3))} wavelengths, and at most ${MAX_APERTURE} can be computed. ` +
      'Check the unit and the frequency, or remove distant elements.',
  ];
}

function shortened(name: string, notes: string[]): string | undefined {
  if (name.length <= MAX_NAME_LENGTH) return name || undefined;
  notes.push(`Cut names to ${MAX_NAME_LENGTH} characters.`);
  return name.slice(0, MAX_NAME_LENGTH).replace(/[\uD800-\uDBFF]$/, '');
}
