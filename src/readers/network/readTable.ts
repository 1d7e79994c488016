import { group, range, sort } from 'd3-array';
import { radians } from '../../core/numerics/angles';
import type { Progress } from '../../core/numerics/progress';
import { describeFrequency } from '../../text/frequency';
import { naturally, oneLine } from '../../text/wording';
import { ROWS_BETWEEN_REPORTS } from '../farField/rows';
import { FileError, note, type FileNote } from '../scan/fileError';
import { delimitersOf } from '../scan/headerCells';
import { Scanner } from '../scan/scanner';
import { blankSweep, MAX_PORTS, NETWORK_ADVICE, STANDARD_OHMS, type NetworkFile } from './networkFile';
import { headerCells, NAMES_FREQUENCY, NAMES_PARAMETER, traceLabel, type TraceLabel } from './tableLabels';

const DIALECT = { comments: '#%!/' };
const MOST_PREAMBLE_LINES = 200;
const UNITS: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9, t: 1e12 };
const LOWEST_BARE_HERTZ = 1e5;
const REFERENCE = /ref\w*\W*imp/i;

/** One column, with its frequencies. */
interface Trace extends TraceLabel {
  line: number;
  frequencies: number[];
  values: number[];
}

/** A header and the rows under it. CST writes one for each curve. */
interface Section {
  line: number;
  labels: string[];
  rows: number[][];
}

const isHeader = (text: string): boolean =>
  NAMES_FREQUENCY.test(text) && NAMES_PARAMETER.test(text.normalize('NFKC'));
const isUsed = (label: string): boolean =>
  NAMES_FREQUENCY.test(label) || NAMES_PARAMETER.test(label) || REFERENCE.test(label);

