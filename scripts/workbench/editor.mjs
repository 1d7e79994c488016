import { existsSync, realpathSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { findOnPath } from './path.mjs';

/** The `code` command: on the PATH, or where the system's installers put it. */
export function findEditor({ platform = process.platform, env = process.env, exists = existsSync } = {}) {
  // On Windows, the `code` beside `code.cmd` is a script for other shells.
  const onPath = findOnPath([platform === 'win32' ? 'code.cmd' : 'code'], { platform, env, exists });
  return onPath ?? usualPlaces(platform, env).find(exists);
}

function usualPlaces(platform, env) {
  if (platform === 'win32') {
    const perUser = env.LOCALAPPDATA && win32.join(env.LOCALAPPDATA, 'Programs');
    return [perUser, env.ProgramFiles, env['ProgramFiles(x86)']]
      .filter(Boolean)
      .map((folder) => win32.join(folder, 'Microsoft VS Code/bin/code.cmd'));
  }
  if (platform === 'darwin') {
    const own = env.HOME ? ['Applications', 'Downloads'].map((name) => posix.join(env.HOME, name)) : [];
    return ['/Applications', ...own].map((folder) =>
      posix.join(folder, 'Visual Studio Code.app/Contents/Resources/app/bin/code'),
    );
  }
  return ['/usr/share/code/bin/code', '/snap/bin/code', '/opt/visual-studio-code/bin/code'];
}

export function quoted(argument, platform = process.platform) {
  return platform === 'win32' ? `"${argument}"` : argument;
}

/** How to spawn `code`. On Windows it is a batch file, which needs a shell, which needs quotes. */
export function commandLine(command, args, platform = process.platform) {
  if (platform !== 'win32') return { file: command, args, shell: false };
  return { file: [command, ...args].map((part) => quoted(part, platform)).join(' '), args: [], shell: true };
}

export function previewKeys(platform = process.platform) {
  return `${platform === 'darwin' ? 'Cmd' : 'Ctrl'}+K V`;
}

/** In a Remote-SSH, container or WSL terminal, `code` only passes files on to a window that runs elsewhere. */
export function isRemoteEditor(editor, { env = process.env, resolve = realpathSync } = {}) {
  const isForwarder = /[\\/]remote-cli[\\/]/.test(resolve(editor));
  return (
    isForwarder || Boolean(env.VSCODE_IPC_HOOK_CLI || (env.WSL_DISTRO_NAME && editor.startsWith('/mnt/')))
  );
}

/** The arguments of each run of `code`. A remote one ignores --extensionDevelopmentPath, so it installs the VSIX. */
export function startSteps({ isRemote, root, vsix, paths }) {
  if (!isRemote)
    return [['--new-window', `--extensionDevelopmentPath=${root.replace(/[\\/]$/, '')}`, ...paths]];
  return [
    ['--install-extension', vsix, '--force'],
    ['--new-window', ...paths],
  ];
}
