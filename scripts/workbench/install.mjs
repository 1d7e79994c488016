import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, ROOT } from '../npm.mjs';

export const CACHE = join(ROOT, '.cache');

export const VSCODE_VERSION = '1.100.3';
// It carries that version. Its install script fails, so it is unpacked here and is no dependency.
const CODE_SERVER = 'code-server@4.100.3';
const INSTALL = ['install', '--ignore-scripts', '--omit=dev'];

/** Fills a cache folder once. An attempt that was interrupted starts again. */
export async function cached(name, fill) {
  const folder = join(CACHE, name.replace(/\W+/g, '-'));
  if (!existsSync(join(folder, 'complete'))) {
    console.error(`Fetching ${name}…`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    await fill(folder);
    writeFileSync(join(folder, 'complete'), '');
  }
  return folder;
}

/** The path of the VS Code server's main script. */
export async function installWorkbench() {
  const folder = await cached(CODE_SERVER, async (target) => {
    const archive = npm(['pack', CODE_SERVER], target).trim().split('\n').at(-1);
    execFileSync('tar', ['-xzf', archive], { cwd: target });
    rmSync(join(target, archive));
    const vscode = join(target, 'package/lib/vscode');
    npm(INSTALL, vscode);
    npm(INSTALL, join(vscode, 'extensions'));
    // The search for files needs ripgrep, which later versions ship instead of downloading it.
    npm([...INSTALL, '@vscode/ripgrep@1.18'], target);
    const ripgrep = createRequire(join(target, 'package.json'));
    const { rgPath } = await import(pathToFileURL(ripgrep.resolve('@vscode/ripgrep')).href);
    cpSync(rgPath, join(vscode, 'node_modules/@vscode/ripgrep/bin', basename(rgPath)));
  });
  return join(folder, 'package/lib/vscode/out/server-main.js');
}
