import { bisectLeft, greatest, least, max, mean, min, range } from 'd3-array';
import { isInBand, isSameFrequency } from '../../core/engine/band';
import type { Complex } from '../../core/numerics/complex';
import { describeFrequencies, describeFrequency } from '../../text/frequency';
import { fixed, listed, significant } from '../../text/wording';
import { FileError, note, type FileNote } from '../scan/fileError';
import { blankSweep, entryName, STANDARD_OHMS, type NetworkFile } from './networkFile';
import { withoutPlaceholders, withReciprocity } from './unmeasured';

/** A file, and for each of its ports the antenna's, from 0. */
export interface NetworkPart {
  name: string;
  file: NetworkFile;
  ports: number[];
}

/** One entry of the joined matrix, as one file gives it. */
interface Trace {
  name: string;
  values: Complex[];
}

// Between two readings of one entry. Reconnecting the cables changes it by less.
const DISAGREEMENT = 0.06;

const lengthOf = ({ real, imag }: Complex): number => Math.hypot(real, imag);

const lastJoined = new WeakMap<NetworkFile, { key: string; files: NetworkFile[]; network: NetworkFile }>();

/**
 * An antenna's S from one file or several, each with some of its ports. Traces that were not measured are unknown.
 * @throws FileError
 */
export function joinedNetwork(parts: NetworkPart[]): NetworkFile {
  const key = JSON.stringify(parts.map(({ name, ports }) => [name, ports]));
  const known = lastJoined.get(parts[0].file);
  if (known?.key === key && known.files.every((file, i) => file === parts[i].file)) return known.network;
  const measured = parts.map((part) => ({ ...part, file: withoutPlaceholders(part.file) }));
  const isWhole = parts.length === 1 && parts[0].ports.every((port, own) => port === own);
  const network = withReciprocity(isWhole ? measured[0].file : join(measured));
  lastJoined.set(parts[0].file, { key, files: parts.map(({ file }) => file), network });
  return network;
}

/** A file by itself, as an antenna's S. */
export const antennaNetwork = (file: NetworkFile): NetworkFile =>
  joinedNetwork([{ name: '', file, ports: range(file.ports) }]);

function join(parts: NetworkPart[]): NetworkFile {
  const ports = 1 + max(parts, (part) => max(part.ports))!;
  const isSeveral = parts.length > 1;
  const notes = parts.flatMap(({ name, file }) =>
    file.notes.map((own) => ({ ...own, message: isSeveral ? `${name}: ${own.message}` : own.message })),
  );
  if (!isSeveral && parts[0].file.names.some(Boolean) && parts[0].ports.length === ports)
    notes.push(
      note(
        `The file has its ports in another order than the design, and is read as ports ${listed(
          parts[0].ports.map((port) => String(port + 1)),
          'and',
        )}.`,
      ),
    );
  const frequencies = commonSweep(parts, notes);
  const joined: NetworkFile = {
    ...blankSweep(ports, frequencies),
    format: isSeveral ? 'Joined from several files' : parts[0].file.format,
    hasPhase: parts.every(({ file }) => file.hasPhase),
    references: range(ports).map((port) => referenceOf(parts, port)),
    names: range(ports).map((port) =>
      isSeveral ? undefined : parts[0].file.names[parts[0].ports.indexOf(port)],
    ),
    notes,
  };
  const traces = new Map<number, Trace[]>();
  for (const { name, file, ports: placed } of parts) {
    for (let at = 0; at < file.ports ** 2; at++) {
      if (Number.isNaN(file.real[at])) continue;
      const entry = placed[Math.floor(at / file.ports)] * ports + placed[at % file.ports];
      const values = frequencies.map((hertz) => valueAt(file, at, hertz));
      const trace = {
        name,
        values: joined.hasPhase ? values : values.map((value) => ({ real: lengthOf(value), imag: 0 })),
      };
      traces.set(entry, [...(traces.get(entry) ?? []), trace]);
    }
  }
  for (const [entry, all] of traces) {
    // The strongest is the least flattering. A mean would hide a difference in phase as a better match.
    const taken = greatest(all, ({ values }) => mean(values, lengthOf))!;
    taken.values.forEach(({ real, imag }, point) => {
      joined.real[point * ports * ports + entry] = real;
      joined.imag[point * ports * ports + entry] = imag;
    });
    notes.push(...disagreement(entryName(ports, entry), taken, all, frequencies));
  }
  if (
    parts.some((part) => part.file.format === 'Touchstone' && part.ports.length < ports) ||
    (ports > 2 && [...traces.values()].some(({ length }) => length > 1))
  )
    notes.push(
      note(
        `Each file has only some of the ports. That is right only if the idle ports were terminated in ${significant(joined.references[0])} Ω.`,
      ),
    );
  return joined;
}

