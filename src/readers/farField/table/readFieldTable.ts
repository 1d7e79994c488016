import { max } from 'd3-array';
import type { Progress } from '../../../core/numerics/progress';
import { FileError, note, type FileNote } from '../../scan/fileError';
import { NumberList } from '../../scan/numberList';
import { Scanner } from '../../scan/scanner';
import { TABLE_ADVICE, type FarFieldFile, type FarFieldFormat, type FieldBlock } from '../farFieldFile';
import { GridBuilder } from '../gridBuilder';
import { ROWS_BETWEEN_REPORTS } from '../rows';
import { columnsOf, isMeasured, type Columns, type Key, type Trace } from './columns';
import { checkElevation, largestIn, LEADING, remarkNotes, settleDecibels, type Rows } from './doubts';
import { readHeader, TABLE_DIALECT, type Header } from './header';
import {
  convert,
  inDegrees,
  looksLikeRadians,
  LOWEST_BARE_HERTZ,
  statedFrequency,
  valueConversion,
} from './units';

const OTHER_TIME_CONVENTION = /(?:exp|\be\s*\^)\s*[({]?\s*[-−]\s*[ij]\s*\*?\s*(?:w|ω|\\?omega)\s*\*?\s*t\b/i;

/** Whether the file is a table of fields or gains by angle. One that also has an x column is of positions. */
export function isFieldTable(head: Uint8Array): boolean {
  const labels = readHeader(new Scanner(head, TABLE_DIALECT))?.labels ?? [];
  return (
    labels.some((label) => isMeasured(label) && (label.level || label.subject)) &&
    !labels.some(({ text }) => /^(x|r|radius|range|dist\w*|lat\w*)\b(?![eE])/i.test(text))
  );
}

function formatOf({ labels, text, preamble }: Header): FarFieldFormat {
  if (labels.some((label) => /^Ax\.?\s*Ratio/.test(label.text)) && /Abs\(/.test(text))
    return 'CST text export';
  if (/E\((Phi|Theta)\)\s*\./.test(text) || preamble.some((line) => /^Frequency=.*\(.?Hz\)/.test(line)))
    return 'MVG SatEnv text';
  return /\(rE|\((Realized)?Gain/.test(text) ? 'HFSS report' : 'Labelled table';
}

/** Any table with labelled columns: CST's text, HFSS's reports, SatEnv's, and the plain one. */
export function readFieldTable(bytes: Uint8Array, progress: Progress): FarFieldFile {
  const scanner = new Scanner(bytes, TABLE_DIALECT);
  const header =
    readHeader(scanner) ?? scanner.fail(`The columns' labels are not understood. ${TABLE_ADVICE}`);
  const format = formatOf(header);
  // A chamber is calibrated against a reference antenna, so its gain includes the mismatch.
  const columns = columnsOf(header, format === 'MVG SatEnv text');
  const rows = readRows(scanner, header, columns, progress);
  const notes = [...settleDecibels(rows, columns, header), ...remarkNotes(header, columns)];
  checkElevation(rows, columns, header, format);
  const plotted =
    format === 'CST text export' ? header.labels.find((label) => !label.subject && label.level) : undefined;
  const blocks = blocksOf(rows, columns, { isPowerRatio: plotted !== undefined, notes, format });

  const amplitudes = columns.traces[0].columns.filter(({ quantity }) => /Amplitude|Real|Imag/.test(quantity));
  const isRealised =
    amplitudes.length > 0 && amplitudes.every(({ label }) => (plotted ?? label).level === 'realised');
  const isInVolts =
    !plotted &&
    amplitudes.every(({ label }) => !label.level && label.scale !== undefined && !/\/m/.test(label.text));
  const stated = columns.traces[0].columns.find(({ quantity }) => quantity === 'statedPeak');
  const isConjugate = header.preamble.some((line) => OTHER_TIME_CONVENTION.test(line));
  if (isConjugate) notes.push(note('Its phases follow exp(−iωt), so the fields are conjugated.'));
  for (const block of blocks) {
    const { statedPeak, ...quantities } = block.quantities;
    block.quantities = quantities;
    if (statedPeak)
      block.statedPeak = { value: max(statedPeak)!, isDirectivity: stated!.label.level === 'directivity' };
    if (isRealised) block.gainScale = 1;
    for (const [name, values] of isConjugate ? Object.entries(quantities) : [])
      if (/Imag|Phase/.test(name)) values.forEach((value, at) => (values[at] = -value));
  }
  return {
    kind: 'farField',
    format,
    blocks,
    isInVolts,
    notes: [...new Map(notes.map((n) => [n.message, n])).values()],
  };
}

function readRows(scanner: Scanner, header: Header, { keys, traces }: Columns, progress: Progress): Rows {
  const width = header.labels.length;
  const used = [...Object.values(keys), ...traces.flatMap(({ columns }) => columns)].map(
    ({ index }) => index,
  );
  const lastUsed = max(used)!;
  const list = new NumberList((width + LEADING) * scanner.linesLeft(width));
  let remarked = header.preamble.map(statedFrequency).findLast(Boolean) ?? NaN;
  // A line of text is a footer, unless rows follow it.
  let stray: FileError | undefined;
  do {
    const { cells, count, words } = scanner;
    if (scanner.line % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    if (
      count === 0 ||
      (words > 0 && count - words < Math.min(width - 1, 3) && Number.isNaN(cells[used[0]]))
    ) {
      const text = count > 0 ? scanner.text() : scanner.comment();
      const hertz = statedFrequency(text);
      if (hertz) [remarked, stray] = [hertz, undefined];
      else if (count > 0 && !text.includes(header.text) && !/^[\s=_-]*$/.test(text))
        stray ??= new FileError('This line stands among the rows, but is none.', {
          line: scanner.line,
          column: 1,
        });
      continue;
    }
    if (stray) throw stray;
    if (count !== width && (count > width || count <= lastUsed)) scanner.failAtLength(width);
    if (words > 0) for (const index of used) if (Number.isNaN(cells[index])) scanner.failAsNoNumber(index);
    list.push(scanner.line);
    list.push(remarked);
    list.append(cells, 0, width);
  } while (scanner.next());
  if (list.length === 0) scanner.fail('The table has no rows.');
  return { values: list.values, width: width + LEADING };
}

function blocksOf(
  rows: Rows,
  { keys, traces, basis }: Columns,
  { isPowerRatio, notes, format }: { isPowerRatio: boolean; notes: FileNote[]; format: FarFieldFormat },
): FieldBlock[] {
  const { values, width } = rows;
  const angles = [keys.theta, keys.phi].filter((column) => column !== undefined);
  const unlabelled = angles.filter(({ label }) => !label.angleUnit);
  const isRadians =
    unlabelled.length > 0
      ? looksLikeRadians(largestIn(rows, unlabelled))
      : angles[0]?.label.angleUnit === 'radians';
  if (isRadians && unlabelled.length > 0 && format !== 'MVG SatEnv text')
    notes.push(note('The angles have no unit and stay within 2π, so they are read as radians.'));
  const phases = traces.flatMap(({ columns }) =>
    columns.filter(({ quantity }) => quantity.endsWith('Phase')),
  );
  const hints = {
    isPowerRatio,
    notes,
    largestPhase: largestIn(
      rows,
      phases.filter(({ label }) => !label.angleUnit),
    ),
  };

  const rowCount = values.length / width;
  /** A key's value in each row. */
  const keyOf = (key: Key, { fixed }: Trace): Float64Array => {
    const label = fixed[key] ?? keys[key]?.label;
    const offset = label ? LEADING + (keys[key]?.index ?? 0) : 1;
    const constant = fixed[key]?.value;
    const column = new Float64Array(rowCount);
    for (let row = 0; row < rowCount; row++) {
      const value = constant ?? values[row * width + offset];
      column[row] = key === 'frequency' ? value * (label?.scale ?? 1) : inDegrees(value, label!, isRadians);
    }
    return column;
  };

  const builders = new Map<string, { hertz?: number; builder: GridBuilder }>();
  for (const trace of traces) {
    const [theta, phi, frequency] = (['theta', 'phi', 'frequency'] as const).map((key) => keyOf(key, trace));
    const quantities = trace.columns.map(({ quantity }) => quantity);
    for (const column of trace.columns)
      convert(values, LEADING + column.index, width, valueConversion(column, hints));
    const offsets = trace.columns.map(({ index }) => LEADING + index);
    const builderAt = (raw: number, line: number): GridBuilder => {
      const label = trace.fixed.frequency ?? keys.frequency?.label;
      if (label && !(raw >= (label.scale ? Number.MIN_VALUE : LOWEST_BARE_HERTZ)))
        throw new FileError(
          'This frequency needs a unit and must be above 0. Label the column "Frequency [MHz]".',
          { line, column: 1 },
        );
      const hertz = Number(raw.toPrecision(14)) || undefined;
      const key = `${hertz} ${trace.repeat} ${quantities}`;
      if (!builders.has(key)) builders.set(key, { hertz, builder: new GridBuilder(quantities) });
      return builders.get(key)!.builder;
    };
    const known = new Map<number, GridBuilder>();
    // Rows mostly come a frequency at a time.
    for (let first = 0, end = 0; first < rowCount; first = end) {
      const hertz = frequency[first];
      while (end < rowCount && Object.is(frequency[end], hertz)) end++;
      if (!known.has(hertz)) known.set(hertz, builderAt(hertz, values[first * width]));
      known
        .get(hertz)!
        .addRows(
          values.subarray(first * width, end * width),
          width,
          offsets,
          theta.subarray(first),
          phi.subarray(first),
        );
    }
  }
  return [...builders.values()].flatMap(({ hertz, builder }) =>
    builder.grids().map((grid) => ({ ...grid, hertz, basis })),
  );
}
