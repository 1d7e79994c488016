import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { max, range, sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import { readDesign } from '../dist/index.mjs';
import { importSource } from '../scripts/build/bundles.mjs';
import { agreement, ms, time, timeOnce } from './measure.mjs';

const core = await importSource('bench/plans.ts');

const DIPOLE = { type: 'dipole', length: 59, diameter: 0.5 };
// Forty to a wavelength, as in the references.
const SEGMENTS = 19;
const FED = (SEGMENTS + 1) / 2;
const TOLERANCE = { s: 0.03, magnitude: 0.01 };
const quietly = (plan) => plan.run(() => {});

/** In millimetres, and never closer than a fifth of a wavelength. */
function scattered(count, seed) {
  const random = randomLcg(seed);
  const side = Math.ceil(Math.sqrt(count));
  return range(count).map((k) => [
    ...[k % side, Math.floor(k / side)].map((step) => 65 * step + 40 * random()),
    20 * random(),
  ]);
}

function solve(elements) {
  const design = {
    unit: 'mm',
    frequency: 2.4e9,
    array: { type: 'custom', elements },
    element: { antenna: DIPOLE },
    channel: { preset: 'isotropic' },
  };
  const { array } = core.requireDesign(JSON.stringify(design));
  return quietly(array.network.scattering(array.hertz));
}

function deckOf(elements, driven) {
  const wires = elements.map(([x, y, z], i) =>
    [
      'GW',
      i + 1,
      SEGMENTS,
      ...[x, y, z - DIPOLE.length / 2, x, y, z + DIPOLE.length / 2, DIPOLE.diameter / 2].map((mm) =>
        (mm / 1000).toFixed(7),
      ),
    ].join(' '),
  );
  const loads = elements.map((_, i) => `LD 4 ${i + 1} ${FED} ${FED} 50 0`);
  const runs = range(driven).flatMap((i) => [`EX 0 ${i + 1} ${FED} 0 1 0`, 'XQ']);
  return ['CE', ...wires, 'GE 0', ...loads, 'FR 0 1 0 0 2400 0', ...runs, 'EN', ''].join('\n');
}

/** From the currents in the loads, with a volt behind each in turn. */
function scatteringIn(output, size) {
  const s = { real: [], imag: [] };
  output
    .split('CURRENTS AND LOCATION')
    .slice(1)
    .forEach((table, n) => {
      const rows = table
        .split('\n')
        .map((row) => row.trim().split(/\s+/).map(Number))
        .filter((row) => row.length === 10 && row.every(Number.isFinite));
      for (const m of range(size)) {
        const [real, imag] = rows[m * SEGMENTS + FED - 1].slice(6);
        s.real[m * size + n] = Number(m === n) - 100 * real;
        s.imag[m * size + n] = -100 * imag;
      }
    });
  return s;
}

/** |ρ| on the sphere, from I − SᴴS. */
function magnitudes({ real, imag }, size) {
  const overlap = (m, n) =>
    Math.hypot(
      Number(m === n) -
        sum(
          range(size),
          (k) => real[k * size + m] * real[k * size + n] + imag[k * size + m] * imag[k * size + n],
        ),
      sum(
        range(size),
        (k) => real[k * size + m] * imag[k * size + n] - imag[k * size + m] * real[k * size + n],
      ),
    );
  return range(size).flatMap((m) =>
    range(size).map((n) => overlap(m, n) / Math.sqrt(overlap(m, m) * overlap(n, n))),
  );
}

function besideNec(count, folder) {
  const name = `${count} irregular dipoles, solved`;
  // A layout that was solved before would come from the cache.
  let seed = count;
  const ours = time(() => solve(scattered(count, ++seed)), 5);
  const elements = scattered(count, 1);
  const [input, output] = ['deck.nec', 'deck.out'].map((file) => join(folder, file));
  const nec = () => spawnSync('nec2c', ['-i', input, '-o', output]);
  writeFileSync(input, deckOf(elements, count));
  if (nec().error) return [name, `${ms(ours)}; rival skipped: nec2c is not installed`];
  const [own, theirs] = [solve(elements), scatteringIn(readFileSync(output, 'utf8'), count)];
  const inS = max(own.real, (value, at) =>
    Math.hypot(value - theirs.real[at], own.imag[at] - theirs.imag[at]),
  );
  const expected = magnitudes(theirs, count);
  const inRho = max(magnitudes(own, count), (value, at) => Math.abs(value - expected[at]));
  writeFileSync(input, deckOf(elements, 1));
  const rival = time(nec, 2);
  return [
    name,
    `${ms(ours)} for every port, ${(ours / rival).toFixed(2)}× nec2c's ${ms(rival)} for one; S ${agreement(name, inS, TOLERANCE.s)}, |ρ| ${agreement(name, inRho, TOLERANCE.magnitude)}`,
  ];
}

/** In a new process, so that nothing is warm. */
function command(folder, name, design) {
  const file = join(folder, 'board.array.json');
  writeFileSync(file, JSON.stringify(design));
  const { taken, result } = timeOnce(() => spawnSync(process.execPath, ['dist/cli.js', name, file]));
  if (result.status !== 0) throw new Error(String(result.stderr));
  return `${ms(taken)} for the whole of \`${name}\``;
}

export function* solverRows() {
  const folder = mkdtempSync(join(tmpdir(), 'solver-'));
  try {
    for (const count of [48, 96]) yield besideNec(count, folder);
    const board = readDesign('examples/router-board.array.json');
    yield ['The 200 × 120 mm board', command(folder, 'matrix', board)];
    yield [
      'The same over the Wi-Fi band',
      command(folder, 'band', { ...board, band: { from: 2.4e9, to: 2.48e9 } }),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
