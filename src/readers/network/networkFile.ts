import { range } from 'd3-array';
import type { ComplexMatrix } from '../../core/numerics/matrix';
import { listed } from '../../text/wording';
import { FileError, type FileNote } from '../scan/fileError';

export interface NetworkFile {
  kind: 'network';
  format: 'Touchstone' | 'Table of S-parameters' | 'Joined from several files';
  ports: number;
  /** Rising, in hertz. */
  frequencies: number[];
  /** S at each frequency, one row-major matrix after another. An entry that is not known is NaN throughout. */
  real: Float64Array;
  imag: Float64Array;
  /** Without phases, `real` holds the magnitudes. */
  hasPhase: boolean;
  /** In ohms, for each port. */
  references: number[];
  names: (string | undefined)[];
  notes: FileNote[];
}

export const MAX_PORTS = 1024;
export const STANDARD_OHMS = 50;
// Of one part of S. Two arrays of this many doubles take 640 MB.
export const MAX_ENTRIES = 40_000_000;

export const NETWORK_ADVICE = 'Export the S-parameters as a Touchstone file, such as .s2p.';

export function scatteringAt({ ports: size, real, imag }: NetworkFile, point: number): ComplexMatrix {
  const [from, to] = [point * size * size, (point + 1) * size * size];
  return { size, real: real.subarray(from, to), imag: imag.subarray(from, to) };
}

/** With no entry known yet. */
export function blankSweep(
  ports: number,
  frequencies: number[],
): Pick<NetworkFile, 'kind' | 'ports' | 'frequencies' | 'real' | 'imag'> {
  const length = ports * ports * frequencies.length;
  if (ports > MAX_PORTS || length > MAX_ENTRIES)
    throw new FileError(
      `A network may have ${MAX_PORTS} ports and 40 million entries, and this has ${ports} ports at ${frequencies.length} frequencies.`,
    );
  return {
    kind: 'network',
    ports,
    frequencies,
    real: new Float64Array(length).fill(NaN),
    imag: new Float64Array(length).fill(NaN),
  };
}

/** "S21", for an index into one matrix. */
export const entryName = (ports: number, at: number): string =>
  `S${Math.floor(at / ports) + 1}${ports > 9 ? ',' : ''}${(at % ports) + 1}`;

export const mirrorOf = (ports: number, at: number): number => (at % ports) * ports + Math.floor(at / ports);

/** As indices into one matrix. */
export const unknownEntries = ({ ports, real }: NetworkFile): number[] =>
  range(ports * ports).filter((at) => Number.isNaN(real[at]));

const MOST_NAMED = 6;

/** "S11, S12 and S22" */
export function entryNames(ports: number, entries: number[]): string {
  const names = entries.slice(0, MOST_NAMED).map((at) => entryName(ports, at));
  return listed(
    entries.length > MOST_NAMED ? [...names, `${entries.length - MOST_NAMED} more`] : names,
    'and',
  );
}
