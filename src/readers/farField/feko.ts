import type { Progress } from '../../core/numerics/progress';
import { AXES, cross, norm, ORIGIN, scale, type Vector } from '../../core/numerics/vector';
import { note } from '../scan/fileError';
import { Scanner } from '../scan/scanner';
import { CARTESIAN_PARTS, frameOf, type FarFieldFile, type FieldBlock, type Frame } from './farFieldFile';
import { GridBuilder } from './gridBuilder';
import { readRows, sampleCount } from './rows';

const FIELD_COLUMNS = ['theta', 'phi', 're(etheta)', 'im(etheta)', 're(ephi)', 'im(ephi)'];
const UNCONFIRMED = note('The efficiency rests on the Realised Gain column, which is taken to be in dBi.');

const METRES: Record<string, number | undefined> = { m: 1, cm: 0.01, mm: 0.001 };

const numbersIn = (text = ''): number[] => (text.match(/[-+]?[\d.]+(e[-+]?\d+)?/gi) ?? []).map(Number);

/** FEKO's .ffe: for each frequency and request, "#Key: value" lines, quoted column names and rows. */
export function readFeko(bytes: Uint8Array, progress: Progress): FarFieldFile {
  const scanner = new Scanner(bytes, { comments: '#*' });
  const file: FarFieldFile = {
    kind: 'farField',
    format: 'FEKO far field',
    blocks: [],
    isInVolts: true,
    notes: [],
  };
  let keys = new Map<string, string>();
  let names: string[] = [];
  while (scanner.next()) {
    if (scanner.count > 0 && scanner.words === 0) {
      file.blocks.push(readBlock(scanner, keys, names, progress));

      if (file.blocks.at(-1)!.gainScale) file.notes = [UNCONFIRMED];
      [keys, names] = [new Map(), []];
      continue;
    }
    const comment = scanner.comment().trim();
    const [, marks, key, value] = /^(##?)([^:"]+):(.*)$/.exec(comment) ?? [];
    if (scanner.count > 0 && keys.size + file.blocks.length > 0) scanner.expectNumbers();
    else if (marks === '##' && /file type/i.test(key) && !/far\s*field/i.test(value))
      scanner.fail('This FEKO file holds no far field. Export a far-field request as .ffe.');
    else if (marks === '#') keys.set(key.trim().toLowerCase(), value.trim());
    else if (comment.startsWith('#') && names.length === 0)
      names = Array.from(comment.matchAll(/"([^"]*)"/g), ([, name]) => name.toLowerCase().replace(/\s/g, ''));
  }
  if (keys.size > 0 || file.blocks.length === 0)
    scanner.fail('The file is cut short: it ends before a pattern.');
  return file;
}

/** The scanner is on the block's first row. */
function readBlock(
  scanner: Scanner,
  keys: Map<string, string>,
  names: string[],
  progress: Progress,
): FieldBlock {
  if (keys.has('incident wave direction') || /rcs/i.test(keys.get('result type') ?? ''))
    scanner.fail('This is a radar cross-section. Export the far field of a driven port instead.');
  if (!/spherical/i.test(keys.get('coordinate system') ?? 'spherical'))
    scanner.fail('This far field is on a Cartesian grid. Request it in spherical coordinates.');
  if (keys.has('characteristic mode index'))
    scanner.fail(
      'This is the field of a characteristic mode. Export the far field of a driven port instead.',
    );
  const required = (key: string): number =>
    numbersIn(keys.get(key.toLowerCase())?.replace(',', '.'))[0] ??
    scanner.fail(`"#${key}" is missing before this row, or the pattern above has too many rows.`);
  const hertz = required('Frequency');
  const count = sampleCount(scanner, required('No. of Theta Samples'), required('No. of Phi Samples'));
  const columns = FIELD_COLUMNS.map((name, index) => (names.length > 0 ? names.indexOf(name) : index));
  if (columns.includes(-1) || scanner.count < FIELD_COLUMNS.length)
    scanner.fail('The columns lack the real and imaginary parts of Etheta and Ephi. Export the fields too.');
  const realised = names.findIndex((name) => /^reali[sz]edgain\(total\)$/.test(name));

  const builder = new GridBuilder(CARTESIAN_PARTS, Math.min(count, Math.ceil(scanner.roomFor(6))));
  const row = new Float64Array(columns.length);
  const total = names.findIndex((name) => /^(gain|directivity)\(total\)$/.test(name));
  let [gain, power, peakDb] = [0, 0, -Infinity];
  const frame = frameIn(scanner, keys);
  const width = names.length || scanner.count;
  scanner.back();
  readRows(scanner, count, width, progress, (cells) => {
    for (let k = 0; k < columns.length; k++) row[k] = cells[columns[k]];
    builder.add(scanner.line, row[0], row[1], row, 2);
    if (total >= 0) peakDb = Math.max(peakDb, cells[total]);
    if (realised < 0) return;
    gain += 10 ** (cells[realised] / 10);
    power += row[2] ** 2 + row[3] ** 2 + row[4] ** 2 + row[5] ** 2;
  });
  const gainScale = power > 0 ? gain / power : undefined;
  return {
    ...builder.grids()[0],
    basis: 'spherical',
    hertz,
    gainScale,
    title: keys.get('configuration name'),
    excitation: keys.get('configuration name'),
    frame,
    radiationEfficiency: numbersIn(keys.get('efficiency')?.replace(',', '.'))[0] || undefined,
    statedPeak:
      total < 0 ? undefined : { value: 10 ** (peakDb / 10), isDirectivity: names[total].startsWith('d') },
  };
}

/** U and V are the request's own x and y axes. */
function frameIn(scanner: Scanner, keys: Map<string, string>): Frame {
  function vector(key: string, usual: Vector): Vector {
    const text = keys.get(key.toLowerCase());
    const numbers = text === undefined ? usual : numbersIn(text);
    return numbers.length === 3
      ? [numbers[0], numbers[1], numbers[2]]
      : scanner.fail(`"#${key}" before this row must be three numbers, as in (0, 0, 1).`);
  }
  const [origin, u, v] = [vector('Origin', ORIGIN), vector('U-Vector', AXES.x), vector('V-Vector', AXES.y)];
  const metres = METRES[keys.get('spatial units')?.toLowerCase() ?? 'm'];
  if (!metres && norm(origin) > 0)
    scanner.fail('The unit of the origin is not known. Export the far field in metres.');
  return (
    frameOf(scale(origin, metres ?? 1), u, cross(u, v)) ??
    scanner.fail('The U and V vectors before this row do not span a plane.')
  );
}
