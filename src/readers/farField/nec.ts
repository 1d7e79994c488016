import { radians } from '../../core/numerics/angles';
import type { Progress } from '../../core/numerics/progress';
import { FileError } from '../scan/fileError';
import { Scanner } from '../scan/scanner';
import { POLAR_PARTS, type FarFieldFile, type FieldBlock } from './farFieldFile';
import { GridBuilder } from './gridBuilder';
import { ROWS_BETWEEN_REPORTS } from './rows';

const NUMBERS_IN_A_ROW = 11;
const MOST_HEADER_LINES = 8;

/** The printed output of nec2c and 4nec2. */
export function readNec(bytes: Uint8Array, progress: Progress): FarFieldFile {
  const scanner = new Scanner(bytes, { comments: '' });
  const blocks: FieldBlock[] = [];
  let hertz: number | undefined;
  const watts: Record<string, number> = {};
  while (scanner.nextFilled()) {
    if (scanner.line % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    if (scanner.words === 0) continue;
    const text = scanner.text();
    const [, name, value] =
      /^\s*(FREQUENCY|INPUT POWER|RADIATED POWER)\s*[:=]\s*([-+\d.,E]+)/i.exec(text) ?? [];
    const stated = Number(value?.replace(',', '.'));
    if (/^F/i.test(name ?? '')) hertz = Number((1e6 * stated).toPrecision(12));
    else if (name) watts[name[0].toUpperCase()] = stated;
    else if (/-\s*RADIATION PATTERNS\s*-/i.test(text)) {
      const radiationEfficiency = watts.R / watts.I || undefined;
      blocks.push({ ...readPattern(scanner, progress), basis: 'spherical', hertz, radiationEfficiency });
    }
  }
  if (blocks.length === 0) {
    throw new FileError(
      'This NEC output has no radiation pattern. Add a card such as "RP 0 37 73 1000 0 0 5 5".',
    );
  }
  return { kind: 'farField', format: 'NEC output', blocks, isInVolts: true, notes: [] };
}

function readPattern(scanner: Scanner, progress: Progress): ReturnType<GridBuilder['grids']>[number] {
  const isRow = (): boolean => scanner.count > 0 && !Number.isNaN(scanner.cells[0]);
  for (let skipped = 0; !(scanner.nextFilled() && isRow()); skipped++) {
    if (skipped === MOST_HEADER_LINES) scanner.fail('The file is cut short: this pattern has no rows.');
  }
  const builder = new GridBuilder(POLAR_PARTS);
  const field = new Float64Array(4);
  while (isRow()) {
    if (scanner.line % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    const { cells, count } = scanner;
    // The sense of the polarisation is blank at a null, so the field is counted from the end.
    if (count !== NUMBERS_IN_A_ROW && count !== NUMBERS_IN_A_ROW + 1)
      scanner.failAtLength(NUMBERS_IN_A_ROW + 1);
    for (const cell of [1, count - 4, count - 3, count - 2, count - 1])
      if (Number.isNaN(cells[cell])) scanner.failAsNoNumber(cell);
    for (let k = 0; k < 4; k++) field[k] = k % 2 ? radians(cells[count - 4 + k]) : cells[count - 4 + k];
    builder.add(scanner.line, cells[0], cells[1], field, 0);
    // NEC always prints something after a pattern.
    if (!scanner.nextFilled())
      scanner.fail('The file is cut short: it ends within a pattern. Let NEC finish.');
  }
  if (scanner.count - scanner.words >= NUMBERS_IN_A_ROW - 1 && scanner.words <= 2) scanner.failAsNoNumber(0);
  scanner.back();
  return builder.grids()[0];
}
