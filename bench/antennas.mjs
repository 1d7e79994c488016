import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { max, pairs, range, sum } from 'd3-array';
import { bandFigures, correlationMatrix } from '../dist/index.mjs';
import { importSource } from '../scripts/build/bundles.mjs';
import { SOLID } from './designs.mjs';
import { agreement, bothTimes, describeTimes, ms, time, timeOnce } from './measure.mjs';
import { besideNumPy } from './rivals.mjs';

const write = await importSource('test/support/farFields.ts');
const { touchstone } = await importSource('test/support/networks.ts');
const { readDataFile } = await importSource('src/readers/dataFile.ts');
const { contentId } = await importSource('src/node/contentId.ts');

const megabytes = (bytes) => `${Number((bytes / 1e6).toPrecision(3))} MB`;

/** From the disk to samples on their grid. NumPy is told where the rows start and what parts them. */
function* readingRows(folder) {
  const field = write.dipoleField(write.axisAt(40, 70), [0.3, 0.5, 0]);
  const FORMATS = [
    ['CST text', write.cstText],
    ['CST .ffs', write.cstSource],
    ['HFSS .ffd', write.hfssData],
    ['HFSS report', write.hfssLong, ','],
    ['FEKO .ffe', write.feko],
  ];
  for (const [name, writer, delimiter] of FORMATS) {
    const [path, text] = [join(folder, 'port.dat'), writer(field, write.sphereGrid(1))];
    writeFileSync(path, text);
    const options = { skiprows: text.split('\n').length - 1 - 181 * 361, delimiter };
    const read = () => {
      const bytes = readFileSync(path);
      contentId(bytes, path);
      return readDataFile(bytes, 'port.dat').blocks[0];
    };
    const [{ thetas, phis }, task] = [read(), { rival: 'numpy_loadtxt', path, options, repeats: 15 }];
    const missed = ({ rows }) => Math.abs(rows - thetas.length * phis.length);
    yield [
      `Reading ${name}, 1°, ${megabytes(text.length)}`,
      besideNumPy(name, time(read, 15), task, missed, 0),
    ];
  }
}

function watchedCli(...args) {
  const { taken, result } = timeOnce(() =>
    spawnSync(process.execPath, ['-r', './bench/watch.cjs', 'dist/cli.js', ...args]),
  );
  if (result.status !== 0) throw new Error(String(result.stderr));
  return { taken, ...JSON.parse(result.stdout) };
}

function manyPortsRow(folder) {
  const name = '64 ports, 10 frequencies, 2°';
  const places = range(64).map((port) => [0, ((port % 8) - 3.5) / 2, ((port >> 3) - 3.5) / 2]);
  const patterns = places.map((place) =>
    write.hfssData(write.dipoleField([0, 0, 1], place), write.sphereGrid(2), { frequencies: [] }),
  );
  const [header] = patterns[0].match(/^.*\n.*\n/);
  // At each frequency the ports move on by one place, so that no two files are alike.
  const sizes = range(64).map((port) => {
    const blocks = range(10).map(
      (k) => `Frequency ${2.4e9 + 1e7 * k}\n${patterns[(port + k) % 64].slice(header.length)}`,
    );
    writeFileSync(join(folder, `${port}.ffd`), `${header}Frequencies 10\n${blocks.join('')}`);
    return sum(blocks, (block) => block.length);
  });
  const [design, output] = [join(folder, 'many.array.json'), join(folder, 'band.json')];
  const array = { type: 'embedded', ports: range(64).map((port) => ({ farField: `${port}.ffd` })) };
  writeFileSync(design, JSON.stringify({ array, channel: SOLID, band: { from: 2.4e9, to: 2.49e9 } }));

  const { peak, beats, ...times } = watchedCli('band', design, '-o', output);
  const { real, imag } = correlationMatrix({
    array: { type: 'custom', elements: places },
    element: { pattern: 'dipole' },
    channel: SOLID,
  });
  const ecc = JSON.parse(readFileSync(output, 'utf8')).ecc[0].flat();
  const agreeing = agreement(
    name,
    max(ecc, (value, at) => Math.abs(value - real[at] ** 2 - imag[at] ** 2)),
    1e-4,
  );
  const silence = max(pairs(beats, (a, b) => b - a));
  return [
    name,
    `${describeTimes(times)} for ${megabytes(sum(sizes))}, peak ${megabytes(peak)}, progress at least every ${ms(silence)}, ${agreeing} with built-in dipoles`,
  ];
}

function* networkRows(folder) {
  const entry = (m, n, k) =>
    [Math.cos, Math.sin].map((part) => (0.2 * part(m * n + k / 100)) / (1 + Math.abs(m - n)));
  const path = join(folder, 'array.s16p');
  let first;
  for (const count of [2001, 20_001]) {
    const points = range(count).map((k) => ({
      hertz: 1e9 + 1e5 * k,
      s: range(16).map((m) => range(16).map((n) => entry(m, n, k))),
    }));
    const text = touchstone(points, { format: 'MA', digits: 6 });
    // A new comment each time, since a parsed file is kept by its content.
    const rewrite = (run) => writeFileSync(path, `! ${run}\n${text}`);
    const times = bothTimes(() => bandFigures(path), first ? 1 : 5, rewrite);
    const cli = watchedCli('band', path, '-o', join(folder, 'band.txt'), '--format', 'table');
    const growth = first ? `, ${(times.busy / first.busy).toFixed(1)}× the work` : '';
    first ??= times;
    yield [
      `16 ports, ${count} frequencies, ${megabytes(text.length)}`,
      `${describeTimes(times)}${growth}; the CLI ${describeTimes(cli)}`,
    ];
  }
}

export function* antennaRows() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  try {
    yield* readingRows(folder);
    yield* networkRows(folder);
    yield manyPortsRow(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
