import { radians } from '../../core/numerics/angles';
import type { Progress } from '../../core/numerics/progress';
import { FileError } from '../scan/fileError';
import { Scanner } from '../scan/scanner';
import { POLAR_PARTS, type AngleGrid, type FarFieldFile, type FieldBlock } from './farFieldFile';
import { GridBuilder } from './gridBuilder';
import { ROWS_BETWEEN_REPORTS } from './rows';

const NUMBERS_IN_A_ROW = 11;
const MOST_HEADER_LINES = 8;
const NUMBER = String.raw`([-+\d.,E]+)`;
const STATED = new RegExp(String.raw`^\s*(FREQUENCY|INPUT POWER|RADIATED POWER)\s*[:=]\s*${NUMBER}`, 'i');
const RANGE_FACTOR = new RegExp(
  String.raw`EXP\(-JKR\)/R\s*[:=]\s*${NUMBER}\s+AT PHASE\s*:?\s*${NUMBER}`,
  'i',
);

const numberOf = (text: string | undefined): number => Number(text?.replace(',', '.'));

/** The printed output of nec2c and 4nec2. */
export function readNec(bytes: Uint8Array, progress: Progress): FarFieldFile {
  const scanner = new Scanner(bytes, { comments: '' });
  const blocks: FieldBlock[] = [];
  const watts: Record<string, number> = {};
  const solutions = new Map<string, string[]>();
  let [hertz, excitation]: [number?, string?] = [];
  let [hasGround, isScattered, hasScattering] = [false, false, false];
  while (scanner.nextFilled()) {
    if (scanner.line % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    if (scanner.words === 0) continue;
    const text = scanner.text();
    const [, name, value] = STATED.exec(text) ?? [];
    if (/^F/i.test(name ?? '')) hertz = Number((1e6 * numberOf(value)).toPrecision(12));
    else if (name) watts[name[0].toUpperCase()] = numberOf(value);
    else if (/-\s*ANTENNA ENVIRONMENT\s*-/i.test(text))
      hasGround = scanner.nextFilled() && !/FREE SPACE/i.test(scanner.text());
    else if (/^\s*PLANE WAVE\W+THETA/i.test(text)) isScattered = true;
    else if (/-\s*ANTENNA INPUT PARAMETERS\s*-/i.test(text)) {
      // The same sources with other currents are another port, as when only the loads have changed.
      const { sources, currents } = readSources(scanner);
      const known = solutions.get(`${hertz} ${sources}`) ?? [];
      solutions.set(`${hertz} ${sources}`, known.includes(currents) ? known : [...known, currents]);
      [excitation, isScattered] = [
        `${sources} ${solutions.get(`${hertz} ${sources}`)!.indexOf(currents)}`,
        false,
      ];
    } else if (/-\s*RADIATION PATTERNS\s*-/i.test(text)) {
      const grid = readPattern(scanner, hasGround, progress);
      hasScattering ||= isScattered;
      if (!grid || isScattered) continue;
      const radiationEfficiency = watts.R / watts.I || undefined;
      // A real ground absorbs some of what the wires radiate.
      blocks.push({
        ...grid,
        basis: 'spherical',
        hertz,
        excitation,
        radiationEfficiency,
        radiatedWatts: hasGround ? undefined : watts.R,
      });
    }
  }
  if (blocks.length === 0) {
    throw new FileError(
      hasScattering
        ? 'This is the field scattered from a plane wave, and not that of a port. Drive each port with a card such as "EX 0 1 6 0 1 0".'
        : 'This NEC output has no radiation pattern. Add a card such as "RP 0 37 73 1000 0 0 5 5".',
    );
  }
  return { kind: 'farField', format: 'NEC output', blocks, isInVolts: true, notes: [] };
}

/** Each row starts with a tag, a segment and a voltage, and goes on with the current. */
function readSources(scanner: Scanner): { sources: string; currents: string } {
  const rows: string[][] = [];
  for (let skipped = 0; skipped < MOST_HEADER_LINES && scanner.nextFilled();) {
    // NEC's columns can touch where a number is negative.
    if (!Number.isNaN(scanner.cells[0])) rows.push(scanner.text().match(/-?[\d.,]+(E[-+]?\d\d)?/gi)!);
    else if (rows.length > 0) break;
    else skipped++;
  }
  scanner.back();
  return { sources: rows.map((row) => row.slice(0, 4)).join(), currents: rows.join() };
}

/** Undefined for a request that prints only the average gain, or only directions under the ground. */
function readPattern(scanner: Scanner, hasGround: boolean, progress: Progress): AngleGrid | undefined {
  const isRow = (): boolean => scanner.count > 0 && !Number.isNaN(scanner.cells[0]);
  let range = { factor: 1, phase: 0 };
  for (let skipped = 0; !(scanner.nextFilled() && isRow()); skipped++) {
    if (/AVERAGE POWER GAIN|DATA CARD/i.test(scanner.text())) return undefined;
    if (skipped === MOST_HEADER_LINES) scanner.fail('The file is cut short: this pattern has no rows.');
    const [, factor, phase] = RANGE_FACTOR.exec(scanner.text()) ?? [];
    if (factor) range = { factor: numberOf(factor), phase: numberOf(phase) };
  }
  const builder = new GridBuilder(POLAR_PARTS);
  const field = new Float64Array(4);
  let isEmpty = true;
  while (isRow()) {
    if (scanner.line % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    const { cells, count } = scanner;
    // The sense of the polarisation is blank at a null, so the field is counted from the end.
    if (count !== NUMBERS_IN_A_ROW && count !== NUMBERS_IN_A_ROW + 1)
      scanner.failAtLength(NUMBERS_IN_A_ROW + 1);
    for (const cell of [1, count - 4, count - 3, count - 2, count - 1])
      if (Number.isNaN(cells[cell])) scanner.failAsNoNumber(cell);
    for (let k = 0; k < 4; k++)
      field[k] = k % 2 ? radians(cells[count - 4 + k] - range.phase) : cells[count - 4 + k] / range.factor;
    // NEC leaves out θ above 90° over a ground, but prints θ below −90°, which is under it too.
    if (!hasGround || Math.cos(radians(cells[0])) > -1e-3) {
      builder.add(scanner.line, cells[0], cells[1], field, 0);
      isEmpty = false;
    }
    // NEC always prints something after a pattern.
    if (!scanner.nextFilled())
      scanner.fail('The file is cut short: it ends within a pattern. Let NEC finish.');
  }
  if (scanner.count - scanner.words >= NUMBERS_IN_A_ROW - 1 && scanner.words <= 2) scanner.failAsNoNumber(0);
  scanner.back();
  return isEmpty ? undefined : builder.grids()[0];
}
