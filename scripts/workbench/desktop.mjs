import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  downloadAndUnzipVSCode,
  resolveCliPathFromVSCodeExecutablePath,
  runTests,
} from '@vscode/test-electron';
import { _electron } from 'playwright-core';
import { commandLine, quoted } from './editor.mjs';
import { CACHE, VSCODE_VERSION } from './install.mjs';
import { SETTINGS } from './server.mjs';

/** Native dialogs and menus are out of a test's reach, so the workbench draws its own, as in a browser. */
const DESKTOP_SETTINGS = {
  'files.simpleDialog.enable': true,
  'window.dialogStyle': 'custom',
  'window.titleBarStyle': 'custom',
  'workbench.colorTheme': 'Default Light Modern',
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
};

/** The workbench from npm needs native modules on Windows, and nothing is compiled here. */
export function usesDesktop(platform = process.platform) {
  return platform !== 'linux';
}

/** Pinned, because @vscode/test-electron 2.5.2 looks for an executable that later versions on macOS have renamed. */
export const DOWNLOAD = { version: VSCODE_VERSION, cachePath: join(CACHE, 'desktop') };

/** Downloads desktop VS Code once, and returns its `code` command. */
export async function fetchEditor() {
  return resolveCliPathFromVSCodeExecutablePath(await downloadAndUnzipVSCode(DOWNLOAD));
}

/** Writes a clean profile, and returns its folder and the flags that choose it. */
export function newProfile(scratch, settings) {
  const data = mkdtempSync(join(scratch, 'data-'));
  for (const folder of ['User', 'Backups']) mkdirSync(join(data, folder));
  writeFileSync(
    join(data, 'User/settings.json'),
    JSON.stringify({ ...SETTINGS, ...DESKTOP_SETTINGS, ...settings }),
  );
  return { data, flags: [`--user-data-dir=${data}`, `--extensions-dir=${join(scratch, 'extensions')}`] };
}

/** Desktop VS Code. Each window is an instance of its own, so that none inherits another's state. */
export async function launchDesktop(scratch, { vsix, settings, asksForTrust = false, extraFlags = [] }) {
  const executablePath = await downloadAndUnzipVSCode(DOWNLOAD);
  const install = commandLine(await fetchEditor(), [
    ...newProfile(scratch).flags,
    '--install-extension',
    vsix,
  ]);
  execFileSync(install.file, install.args, { shell: install.shell, stdio: 'pipe' });
  const running = new Set();
  const stop = async (app) => {
    if (!running.delete(app)) return;
    // Quitting would stop to ask about unsaved files.
    const closed = app.waitForEvent('close');
    await app.evaluate(({ app }) => void setTimeout(() => app.exit(0)));
    await closed;
  };
  return {
    async open({ folder, file, viewport, deviceScaleFactor }) {
      const { data, flags } = newProfile(scratch, settings);
      const args = [...flags, ...extraFlags, '--new-window', '--skip-welcome', '--skip-release-notes'];
      args.push('--disable-updates', `--force-device-scale-factor=${deviceScaleFactor}`);
      if (!asksForTrust) args.push('--disable-workspace-trust');
      const app = await _electron.launch({
        executablePath,
        args: [...args, ...[folder, file].filter(Boolean)],
      });
      running.add(app);
      const page = await app.firstWindow();
      const browserWindow = await app.browserWindow(page);
      return {
        page,
        load: () => page.setViewportSize(viewport),
        async reload() {
          const loaded = page.waitForEvent('load');
          // As the menu does it, so that the window saves its state first.
          await browserWindow.evaluate(({ webContents }) =>
            webContents.send('vscode:runAction', { id: 'workbench.action.reloadWindow', from: 'menu' }),
          );
          await loaded;
        },
        willRestore: async () => true,
        backups: join(data, 'Backups'),
        close: () => stop(app),
      };
    },
    close: () => Promise.all([...running].map(stop)),
  };
}

/** Returns the suite's exit code. What it logs goes straight to the terminal. */
export function runOnDesktop({ scratch, folder, paths }) {
  // On Windows, runTests hands its arguments to a shell as they are.
  const extensionPaths = Object.fromEntries(Object.entries(paths).map(([key, path]) => [key, quoted(path)]));
  const launchArgs = [folder, ...newProfile(scratch).flags].map((arg) => quoted(arg));
  return runTests({ ...DOWNLOAD, ...extensionPaths, launchArgs, reuseMachineInstall: true }).catch(
    (error) => {
      console.error(error.message ?? error);
      return 1;
    },
  );
}