function disagreement(entry: string, taken: Trace, all: Trace[], frequencies: number[]): FileNote[] {
  const gaps = all.flatMap(({ name, values }) =>
    values.map(({ real, imag }, point) => ({
      name,
      point,
      size: Math.hypot(real - taken.values[point].real, imag - taken.values[point].imag),
    })),
  );
  const { name, point, size } = greatest(gaps, (gap) => gap.size)!;
  if (size <= DISAGREEMENT) return [];
  const message = `${taken.name} and ${name} disagree about ${entry}, by ${fixed(size, 2)} at ${describeFrequency(frequencies[point], 5)}. The ports may be mixed up, or an idle port was left open. ${taken.name} is taken.`;
  return [{ code: 'inconsistent-data', message }];
}

function referenceOf(parts: NetworkPart[], port: number): number {
  const [first, ...others] = parts.flatMap(({ name, file, ports }) =>
    ports.includes(port) ? [{ name, ohms: file.references[ports.indexOf(port)] }] : [],
  );
  const other = others.find(({ ohms }) => ohms !== first.ohms);
  if (other)
    throw new FileError(
      `${first.name} refers port ${port + 1} to ${first.ohms} Ω, and ${other.name} to ${other.ohms} Ω. Export both at one reference.`,
    );
  return first?.ohms ?? STANDARD_OHMS;
}

/** The points of the coarsest sweep, within the range that all the files cover. */
function commonSweep(parts: NetworkPart[], notes: FileNote[]): number[] {
  const sweeps = parts.map(({ file }) => file.frequencies);
  const shared = { from: max(sweeps, (sweep) => sweep[0])!, to: min(sweeps, (sweep) => sweep.at(-1))! };
  const within = sweeps.map((sweep) => sweep.filter((hertz) => isInBand([shared], hertz)));
  const points = least(
    within.filter(({ length }) => length > 0),
    ({ length }) => length,
  );
  if (!points || (shared.from > shared.to && !isSameFrequency(shared.from, shared.to))) {
    const [low, high] = [
      least(parts, ({ file }) => file.frequencies.at(-1))!,
      greatest(parts, ({ file }) => file.frequencies[0])!,
    ];
    throw new FileError(`${low.name} and ${high.name} have no frequency in common.`);
  }
  if (
    sweeps.some(
      (sweep) =>
        sweep.length !== points.length || sweep.some((hertz, i) => !isSameFrequency(hertz, points[i])),
    )
  )
    notes.push(
      note(`The files have different sweeps, so S is interpolated to ${describeFrequencies(points)}.`),
    );
  return points;
}

function valueAt({ ports, frequencies, real, imag }: NetworkFile, entry: number, hertz: number): Complex {
  const above = Math.min(frequencies.length - 1, bisectLeft(frequencies, hertz));
  const below = Math.max(0, above - 1);
  const share = Math.max(
    0,
    Math.min(1, (hertz - frequencies[below]) / (frequencies[above] - frequencies[below]) || 0),
  );
  const between = (part: Float64Array): number =>
    (1 - share) * part[below * ports * ports + entry] + share * part[above * ports * ports + entry];
  return { real: between(real), imag: between(imag) };
}
