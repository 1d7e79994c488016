import type { Progress } from '../../core/numerics/progress';
import { parseFrequency } from '../../text/frequency';
import { Scanner } from '../scan/scanner';
import { CARTESIAN_PARTS, type FarFieldFile, type FieldBlock } from './farFieldFile';
import { checkAngles, LARGEST_FIELD } from './gridBuilder';
import { readRows, sampleCount } from './rows';

interface Sweep {
  from: number;
  to: number;
  count: number;
}

/** HFSS's .ffd: two sweeps, then for each frequency rows without angles, φ fastest. */
export function readHfssData(bytes: Uint8Array, progress: Progress): FarFieldFile {
  const scanner = new Scanner(bytes, { comments: '#!/%' });
  do scanner.nextFilled();
  while (scanner.words > 0);
  const theta = readSweep(scanner);
  scanner.nextFilled();
  const phi = readSweep(scanner);
  const count = sampleCount(scanner, theta.count, phi.count);
  const axes = { thetas: risingAngles(theta), phis: risingAngles(phi) };
  checkAngles(axes, { line: scanner.line, column: 1 });

  const declared = keywordValue(scanner, /^\W*frequencies\b/i);
  const blocks: FieldBlock[] = [];
  for (;;) {
    const stated = keywordValue(scanner, /^\W*frequency\b/i);
    if (stated === undefined && blocks.length >= (declared ?? 1)) break;
    if (stated === undefined && declared !== undefined) {
      if (scanner.nextFilled()) scanner.fail('A line "Frequency <hertz>" is expected here.');
      scanner.fail(`The file is cut short: it ends after ${blocks.length} of its ${declared} frequencies.`);
    }
    const parts = CARTESIAN_PARTS.map(() => new Float32Array(count));
    readRows(scanner, count, 4, progress, (cells, row) => {
      const down = Math.floor(row / phi.count);
      const across = row - down * phi.count;
      const slot =
        (theta.to < theta.from ? theta.count - 1 - down : down) * phi.count +
        (phi.to < phi.from ? phi.count - 1 - across : across);
      for (let part = 0; part < 4; part++) {
        if (!(Math.abs(cells[part]) < LARGEST_FIELD)) scanner.fail('This is too large to be a field.', part);
        parts[part][slot] = cells[part];
      }
    });
    const quantities = Object.fromEntries(CARTESIAN_PARTS.map((quantity, part) => [quantity, parts[part]]));
    blocks.push({ ...axes, quantities, basis: 'spherical', hertz: stated });
  }
  if (scanner.nextFilled()) scanner.fail(`The header promises ${count} rows for a pattern, but more follow.`);
  return { kind: 'farField', format: 'HFSS far-field data', blocks, isInVolts: true, notes: [] };
}

function readSweep(scanner: Scanner): Sweep {
  scanner.expectNumbers(3);
  const [from, to, count] = scanner.cells;
  if (count > 1 && from === to) scanner.fail('This sweep starts and stops at one angle.');
  return { from, to, count };
}

function risingAngles({ from, to, count }: Sweep): number[] {
  const step = Math.abs(to - from) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => Math.min(from, to) + index * step);
}

/** The positive number after the keyword, if the next line starts with it. Any other line is left unread. */
function keywordValue(scanner: Scanner, keyword: RegExp): number | undefined {
  if (!scanner.nextFilled()) return undefined;
  if (scanner.words === 0 || !keyword.test(scanner.text())) {
    scanner.back();
    return undefined;
  }
  const written = scanner
    .text()
    .replace(keyword, '')
    .replace(/^[\s:=;,"]+|[\s;,"]+$/g, '');
  return (
    parseFrequency(written.replace(',', '.')) ?? scanner.fail('A number above 0 is expected after this word.')
  );
}
