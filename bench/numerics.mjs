import { execFileSync } from 'node:child_process';
import { median, sort } from 'd3-array';
import { correlationMatrix, optimizeLayout, parseDesign, performanceMetrics } from '../dist/index.mjs';
import { FLAT, irregular, SOLID } from './designs.mjs';
import { differenceFromRival, runRival } from './rivals.mjs';

const AGREEMENT = 1e-9;
const SKIPPED = 'rival skipped: Python lacks NumPy or SciPy';
const ms = (value) => `${Number(value.toPrecision(3))} ms`;
const designOf = (array, channel) => parseDesign(JSON.stringify({ array, channel }));

/** The median after a warm-up, with allocation and garbage collection included. */
function time(work, repeats) {
  const times = Array.from({ length: 2 * repeats }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times.slice(repeats));
}

const PANEL = { type: 'rectangular', rows: 32, columns: 32, spacing: 0.5 };
const positionsOf = (array) =>
  array === PANEL
    ? Array.from({ length: 1024 }, (_, i) => [0, 0.5 * (i % 32), 0.5 * Math.floor(i / 32)])
    : array.elements.map(([x, y, z = 0]) => [x, y, z]);

const MATCHES = [
  ['1024 irregular, 16λ square', irregular(1024, 16), FLAT, 'numpy_product', 31],
  ['256 irregular, 8λ cube, 3D', irregular(256, 8, 3), SOLID, 'numpy_product', 31],
  ['32 × 32 panel, 3D', PANEL, SOLID, 'numpy_product', 9],
  ['256 irregular, 8λ square', irregular(256, 8), FLAT, 'scipy_series', 3],
];

function* matrixRows() {
  for (const [name, array, channel, rival, repeats] of MATCHES) {
    const design = designOf(array, channel);
    // Turn about, three times, and keep the middle ratio: a shared machine's speed drifts.
    const rounds = [1, 2, 3].map(() => ({
      ours: time(() => correlationMatrix(design), 31),
      theirs: runRival({ rival, positions: positionsOf(array), channel, repeats }),
    }));
    const { ours, theirs } = sort(rounds, (round) => round.ours / (round.theirs?.ms ?? 1))[1];
    if (!theirs) {
      yield [name, `${ms(ours)}; ${SKIPPED}`];
      continue;
    }
    const difference = differenceFromRival(correlationMatrix(design));
    if (!(difference <= AGREEMENT)) throw new Error(`${name}: the results differ by ${difference}.`);
    const ratio = theirs.directions
      ? `${(ours / theirs.ms).toFixed(3)}× NumPy's ${ms(theirs.ms)} (${theirs.directions} directions)`
      : `${Math.round(theirs.ms / ours)}× faster than SciPy's ${ms(theirs.ms)}`;
    yield [name, `${ms(ours)}, ${ratio}, agreeing to ${difference.toExponential(1)}`];
  }
}

/** In a process of its own, whose whole peak counts. */
function peakBytes(design) {
  const script = `const { correlationMatrix } = require('./dist/index.js');
    correlationMatrix(JSON.parse(require('fs').readFileSync(0, 'utf8')));
    console.log(process.resourceUsage().maxRSS * 1024);`;
  return Number(execFileSync(process.execPath, ['-e', script], { input: JSON.stringify(design) }));
}

function scalingRow() {
  const [small, large] = [1024, 4096].map((count) => designOf(irregular(count, 16), FLAT));
  const memory = peakBytes(large) / (16 * 4096 ** 2);
  const [quick, slow] = [time(() => correlationMatrix(small), 31), time(() => correlationMatrix(large), 7)];
  // What the operating system charges for that much fresh memory, whatever is computed into it.
  const floor = time(() => [0, 1].map(() => new Float64Array(4096 ** 2).fill(1)), 5);
  return [
    '4096 irregular, 16λ square',
    `${ms(slow)} (only filling the memory: ${ms(floor)}), ${(slow / quick).toFixed(1)}× the time of 1024; peak memory ${memory.toFixed(2)}× the matrix`,
  ];
}

function layoutRow() {
  const channel = { azimuth: { ...FLAT.azimuth, sigma: 20 } };
  const options = { maxRadius: 1.5, minSpacing: 0.25 };
  const start = performance.now();
  const { after } = optimizeLayout(designOf({ type: 'circular', count: 8, radius: 1.5 }, channel), options);
  const ours = performance.now() - start;
  const theirs = runRival({ rival: 'scipy_layout', count: 8, channel, ...options });
  const against = theirs
    ? `${(ours / theirs.ms).toFixed(3)}× the time of SLSQP, which reaches ${theirs.worst.toFixed(4)} in ${ms(theirs.ms)}`
    : SKIPPED;
  return ['Layout of 8 within 1.5λ', `${after.toFixed(4)} in ${ms(ours)}; ${against}`];
}

export function* numericRows() {
  yield* matrixRows();
  yield scalingRow();
  const design = designOf(irregular(256, 8, 3), SOLID);
  yield ['Metrics, 256 irregular, 3D', ms(time(() => performanceMetrics(design), 3))];
  yield layoutRow();
}
