import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './npm.mjs';
import { buildVsix, VSIX } from './vsix.mjs';
import { CACHE } from './workbench/install.mjs';
import { findOnPath } from './workbench/path.mjs';
import { startServer } from './workbench/server.mjs';

// Copies, so that trying things out leaves the repository as it is. Earlier edits are kept.
const folder = join(CACHE, 'examples');
cpSync(join(ROOT, 'examples'), folder, { recursive: true, force: false });
const file = join(folder, 'paper-ring.array.json');
const HINT = 'Press Ctrl+K V in the design to open its preview.';

if (findOnPath(['code', 'code.cmd'])) {
  const shell = process.platform === 'win32';
  const args = ['--new-window', `--extensionDevelopmentPath=${ROOT.replace(/[\\/]$/, '')}`, folder, file];
  console.log(`Opening VS Code. ${HINT}`);
  process.exitCode =
    spawnSync('code', shell ? args.map((arg) => `"${arg}"`) : args, { stdio: 'inherit', shell }).status ?? 1;
} else {
  await buildVsix();
  const server = await startServer({ profile: join(CACHE, 'profile'), vsix: VSIX });
  console.log(
    `\nVS Code is running on this computer. Open this address in a browser:\n\n  ${server.address({ folder, file })}\n`,
  );
  console.log(`${HINT} Press Ctrl+C here to stop.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void server.stop());
}
