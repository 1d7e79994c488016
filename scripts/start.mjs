import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './npm.mjs';
import { buildVsix, VSIX } from './vsix.mjs';
import { fetchEditor, usesDesktop } from './workbench/desktop.mjs';
import { commandLine, findEditor, isRemoteEditor, previewKeys, startSteps } from './workbench/editor.mjs';
import { CACHE } from './workbench/install.mjs';
import { startServer } from './workbench/server.mjs';

// Copies, so that trying things out leaves the repository as it is. Earlier edits are kept.
const folder = join(CACHE, 'examples');
cpSync(join(ROOT, 'examples'), folder, { recursive: true, force: false });
const file = join(folder, 'paper-ring.array.json');
const HINT = `Press ${previewKeys()} in the design to open its preview.`;

const editor = findEditor() ?? (usesDesktop() && (await fetchEditor()));
if (editor) {
  const isRemote = isRemoteEditor(editor);
  if (isRemote) {
    await buildVsix();
    console.log(
      'This terminal is remote, so the extension is installed there. Uninstall it in the Extensions view.',
    );
  }
  console.log(`Opening VS Code. ${HINT}`);
  for (const flags of startSteps({ isRemote, root: ROOT, vsix: VSIX, paths: [folder, file] })) {
    const { file: command, args, shell } = commandLine(editor, flags);
    process.exitCode = spawnSync(command, args, { stdio: 'inherit', shell }).status ?? 1;
    if (process.exitCode !== 0) break;
  }
} else {
  await buildVsix();
  const server = await startServer({ profile: join(CACHE, 'profile'), vsix: VSIX });
  console.log(
    `\nVS Code is running on this computer. Open this address in a browser:\n\n  ${server.address({ folder, file })}\n`,
  );
  console.log(`${HINT} Press Ctrl+C here to stop.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void server.stop());
}
