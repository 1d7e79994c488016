// Runs the two suites that need VS Code side by side. Each spends much of its time waiting for its editor.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { ROOT } from '../scripts/npm.mjs';
import { setup as fetchEditor } from './e2e/fetchEditor.mjs';

const start = (args, stdio) => spawn(process.execPath, args, { cwd: ROOT, stdio });
const passes = async (child) => (await once(child, 'close'))[0] === 0;

// First, or both would fill the same cache.
await fetchEditor();
const endToEnd = start(['node_modules/vitest/vitest.mjs', 'run', '--project', 'e2e'], 'inherit');
const integration = start(['test/integration/run.mjs'], ['ignore', 'pipe', 'inherit']);
const [report, ...results] = await Promise.all([
  text(integration.stdout),
  passes(endToEnd),
  passes(integration),
]);
console.log(`Integration tests\n${report}`);
process.exitCode = results.every(Boolean) ? 0 : 1;
