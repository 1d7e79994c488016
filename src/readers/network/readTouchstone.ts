import { isPassive } from '../../core/engine/network';
import { radians } from '../../core/numerics/angles';
import type { Complex } from '../../core/numerics/complex';
import type { ComplexMatrix } from '../../core/numerics/matrix';
import { portion, type Progress } from '../../core/numerics/progress';
import { describeFrequency } from '../../text/frequency';
import { counted, significant } from '../../text/wording';
import { FileError, note, type FileNote } from '../scan/fileError';
import { readBody, type Body } from './body';
import { toScattering } from './convert';
import { DEFAULT_OPTIONS, isOptionLine } from './header';
import { MAX_PORTS, scatteringAt, STANDARD_OHMS, type NetworkFile } from './networkFile';

const NOISE_NUMBERS = 5;

const portsInName = (name: string): number | undefined =>
  Number(/\.[syz](\d+)p$/i.exec(name)?.[1]) || undefined;

/** By its first lines, since .ts is also TypeScript. */
export function isTouchstone(head: string, name: string): boolean {
  const [first = '', second = ''] = head.split(/[\r\n]+/).filter((line) => !/^\s*(!|$)/.test(line));
  if (/^\s*\[version\]/i.test(first) || portsInName(name)) return true;
  return (
    isOptionLine(first) &&
    (/^\s*([-+.\d]|\[number)/i.test(second) || (/[a-z]/i.test(first) && isOptionLine(second)))
  );
}

export function readTouchstone(bytes: Uint8Array, name: string, progress: Progress): NetworkFile {
  const body = readBody(bytes, portion(progress, 0, 0.7));
  const file = networkOf(body, name, progress, false);
  // Where the option line and the comments disagree, the comments count only if they alone give passive data.
  const isPassiveThroughout = (one: NetworkFile): boolean =>
    one.frequencies.every((_, point) => isPassive(scatteringAt(one, point)));
  if (!file.notes.some(({ code }) => code === 'inconsistent-data') || isPassiveThroughout(file)) return file;
  try {
    const other = networkOf(body, name, progress, true);
    return isPassiveThroughout(other) ? other : file;
  } catch (error) {
    if (error instanceof FileError) return file;
    throw error;
  }
}

function networkOf(body: Body, name: string, progress: Progress, trustsComments: boolean): NetworkFile {
  const { options = DEFAULT_OPTIONS, keywords, numbers } = body;
  if (numbers.length === 0) throw new FileError('The file has no network data. It may be cut short.');
  const ports = portCount(body, name);
  const perPoint = 1 + (keywords.triangle ? ports * (ports + 1) : 2 * ports * ports);
  const notes = body.options
    ? []
    : [note('There is no option line, so the data is read as "# GHz S MA R 50".')];
  const points = inOrder(pointsOf(body, ports, perPoint), numbers, notes);
  const stated = statedReferences(body, ports);
  const conflict = conflictingImpedance(body, stated, ports);
  const usesComments =
    body.impedances.size > 0 && (body.isUnnormalised || !stated || stated[0].real === 0 || trustsComments);
  if (body.isUnnormalised && !usesComments && !stated) {
    throw new FileError(
      'The data is not renormalised, and the port impedances are not given. Export it at 50 Ω.',
    );
  }
  if (conflict && !body.isUnnormalised) {
    const taken = usesComments
      ? 'The comments are taken, because only they give passive data'
      : 'The option line is taken';
    const message = `The option line says ${significant(stated![0].real)} Ω, but the "Port Impedance" comments say ${conflict}. ${taken}. To be sure, export the data renormalised to 50 Ω.`;
    notes.push({ code: 'inconsistent-data', message });
  } else if (body.isUnnormalised && !usesComments) {
    const message = `The data is marked as not renormalised, but its port impedances are missing. The option line's ${significant(stated![0].real)} Ω is taken.`;
    notes.push({ code: 'inconsistent-data', message });
  }
  const isRenormalised = usesComments || stated?.some(({ imag }) => imag !== 0);
  if (isRenormalised)
    notes.push(note(`The data was not at 50 Ω, and is renormalised to it from the file's port impedances.`));
  const references = Array.from({ length: ports }, (_, m) =>
    isRenormalised || !stated ? STANDARD_OHMS : stated[m].real,
  );

  const file: NetworkFile = {
    kind: 'network',
    format: 'Touchstone',
    hasPhase: true,
    ports,
    frequencies: points.map(({ start }) => Number((numbers[start] * options.hertzPerUnit).toPrecision(14))),
    real: new Float64Array(points.length * ports * ports),
    imag: new Float64Array(points.length * ports * ports),
    references,
    names: references.map((_, port) => body.names.get(port + 1)),
    notes,
  };
  const nominal = stated ?? references.map((real) => ({ real, imag: 0 }));
  points.forEach(({ start, line }, point) => {
    if (point % 64 === 0) progress(0.7 + (0.3 * point) / points.length);
    const fail = (message: string): never => {
      throw new FileError(message, { line, column: 1 });
    };
    const matrix = scatteringAt(file, point);
    fill(matrix, body, start + 1, nominal);
    const from = usesComments
      ? (diagonalOf(body.impedances.get(start + perPoint), ports) ??
        fail('The "! Port Impedance" comment after this point is missing or cut short.'))
      : nominal;
    if (from.some(({ real }) => !(real > 0))) {
      fail(
        `At ${describeFrequency(file.frequencies[point])} a port's reference impedance has no positive real part, so it carries no power. Export the data renormalised to 50 Ω.`,
      );
    }
    const isConverted = options.parameter !== 's' || isRenormalised;
    const s = isConverted
      ? toScattering(matrix, options.parameter === 's' ? body.waves : options.parameter, from, references)
      : matrix;
    if (!s || !(s.real.every(isModest) && s.imag.every(isModest)))
      fail('This point has no finite S-parameters.');
    else if (isConverted) for (const part of ['real', 'imag'] as const) matrix[part].set(s[part]);
  });
  return file;
}

const isModest = (value: number): boolean => Math.abs(value) < 1e30;

/** A commented port impedance that is not the stated reference, as text. */
function conflictingImpedance(
  { impedances }: Body,
  stated: Complex[] | undefined,
  ports: number,
): string | undefined {
  if (!stated || stated[0].real === 0) return undefined;
  const other = [...impedances.values()]
    .flatMap(
      (values) =>
        diagonalOf(values, ports)?.map((own, m) => ({
          ...own,
          gap: Math.hypot(own.real - stated[m].real, own.imag - stated[m].imag) / stated[m].real,
        })) ?? [],
    )
    .find(({ gap }) => gap > 0.01);
  return (
    other &&
    `${significant(other.real)}${other.imag ? ` ${other.imag < 0 ? '−' : '+'} j${significant(Math.abs(other.imag))}` : ''} Ω`
  );
}

function portCount({ keywords, numbers, starts, lines }: Body, name: string): number {
  const fail = (message: string): never => {
    throw new FileError(message, { line: lines[0], column: 1 });
  };
  // Only a point's first line has an odd count of numbers.
  const firsts = starts
    .filter((start, i) => ((starts[i + 1] ?? numbers.length) - start) % 2 === 1)
    .slice(0, 3);
  const length = firsts[1] ?? numbers.length;
  const isRegular = firsts.every(
    (start, i) => start === i * length && (i === 0 || numbers[start] > numbers[start - length]),
  );
  const found = Math.sqrt((length - 1) / 2);
  const seen = Number.isInteger(found) && found > 0 ? found : undefined;
  const named = portsInName(name);
  if (!keywords.ports && named && seen && seen !== named && isRegular && firsts.length > 1)
    fail(`The name says ${counted(named, 'port')}, but the data has ${seen}. Rename the file to .s${seen}p.`);
  const ports =
    keywords.ports ??
    named ??
    seen ??
    fail('The number of ports is not clear. End the name in .s2p, .s4p or the like.');
  if (ports > MAX_PORTS) fail(`A network may have ${MAX_PORTS} ports, and this has ${ports}.`);
  if (ports === 2 && keywords.isVersion2 && !keywords.triangle && keywords.isRowOrder === undefined)
    fail('[Two-Port Data Order] is missing, so S12 and S21 cannot be told apart. Add it, as 12_21 or 21_12.');
  return ports;
}

interface Point {
  start: number;
  line: number;
}

function pointsOf({ numbers, starts, lines, keywords }: Body, ports: number, perPoint: number): Point[] {
  const points: Point[] = [];
  const fail = (message: string, line: number): never => {
    throw new FileError(message, { line, column: 1 });
  };
  for (let index = 0; index < starts.length;) {
    const [start, line] = [starts[index], lines[index]];
    const isNoise = ports === 2 && (starts[index + 1] ?? numbers.length) - start === NOISE_NUMBERS;
    if (isNoise && points.length > 0 && numbers[start] <= numbers[points.at(-1)!.start]) break;
    while (index < starts.length && starts[index] < start + perPoint) index++;
    const found = (starts[index] ?? numbers.length) - start;
    if (found !== perPoint) {
      const cause = found < perPoint ? 'The file is cut short' : 'A value is missing or extra';
      fail(
        `${cause}: with ${counted(ports, 'port')} a point has ${perPoint} numbers, and this one does not.`,
        line,
      );
    }
    if (numbers[start] < 0 || !isModest(numbers[start]))
      fail('This frequency is below 0, or too large.', line);
    points.push({ start, line });
  }
  if (keywords.frequencies !== undefined && keywords.frequencies !== points.length) {
    const cause = points.length < keywords.frequencies ? ' The file is cut short.' : '';
    fail(
      `[Number of Frequencies] is ${keywords.frequencies}, but there are ${points.length}.${cause}`,
      lines.at(-1)!,
    );
  }
  return points;
}

function inOrder(points: Point[], numbers: Float64Array, notes: FileNote[]): Point[] {
  const early = points.find(({ start }, i) => i > 0 && numbers[start] <= numbers[points[i - 1].start]);
  if (!early) return points;
  const sorted = points
    .toSorted((a, b) => numbers[a.start] - numbers[b.start])
    .filter(({ start }, i, all) => i === 0 || numbers[start] > numbers[all[i - 1].start]);
  const repeats = points.length - sorted.length;
  notes.push({
    code: 'unordered-rows',
    message: `The frequencies are out of order at line ${early.line}. They are sorted${repeats > 0 ? `, leaving out ${counted(repeats, 'repeated row')}` : ''}.`,
  });
  return sorted;
}

function statedReferences({ keywords, options }: Body, ports: number): Complex[] | undefined {
  const given = keywords.references?.map((real) => ({ real, imag: 0 })) ?? options?.references ?? [];
  if (given.length === 0) return undefined;
  if (given.length === 1 && !keywords.references) return new Array<Complex>(ports).fill(given[0]);
  if (given.length === ports) return given;
  throw new FileError(
    `The file gives ${counted(given.length, 'reference impedance')} for ${counted(ports, 'port')}.`,
  );
}

/** HFSS writes one complex value for each port, or a whole matrix of them. */
function diagonalOf(values: number[] | undefined, ports: number): Complex[] | undefined {
  const stride =
    values?.length === 2 * ports ? 2 : values?.length === 2 * ports * ports ? 2 * (ports + 1) : 0;
  if (!values || stride === 0) return undefined;
  return Array.from({ length: ports }, (_, m) => ({
    real: values[m * stride],
    imag: values[m * stride + 1],
  }));
}

/** Y and Z come out in siemens and ohms: version 1 stores them over the reference. */
function fill({ size, real, imag }: ComplexMatrix, body: Body, start: number, references: Complex[]): void {
  const { numbers, keywords, options: { format, parameter } = DEFAULT_OPTIONS } = body;
  const { triangle, isRowOrder, isVersion2 } = keywords;
  const power = isVersion2 || parameter === 's' ? 0 : parameter === 'z' ? 0.5 : -0.5;
  const isTransposed = size === 2 && !triangle && !isRowOrder;
  for (let m = 0, at = start; m < size; m++) {
    for (let n = triangle === 'upper' ? m : 0; n < (triangle === 'lower' ? m + 1 : size); n++, at += 2) {
      const scale = power === 0 ? 1 : (references[m].real * references[n].real) ** power;
      const length = scale * (format === 'db' ? 10 ** (numbers[at] / 20) : numbers[at]);
      const entry = isTransposed ? n * size + m : m * size + n;
      real[entry] = format === 'ri' ? length : length * Math.cos(radians(numbers[at + 1]));
      imag[entry] = format === 'ri' ? scale * numbers[at + 1] : length * Math.sin(radians(numbers[at + 1]));
      if (!triangle) continue;
      real[n * size + m] = real[entry];
      imag[n * size + m] = imag[entry];
    }
  }
}
