import { range } from 'd3-array';
import { entryNames, mirrorOf, unknownEntries, type NetworkFile } from './networkFile';
import { note, type FileNote } from '../scan/fileError';

// No instrument measures this far down, so a trace that stays at one round level below it is a placeholder.
const FLOOR_DB = -150;
// An antenna is not matched perfectly at this many frequencies, though a worked example may be at fewer.
const REAL_SWEEP = 5;

/** The file with NaN for each trace that an instrument has written without measuring it. */
export function withoutPlaceholders(file: NetworkFile): NetworkFile {
  const { ports, frequencies } = file;
  const size = ports * ports;
  const levels = range(size).map((at) => steadyLevel(file, at));
  const isFloor = (at: number): boolean => {
    const decibels = 20 * Math.log10(levels[at]);
    return decibels <= FLOOR_DB && Math.abs(decibels - Math.round(decibels)) < 0.011;
  };
  const isEmpty = (at: number): boolean => levels[at] === 0 || isFloor(at);
  // An antenna is reciprocal, so a transmission of exactly 0 in one direction only was not measured.
  const isLopsided = range(size).some((at) => levels[at] === 0 && !isEmpty(mirrorOf(ports, at)));
  const isPlaceholder = (at: number): boolean =>
    isFloor(at) ||
    (levels[at] === 0 &&
      (isLopsided ||
        (at % (ports + 1) === 0 && frequencies.length >= REAL_SWEEP) ||
        levels.every((level) => level === 0)));
  const placeholders = range(size).filter(isPlaceholder);
  if (placeholders.length === 0) return file;
  const [real, imag] = [file.real.slice(), file.imag.slice()];
  for (const entry of placeholders)
    for (let at = entry; at < real.length; at += size) real[at] = imag[at] = NaN;
  return { ...file, real, imag };
}

/** An entry's magnitude if that is the same at every frequency, and otherwise NaN. */
function steadyLevel({ ports, real, imag }: NetworkFile, entry: number): number {
  const first = Math.hypot(real[entry], imag[entry]);
  for (let at = entry; at < real.length; at += ports * ports)
    if (!(Math.abs(Math.hypot(real[at], imag[at]) - first) <= 1e-4 * first)) return NaN;
  return first;
}

/** One direction of each path stands for both. What is still missing stays unknown, with a warning. */
export function withReciprocity(file: NetworkFile): NetworkFile {
  const { ports } = file;
  const unknown = new Set(unknownEntries(file));
  if (unknown.size === 0) return file;
  const mirrored = [...unknown].filter((at) => !unknown.has(mirrorOf(ports, at)));
  const missing = [...unknown].filter((at) => unknown.has(mirrorOf(ports, at)));
  const [real, imag] = [file.real.slice(), file.imag.slice()];
  for (const entry of mirrored) {
    const shift = mirrorOf(ports, entry) - entry;
    for (let at = entry; at < real.length; at += ports * ports)
      [real[at], imag[at]] = [real[at + shift], imag[at + shift]];
  }
  const were = (entries: number[]): string =>
    `${entryNames(ports, entries)} ${entries.length > 1 ? 'were' : 'was'} not measured`;
  const notes: FileNote[] = [];
  if (mirrored.length > 0)
    notes.push(note(`${were(mirrored)}. An antenna is reciprocal, so the other direction is taken instead.`));
  if (isOnePath(file))
    notes.push({
      code: 'one-path',
      message: `${were(missing)}, as on a one-path instrument, so there is no ECC from S. Measure the other direction too, and import both files together.`,
    });
  else if (missing.length > 0)
    notes.push({
      code: 'unmeasured',
      message: `${were(missing)}, so ECC from S and every other figure that needs ${missing.length > 1 ? 'them' : 'it'} is unknown.`,
    });
  return { ...file, real, imag, notes: [...file.notes, ...notes] };
}

/** Of a file without placeholders: only port 1 of two was driven. */
export const isOnePath = (file: NetworkFile): boolean =>
  file.ports === 2 && String(unknownEntries(file)) === '1,3';
