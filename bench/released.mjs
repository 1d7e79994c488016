import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { FOR_NODE } from '../scripts/build/bundles.mjs';
import { CACHE } from '../scripts/workbench/install.mjs';
import { ms, timeOnce } from './measure.mjs';

export const COMMIT = '5ac307e';
export const NO_HISTORY = `rival skipped: git history lacks ${COMMIT}`;

const FOLDER = join(CACHE, `released-${COMMIT}`);
const LIBRARY = join(FOLDER, 'library.cjs');

function build() {
  mkdirSync(FOLDER, { recursive: true });
  // An index of its own leaves the working tree's alone.
  const env = { ...process.env, GIT_INDEX_FILE: join(FOLDER, 'index') };
  execFileSync('git', ['read-tree', COMMIT], { env });
  execFileSync('git', ['checkout-index', '--all', '--force', `--prefix=${FOLDER}/`], { env });
  const kernel = "import('./scripts/build/kernel.mjs').then(({ buildKernel }) => buildKernel())";
  execFileSync(process.execPath, ['-e', kernel], { cwd: FOLDER });
  buildSync({ ...FOR_NODE, entryPoints: [join(FOLDER, 'src/index.ts')], outfile: LIBRARY });
}

/** The first release's library and the folder of its examples, or undefined. */
export function firstRelease() {
  if (!existsSync(LIBRARY)) {
    if (spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`]).status !== 0) return undefined;
    build();
  }
  return { library: createRequire(import.meta.url)(LIBRARY), examples: join(FOLDER, 'examples') };
}

/** What the first release makes of work that it may refuse. */
export function outcomeInRelease(work) {
  const release = firstRelease();
  if (!release) return NO_HISTORY;
  try {
    return `${COMMIT} takes ${ms(timeOnce(() => work(release.library)).taken)}`;
  } catch (error) {
    const [, estimate] = /would take about (.+?),/.exec(error.message) ?? [];
    if (!estimate) throw error;
    return `${COMMIT} refuses it as ${estimate}`;
  }
}
