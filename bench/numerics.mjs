import { execFileSync } from 'node:child_process';
import { sort } from 'd3-array';
import { correlationMatrix, optimizeLayout, parseDesign, performanceMetrics } from '../dist/index.mjs';
import { FLAT, irregular, SOLID } from './designs.mjs';
import { agreement, ms, time } from './measure.mjs';
import { nodeWithFusedMultiply } from './newerNode.mjs';
import { differenceFromRival, runRival, SKIPPED } from './rivals.mjs';

const AGREEMENT = 1e-9;
const designOf = (array, channel) => parseDesign(JSON.stringify({ array, channel }));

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

const timeHere = (design) => time(() => correlationMatrix(design), 31);

/** In another Node, whose matrix must be this one's. */
function timeIn(node, design) {
  const script = `import { readFileSync } from 'node:fs';
    import { time } from './bench/measure.mjs';
    import { correlationMatrix, parseDesign } from './dist/index.mjs';
    const design = parseDesign(readFileSync(0, 'utf8'));
    const taken = time(() => correlationMatrix(design), 31);
    const { size, real } = correlationMatrix(design);
    console.log(JSON.stringify({ taken, row: [...real.subarray(-size)] }));`;
  const { taken, row } = JSON.parse(
    execFileSync(node, ['--input-type=module', '-e', script], { input: JSON.stringify(design) }),
  );
  const own = correlationMatrix(design).real.subarray(-row.length);
  agreement(node, Math.max(...row.map((value, n) => Math.abs(value - own[n]))), 1e-13);
  return taken;
}

async function* matrixRows() {
  const newer = await nodeWithFusedMultiply();
  const [, ...irregularCase] = MATCHES[0];
  const fused = newer
    ? [[`1024 irregular, on Node ${newer.version}`, ...irregularCase, (design) => timeIn(newer.path, design)]]
    : [];
  for (const [name, array, channel, rival, repeats, timeOurs = timeHere] of MATCHES.toSpliced(
    1,
    0,
    ...fused,
  )) {
    const design = designOf(array, channel);
    // Turn about, three times, and keep the middle ratio: a shared machine's speed drifts.
    const rounds = [1, 2, 3].map(() => ({
      ours: timeOurs(design),
      theirs: runRival({ rival, positions: positionsOf(array), channel, repeats }),
    }));
    const { ours, theirs } = sort(rounds, (round) => round.ours / (round.theirs?.ms ?? 1))[1];
    if (!theirs) {
      yield [name, `${ms(ours)}; ${SKIPPED}`];
      continue;
    }
    const agreeing = agreement(name, differenceFromRival(correlationMatrix(design)), AGREEMENT);
    const ratio = theirs.directions
      ? `${(ours / theirs.ms).toFixed(3)}× NumPy's ${ms(theirs.ms)} (${theirs.directions} directions)`
      : `${Math.round(theirs.ms / ours)}× faster than SciPy's ${ms(theirs.ms)}`;
    yield [name, `${ms(ours)}, ${ratio}, ${agreeing}`];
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

export async function* numericRows() {
  yield* matrixRows();
  yield scalingRow();
  const design = designOf(irregular(256, 8, 3), SOLID);
  yield ['Metrics, 256 irregular, 3D', ms(time(() => performanceMetrics(design), 3))];
  yield layoutRow();
}
