import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { nodeProblem } from '../../../scripts/nodeVersion.mjs';
import { DOWNLOAD, newProfile, usesDesktop } from '../../../scripts/workbench/desktop.mjs';
import {
  commandLine,
  findEditor,
  isRemoteEditor,
  previewKeys,
  startSteps,
} from '../../../scripts/workbench/editor.mjs';
import { makeScratch, removeScratch } from '../../../scripts/workbench/scratch.mjs';

describe('finding VS Code', () => {
  const WINDOWS = {
    PATH: 'C:\\Windows;D:\\Tools',
    LOCALAPPDATA: 'C:\\Users\\a b\\AppData\\Local',
    ProgramFiles: 'C:\\Program Files',
  };
  const UNIX = { PATH: '/usr/bin:/opt/tools', HOME: '/Users/a' };
  const found = (platform, ...files) =>
    findEditor({
      platform,
      env: platform === 'win32' ? WINDOWS : UNIX,
      exists: (path) => files.includes(path),
    });

  it.each([
    ['win32', 'C:\\Users\\a b\\AppData\\Local\\Programs\\Microsoft VS Code\\bin\\code.cmd'],
    ['win32', 'C:\\Program Files\\Microsoft VS Code\\bin\\code.cmd'],
    ['darwin', '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'],
    ['darwin', '/Users/a/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'],
    ['linux', '/snap/bin/code'],
  ])('on %s, off the PATH at %s', (platform, path) => {
    expect([found(platform, path), found(platform)]).toEqual([path, undefined]);
  });

  it('prefers the PATH, and on Windows the batch file', () => {
    expect(found('linux', '/snap/bin/code', '/opt/tools/code')).toBe('/opt/tools/code');
    expect(found('win32', 'D:\\Tools\\code', 'D:\\Tools\\code.cmd')).toBe('D:\\Tools\\code.cmd');
  });

  it('quotes paths for the shell on Windows only', () => {
    expect(commandLine('C:\\a b\\code.cmd', ['c d'], 'win32')).toEqual({
      file: '"C:\\a b\\code.cmd" "c d"',
      args: [],
      shell: true,
    });
    expect(commandLine('/a b/code', ['c d'], 'darwin')).toEqual({
      file: '/a b/code',
      args: ['c d'],
      shell: false,
    });
  });
});

describe('the suites', () => {
  it('run on a pinned desktop editor away from Linux', () => {
    expect(['linux', 'win32', 'darwin'].map((platform) => usesDesktop(platform))).toEqual([
      false,
      true,
      true,
    ]);
    expect(DOWNLOAD.version).toMatch(/^1\.\d+\.\d+$/);
  });

  it('give each desktop window a profile of its own, without native dialogs', () => {
    const scratch = makeScratch();
    onTestFinished(() => removeScratch(scratch));
    const [first, second] = [newProfile(scratch, { 'editor.wordWrap': 'on' }), newProfile(scratch)];
    expect(first.flags[0]).not.toBe(second.flags[0]);
    expect(first.flags[1]).toBe(second.flags[1]);
    expect(JSON.parse(readFileSync(`${first.data}/User/settings.json`, 'utf8'))).toMatchObject({
      'editor.wordWrap': 'on',
      'files.simpleDialog.enable': true,
    });
  });

  it('press Cmd on a Mac, where only Control+Space stays as it is', () => {
    expect([previewKeys('darwin'), previewKeys('win32')]).toEqual(['Cmd+K V', 'Ctrl+K V']);
    const sources = ['test/e2e', 'scripts/workbench'].flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => /\.(ts|mjs)$/.test(name))
        .map((name) => readFileSync(`${folder}/${name}`, 'utf8')),
    );
    expect(sources.join().match(/'Control\+(?!Space)[^']*'/g)).toBeNull();
  });

  it('have a workflow for the three systems', () => {
    const { strategy, steps } = parse(readFileSync('.github/workflows/test.yml', 'utf8')).jobs.test;
    expect(strategy.matrix.os).toEqual(['ubuntu-latest', 'windows-latest', 'macos-latest']);
    expect(steps.map(({ run }) => run)).toContain('bash .ci/run');
  });
});

describe('the version of Node', () => {
  it('must be one that runs the tests', () => {
    for (const version of ['18.20.4', '20.18.3', '21.7.0', '22.11.0'])
      expect(nodeProblem(version)).toContain(version);
    for (const version of ['20.19.0', '22.12.0', '24.0.0']) expect(nodeProblem(version)).toBeUndefined();
  });

  it('is checked before anything is installed', () => {
    const older = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '20.11.0' })`;
    const { status, stderr } = spawnSync(process.execPath, ['--import', older, 'scripts/setup.mjs'], {
      encoding: 'utf8',
    });
    expect([status, stderr.trim()]).toEqual([1, nodeProblem('20.11.0')]);
  });
});

describe('npm start', () => {
  const FORWARDER = '/home/a/.vscode-server/cli/servers/Stable-1/server/bin/remote-cli/code';

  it.each([
    ['/usr/bin/code', { TERM_PROGRAM: 'vscode' }, false],
    [FORWARDER, {}, true],
    ['/usr/local/bin/linked', {}, true],
    ['/usr/local/bin/code', { VSCODE_IPC_HOOK_CLI: '/tmp/vscode-ipc.sock' }, true],
    ['/mnt/c/Program Files/Microsoft VS Code/bin/code', { WSL_DISTRO_NAME: 'Ubuntu' }, true],
    ['/usr/bin/code', { WSL_DISTRO_NAME: 'Ubuntu' }, false],
  ])('takes %s with %j for remote: %s', (editor, env, isRemote) => {
    const resolve = (path: string): string => (path.endsWith('linked') ? FORWARDER : path);
    expect(isRemoteEditor(editor, { env, resolve })).toBe(isRemote);
  });

  it('installs the VSIX only where the editor is remote', () => {
    const start = { root: '/repo/', vsix: '/repo/a.vsix', paths: ['/examples'] };
    expect(startSteps({ ...start, isRemote: false })).toEqual([
      ['--new-window', '--extensionDevelopmentPath=/repo', '/examples'],
    ]);
    expect(startSteps({ ...start, isRemote: true })).toEqual([
      ['--install-extension', '/repo/a.vsix', '--force'],
      ['--new-window', '/examples'],
    ]);
  });
});
