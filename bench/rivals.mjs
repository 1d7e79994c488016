import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../scripts/workbench/install.mjs';
import { agreement, ms } from './measure.mjs';

const TASK = join(CACHE, 'rival.json');

export const SKIPPED = 'rival skipped: Python lacks NumPy or SciPy';

function runPython(task) {
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(TASK, JSON.stringify(task));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };
  return spawnSync(process.env.PYTHON ?? 'python3', ['bench/rivals.py', TASK], { env, encoding: 'utf8' });
}

/** Empty where there is no Python or no NumPy. */
export const VERSIONS = JSON.parse(runPython({ rival: 'versions' }).stdout || '{}');

/** Undefined where Python lacks the rival's package, which is the first word of its name. */
export function runRival(task) {
  if (!VERSIONS[task.rival.split('_')[0]]) return undefined;
  const { status, stdout, stderr } = runPython(task);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** `difference` may read what the rival returned. */
export function besideNumPy(name, ours, task, difference, allowed) {
  const theirs = runRival(task);
  if (!theirs) return `${ms(ours)}; ${SKIPPED}`;
  const ratio = `${(ours / theirs.ms).toFixed(2)}× NumPy's ${ms(theirs.ms)}`;
  return `${ms(ours)}, ${ratio}, ${agreement(name, difference(theirs), allowed)}`;
}

/** Hands a matrix to the next rival. */
export function giveToRival({ real, imag }) {
  writeFileSync(
    TASK.replace(/json$/, 'given'),
    new Float64Array(2 * real.length).map((_, i) => (i % 2 ? imag : real)[i >> 1]),
  );
}

/** Between ours and the matrix of the rival that ran last. */
export function differenceFromRival({ real, imag }) {
  const theirs = new Float64Array(new Uint8Array(readFileSync(TASK.replace(/json$/, 'matrix'))).buffer);
  return real.reduce(
    (largest, _, i) => Math.max(largest, Math.hypot(real[i] - theirs[2 * i], imag[i] - theirs[2 * i + 1])),
    0,
  );
}
