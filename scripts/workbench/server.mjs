import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installWorkbench } from './install.mjs';

export const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
};

/** Serves the real VS Code workbench on loopback. Whoever has its token has a shell, so the token is random. */
export async function startServer({ profile, vsix, settings = {}, asksForTrust = false, extraFlags = [] }) {
  const main = await installWorkbench();
  const data = join(profile, 'data');
  const base = [main, '--server-data-dir', data, '--extensions-dir', join(profile, 'extensions')];
  // An empty gallery keeps it from calling a marketplace.
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  mkdirSync(join(data, 'data/Machine'), { recursive: true });
  writeFileSync(join(data, 'data/Machine/settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  if (vsix)
    execFileSync(process.execPath, [...base, '--install-extension', vsix, '--force'], { env, stdio: 'pipe' });

  // In a file, because other users can read a command line.
  const token = randomBytes(24).toString('hex');
  const tokenFile = join(profile, 'token');
  writeFileSync(tokenFile, token, { mode: 0o600 });
  const flags = ['--host', '127.0.0.1', '--port', '0', '--connection-token-file', tokenFile];
  flags.push(
    '--accept-server-license-terms',
    '--telemetry-level',
    'off',
    ...(asksForTrust ? [] : ['--disable-workspace-trust']),
  );
  const isGroup = process.platform !== 'win32';
  const child = spawn(process.execPath, [...base, ...flags, ...extraFlags], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: isGroup,
  });
  const exited = once(child, 'exit');
  // Its extension hosts and file watchers are in its process group.
  const kill = () =>
    child.exitCode === null &&
    child.signalCode === null &&
    process.kill(isGroup ? -child.pid : child.pid, 'SIGKILL');
  process.once('exit', kill);

  let log = '';
  const port = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-100_000);
        const match = /listening on (\d+)/.exec(log);
        if (match) resolve(match[1]);
      });
    }
    exited.then(() => reject(new Error(`The VS Code server stopped:\n${log}`)), reject);
  });

  const pathOf = (path) => decodeURIComponent(pathToFileURL(path).pathname);
  return {
    /** `paths` are workbench options that name a local file, such as extensionTestsPath. */
    address({ folder, file, paths = {} }) {
      const payload = Object.entries({ ...paths, ...(file && { openFile: file }) }).map(([key, path]) => [
        key,
        `vscode-remote://localhost:${port}${pathToFileURL(path).pathname}`,
      ]);
      const query = { tkn: token, ...(folder ? { folder: pathOf(folder) } : { ew: 'true' }) };
      if (payload.length > 0) query.payload = JSON.stringify(payload);
      return `http://localhost:${port}/?${new URLSearchParams(query)}`;
    },
    async stop() {
      kill();
      process.off('exit', kill);
      await exited;
    },
  };
}
