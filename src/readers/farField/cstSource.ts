import { FREE_SPACE_OHMS } from '../../core/model/patterns/pattern';
import { TWO_PI } from '../../core/numerics/angles';
import type { Progress } from '../../core/numerics/progress';
import type { Vector } from '../../core/numerics/vector';
import { counted } from '../../text/wording';
import { Scanner } from '../scan/scanner';
import { CARTESIAN_PARTS, frameOf, type FarFieldFile, type FieldBlock, type Frame } from './farFieldFile';
import { GridBuilder } from './gridBuilder';
import { readRows, sampleCount } from './rows';

/** Realised gain over |rE|² in peak volts. */
export const gainScaleAt = (incidentWatts: number): number => TWO_PI / (FREE_SPACE_OHMS * incidentWatts);

interface Header {
  frame: Frame | undefined;
  blocks: Pick<FieldBlock, 'hertz' | 'gainScale' | 'radiationEfficiency' | 'radiatedWatts'>[];
}

/** CST's .ffs. Its comments differ from writer to writer, so only the order of the numbers counts. */
export function readCstSource(bytes: Uint8Array, progress: Progress): FarFieldFile {
  const scanner = new Scanner(bytes, { comments: '/#' });
  const { frame, blocks: stated } = readHeader(scanner);
  const blocks = stated.map((header, index): FieldBlock => {
    if (index > 0 && !scanner.nextFilled())
      scanner.fail(`The file is cut short: it ends after ${index} of its ${stated.length} frequencies.`);
    scanner.expectNumbers(2);
    const count = sampleCount(scanner, scanner.cells[0], scanner.cells[1]);
    const builder = new GridBuilder(CARTESIAN_PARTS, Math.min(count, Math.ceil(scanner.roomFor(6))));
    readRows(scanner, count, 6, progress, (cells) => builder.add(scanner.line, cells[1], cells[0], cells, 2));
    return { ...header, ...builder.grids()[0], basis: 'spherical', frame };
  });
  if (scanner.nextFilled())
    scanner.fail(`The header lists ${counted(stated.length, 'pattern')}, but more follows.`);
  return { kind: 'farField', format: 'CST far-field source', blocks, isInVolts: true, notes: [] };
}

/** Stops at the first pattern's two counts. */
function readHeader(scanner: Scanner): Header {
  const vectors: Vector[] = [];
  let [leading, powers]: number[][] = [[], []];
  for (;;) {
    if (!scanner.nextFilled()) scanner.fail('The file is cut short: it ends before its first pattern.');
    const { count, words, cells } = scanner;
    if (words > 0 && vectors.length === 0) {
      if (/multipole/i.test(scanner.text()))
        scanner.fail('This source holds multipole coefficients. Export it with the data type Farfield.');
      continue;
    }
    scanner.expectNumbers();
    if (count === 2) break;
    if (count === 3) vectors.push([cells[0], cells[1], cells[2]]);
    else (vectors.length > 0 ? powers : leading).push(...cells.subarray(0, Math.min(count, 8)));
  }
  if (vectors.length === 0) {
    const end = leading.length % 4;
    [leading, powers] = [leading.slice(0, end), leading.slice(end)];
  }
  // Before the vectors stand the version and the number of frequencies, which some writers leave out.
  const declared = leading.length === 2 ? leading[1] : undefined;
  const count = declared ?? Math.max(1, Math.floor(powers.length / 4));
  const width = powers.length / count;
  if (!(width === 4 || width === 1 || (width === 0 && count === 1)))
    scanner.fail('The header should give three powers and a frequency for each pattern before this line.');
  const blocks = Array.from({ length: count }, (_, index) => {
    const group = powers.slice(index * width, (index + 1) * width);
    const [radiated, accepted, incident] = width === 4 ? group : [];
    return {
      hertz: group.at(-1)! > 0 ? group.at(-1) : undefined,
      gainScale: incident > 0 ? gainScaleAt(incident) : undefined,
      radiationEfficiency: radiated > 0 && accepted > 0 ? radiated / accepted : undefined,
      radiatedWatts: radiated > 0 ? radiated : undefined,
    };
  });
  const [origin, z = [0, 0, 1], x = [1, 0, 0]] = vectors;
  return {
    blocks,
    frame:
      origin &&
      (frameOf(origin, x, z) ?? scanner.fail("The header's zAxis and xAxis are not at right angles.")),
  };
}