/** Whether the last line of labels over the first row names a frequency and a network parameter. */
export function isNetworkTable(head: Uint8Array): boolean {
  const scanner = new Scanner(head, DIALECT);
  let hasHeader = false;
  while (scanner.next() && scanner.line < MOST_PREAMBLE_LINES) {
    const text = scanner.text().slice(0, 1000);
    if (/^\s*\{/.test(text)) return false;
    if (isHeader(text)) hasHeader = true;
    else if (/\bx\b.*\by\b/i.test(text)) hasHeader = false;
    else if (hasHeader && isRow(scanner)) break;
  }
  return hasHeader;
}

const isRow = ({ count, words }: Scanner): boolean => count > 1 && words <= count / 2;

/** S-parameters under labels, as a network analyser, HFSS or CST exports a plot. */
export function readNetworkTable(bytes: Uint8Array, progress: Progress): NetworkFile {
  const notes: FileNote[] = [];
  const sections = sectionsOf(new Scanner(bytes, DIALECT), progress);
  const references = new Map<string, number>();
  const traces = sections.flatMap((section) => tracesOf(section, references));
  const [first] = traces;
  const named = sort(new Set(traces.flatMap(({ ports }) => ports)), naturally);
  const isNumbered = named.every((port) => /^[1-9]\d*$/.test(port));
  const ports = isNumbered
    ? range(Math.min(MAX_PORTS + 1, Number(named.at(-1)))).map((port) => String(port + 1))
    : named;
  const file: NetworkFile = {
    ...blankSweep(ports.length, first.frequencies),
    format: 'Table of S-parameters',
    hasPhase: true,
    references: ports.map((port) => references.get(port) ?? STANDARD_OHMS),
    names: ports.map((port) => (isNumbered ? undefined : port)),
    notes,
  };
  const other = traces.find(({ frequencies }) => String(frequencies) !== String(first.frequencies));
  if (other)
    failAt(
      other,
      `"${oneLine(other.text)}" is at other frequencies than "${oneLine(first.text)}". The file may be cut short.`,
    );

  const entries = Array.from(
    group(traces, ({ ports: [to, from] }) => ports.indexOf(to) * ports.length + ports.indexOf(from)),
    ([entry, parts]) => ({ entry, ...polarOf(parts, notes) }),
  );
  file.hasPhase = entries.every(({ phases }) => phases);
  for (const { entry, magnitudes, phases } of entries) {
    magnitudes.forEach((length, point) => {
      const [at, phase] = [point * ports.length ** 2 + entry, file.hasPhase ? phases![point] : 0];
      [file.real[at], file.imag[at]] = [length * Math.cos(phase), length * Math.sin(phase)];
    });
  }
  if (references.size === 0)
    notes.push(note('The table names no reference impedance, so it is taken as 50 Ω.'));
  if (!file.hasPhase)
    notes.push({
      code: 'unmeasured',
      message:
        'The table lacks phases, so it gives isolation and return loss, but no ECC. For that, export a Touchstone file.',
    });
  return file;
}

function failAt({ line }: { line: number }, message: string): never {
  throw new FileError(message, { line, column: 1 });
}

function sectionsOf(scanner: Scanner, progress: Progress): Section[] {
  const sections: Section[] = [];
  let header: { line: number; text: string } | undefined;
  // A line of text is a footer, unless rows follow it.
  let stray: FileError | undefined;
  while (scanner.next()) {
    if (scanner.line % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    const isText = scanner.count === 0 || scanner.words > 0;
    if (isText && isHeader(scanner.text().slice(0, 1000))) {
      [header, stray] = [{ line: scanner.line, text: scanner.text().normalize('NFKC') }, undefined];
      scanner.use(DIALECT);
    } else if (!isRow(scanner) && (scanner.count === 0 || Number.isNaN(scanner.cells[0]))) {
      if (sections.length > 0 && !header && scanner.count > 0 && /[^\s=_,;-]/.test(scanner.text()))
        stray ??= new FileError('This line stands among the rows, but is none.', {
          line: scanner.line,
          column: 1,
        });
    } else if (header ?? sections.length > 0) {
      if (stray) throw stray;
      if (header) sections.push({ line: header.line, labels: labelsOver(scanner, header), rows: [] });
      header = undefined;
      const { labels, rows } = sections.at(-1)!;
      if (scanner.count > labels.length || scanner.count <= labels.findLastIndex(isUsed))
        scanner.failAtLength(labels.length);
      if (scanner.words > 0)
        labels.forEach(
          (label, cell) => isUsed(label) && Number.isNaN(scanner.cells[cell]) && scanner.failAsNoNumber(cell),
        );
      rows.push([...scanner.cells.subarray(0, scanner.count)]);
    }
  }
  if (header) failAt(header, 'The file is cut short: no rows of numbers follow this header.');
  return sections;
}

/** The scanner is on the first row, and is left set to its delimiter. */
function labelsOver(scanner: Scanner, header: { line: number; text: string }): string[] {
  for (const delimiter of delimitersOf(scanner.text())) {
    scanner.use({ ...DIALECT, delimiter });
    const labels = scanner.count > 1 && headerCells(header.text, scanner.count, delimiter);
    if (labels) return labels;
  }
  return failAt(
    header,
    `This header does not have one label for each of the ${scanner.count} columns. ${NETWORK_ADVICE}`,
  );
}

/** It adds the reference impedances that the section states. */
function tracesOf(section: Section, references: Map<string, number>): Trace[] {
  const { line, labels } = section;
  const swept = labels.findIndex((label) => NAMES_FREQUENCY.test(label) && !NAMES_PARAMETER.test(label));
  if (swept < 0) failAt(section, `No column is labelled as the frequency. ${NETWORK_ADVICE}`);
  const rows = sort(section.rows, (row) => row[swept]);
  const prefix = /(?<![a-z])([kmgt]?)hz/i.exec(labels[swept])?.[1].toLowerCase();
  const frequencies = rows.map((row) => Number((row[swept] * UNITS[prefix ?? '']).toPrecision(14)));
  if (!(frequencies[0] >= (prefix === undefined ? LOWEST_BARE_HERTZ : 0)))
    failAt(
      section,
      'The frequencies need a unit, and cannot be negative. Label the column "Frequency [MHz]".',
    );
  const repeated = frequencies.find((hertz, i) => hertz === frequencies[i - 1]);
  if (repeated !== undefined)
    failAt(
      section,
      `${describeFrequency(repeated)} comes more than once, as in a sweep of a parameter. Export one variation.`,
    );

  const columnOf = (index: number): number[] => rows.map((row) => row[index]);
  const traces = labels.flatMap((text, index): Trace[] => {
    const label = REFERENCE.test(text) ? undefined : traceLabel(text);
    return label ? [{ ...label, line, frequencies, values: columnOf(index) }] : [];
  });
  if (traces.length === 0)
    failAt(section, `No column holds a single-ended S-parameter, such as "dB(S(2,1))". ${NETWORK_ADVICE}`);
  labels.forEach((text, index) => {
    if (!REFERENCE.test(text)) return;
    const [ohms, ...others] = columnOf(index);
    const isImaginary = /\b(im|imag|phase)\b/i.test(text);
    if (
      others.some((value) => Math.abs(value - ohms) > 1e-3 * ohms) ||
      (isImaginary ? ohms !== 0 : !(ohms > 0))
    )
      failAt(
        section,
        'The reference impedance is complex, or changes with the frequency. Export the data renormalised to 50 Ω.',
      );
    if (!isImaginary) references.set(traces[0].ports[1], ohms);
  });
  return traces;
}

/** One entry from its columns. */
function polarOf(traces: Trace[], notes: FileNote[]): { magnitudes: number[]; phases?: number[] } {
  const columns = new Map<TraceLabel['part'], Trace>();
  for (const trace of traces) {
    const part = settledPart(trace, notes);
    if (columns.has(part) && String(columns.get(part)!.values) !== String(trace.values))
      failAt(
        trace,
        `"${oneLine(trace.text)}" comes twice with different values, as in a sweep of a parameter. Export one variation.`,
      );
    columns.set(part, trace);
  }
  const [real, imag] = [columns.get('real')?.values, columns.get('imag')?.values];
  const magnitudes =
    real && imag
      ? real.map((value, i) => Math.hypot(value, imag[i]))
      : (columns.get('magnitude')?.values ??
        columns.get('decibels')?.values.map((level) => 10 ** (level / 20)));
  if (!magnitudes)
    failAt(
      traces[0],
      `"${oneLine(traces[0].text)}" comes without ${(real ?? imag) ? 'its other part' : 'its magnitude'}. ${NETWORK_ADVICE}`,
    );
  const phases =
    real && imag
      ? real.map((value, i) => Math.atan2(imag[i], value))
      : (columns.get('radians')?.values ?? columns.get('degrees')?.values.map(radians));
  if (![...magnitudes, ...(phases ?? [])].every((value) => Math.abs(value) < 1e30))
    failAt(traces[0], `"${oneLine(traces[0].text)}" is not finite throughout.`);
  return { magnitudes, phases };
}

/** A magnitude below 0 can only be in decibels. */
function settledPart(trace: Trace, notes: FileNote[]): TraceLabel['part'] {
  const { text, part, values } = trace;
  const name = `"${oneLine(text)}"`;
  if (part === 'decibels' && values.every((value) => value > 0) && values.some((value) => value > 1))
    failAt(
      trace,
      `${name} is above 0 dB throughout, which no antenna gives. If it is a loss, change its sign.`,
    );
  if (part !== undefined && part !== 'magnitude') return part;
  if (values.every((value) => value < 0.5) && values.some((value) => value < (part ? 0 : -1))) {
    notes.push(note(`${name} has no unit and is negative, so it is read as decibels.`));
    return 'decibels';
  }
  if (part && values.every((value) => value >= 0)) return part;
  return failAt(
    trace,
    `${name} does not say whether it is in dB, linear, or a real part. Label it as in "dB(S(2,1))".`,
  );
}
