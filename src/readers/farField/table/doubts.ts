import { degrees } from '../../../core/numerics/angles';
import { oneLine, significant } from '../../../text/wording';
import { FileError, note, type FileNote } from '../../scan/fileError';
import { EXPORT_ADVICE, LUDWIG_2, type FarFieldFormat } from '../farFieldFile';
import type { Column, Columns } from './columns';
import type { Header } from './header';
import { readLabel } from './labels';
import { looksLikeRadians } from './units';

/** For each row: its line, the frequency of the remark above it, and its cells. */
export interface Rows {
  values: Float64Array;
  width: number;
}

export const LEADING = 2;

function extentIn({ values, width }: Rows, columns: Column[]): [low: number, high: number] {
  let [low, high] = [0, 0];
  for (const { index } of columns) {
    for (let at = LEADING + index; at < values.length; at += width) {
      if (values[at] < low) low = values[at];
      if (values[at] > high) high = values[at];
    }
  }
  return [low, high];
}

export const largestIn = (rows: Rows, columns: Column[]): number =>
  Math.max(...extentIn(rows, columns).map(Math.abs));

/** A magnitude cannot be negative, so one that is, and has no unit, is marked as decibels. */
export function settleDecibels(rows: Rows, { traces }: Columns, { line }: Header): FileNote[] {
  const linear = traces
    .flatMap(({ columns }) => columns)
    .filter(({ quantity, label }) => !/Real|Imag|Phase/.test(quantity) && !label.isDecibels);
  const levels = [
    linear.filter(({ quantity }) => quantity.endsWith('Amplitude')),
    linear.filter(({ quantity }) => !quantity.endsWith('Amplitude')),
  ];
  return levels.flatMap((columns) => {
    const [low, high] = extentIn(rows, columns);
    if (low >= -1e-6 * high) return [];
    const name = `"${oneLine(columns.find((column) => extentIn(rows, [column])[0] === low)!.label.text, 40)}"`;
    // A real field with a sign swings about as far up as down.
    const isGain = columns.every(({ label }) => label.level);
    if (
      columns.some(({ label }) => label.scale !== undefined) ||
      !(isGain || low < Math.min(-3, -1.5 * high))
    )
      throw new FileError(
        `${name} is negative in places, which a magnitude cannot be. If it is in decibels, add [dB] to the labels.`,
        { line, column: 1 },
      );
    for (const column of columns) column.label = { ...column.label, isDecibels: true };
    return note(`${name} has no unit and is negative in places, so the magnitudes are read as decibels.`);
  });
}

/** In a solver's export, elevation and azimuth are a Ludwig-2 grid about +z. In a plain table they are about the horizon. */
export function checkElevation(
  rows: Rows,
  { keys, traces }: Columns,
  { line }: Header,
  format: FarFieldFormat,
): void {
  const labels = [keys.theta?.label, ...traces.map(({ fixed }) => fixed.theta)];
  if (!labels.some((label) => label?.subject === 'elevation')) return;
  const place = { line, column: 1 };
  if (format === 'CST text export' || format === 'HFSS report')
    throw new FileError(`${LUDWIG_2} ${EXPORT_ADVICE}`, place);
  const largest = Math.max(
    largestIn(rows, keys.theta ? [keys.theta] : []),
    ...traces.map(({ fixed }) => Math.abs(fixed.theta?.value ?? 0)),
  );
  const isRadians =
    (labels.find(Boolean)!.angleUnit ?? (looksLikeRadians(largest) ? 'radians' : 'degrees')) === 'radians';
  const angle = isRadians ? degrees(largest) : largest;
  if (angle > 90.1)
    throw new FileError(
      `The elevation reaches ${significant(angle)}°, so it cannot be the angle above the horizon. If it is measured from +z, label it "Theta".`,
      place,
    );
}

/** What the file says beside its numbers, and the reader cannot apply. */
export function remarkNotes({ preamble }: Header, { traces }: Columns): FileNote[] {
  const notes: FileNote[] = [];
  const origin = preamble.find((line) =>
    /^\W*(phase )?(origin|cent(er|re)|reference point|[xz][ -]?axis)\b\W*[:=].*[1-9]/i.test(line),
  );
  if (origin)
    notes.push({
      code: 'inconsistent-data',
      message: `The remark "${oneLine(origin.trim(), 60)}" is not applied. If the ports differ in it, give each its "origin".`,
    });
  const varied = Object.keys(traces[0].columns[0].label.variables).find(
    (name) =>
      !readLabel(name).subject &&
      name !== 'pivot' &&
      new Set(traces.map(({ columns }) => columns[0].label.variables[name])).size > 1,
  );
  if (varied)
    notes.push({
      code: 'inconsistent-data',
      message: `Its columns differ in "${oneLine(varied, 30)}". Each value is read as a pattern of its own, which is right only if it selects the port.`,
    });
  return notes;
}
