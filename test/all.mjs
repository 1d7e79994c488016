// Runs every suite. The end-to-end tests go one by one and often wait for their editor, so the rest run beside them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { ROOT } from '../scripts/npm.mjs';
import { setup as fetchEditor } from './e2e/fetchEditor.mjs';

const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];

/** Returns what the suite printed, if `output` is 'pipe'. */
async function run(args, output = 'inherit') {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', output, 'inherit'] });
  const [report, [code]] = await Promise.all([child.stdout && text(child.stdout), once(child, 'close')]);
  if (code !== 0) process.exitCode = 1;
  return report;
}

async function runTheRest() {
  const integration = await run(['test/integration/run.mjs'], 'pipe');
  const unit = await run([...VITEST, '--project=unit', '--maxWorkers=50%'], 'pipe');
  return `Integration tests\n${integration}${unit}`;
}

// The editor is fetched first, or two suites would fill the same cache.
const [installation] = await Promise.all([
  run([...VITEST, '--project=install'], 'pipe'),
  run([...VITEST, '--project=quick']),
  fetchEditor(),
]);
console.log(installation);
if (!process.exitCode) {
  const [report] = await Promise.all([runTheRest(), run([...VITEST, '--project=e2e'])]);
  console.log(report);
}
