import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFiles, PackageManager } from '@vscode/vsce';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { npm, ROOT } from '../../scripts/npm.mjs';
import { EXTENSION_PAGE, VSIX } from '../../scripts/vsix.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const git = (args, cwd) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** The files as they are now, committed or not. Packing builds afresh, and other tests are reading dist/. */
function copyOfProject(folder) {
  const copy = join(scratch, folder);
  const files = git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(copy, file));
  return copy;
}

function gitUrl() {
  const copy = copyOfProject('repository');
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']]) git(args, copy);
  return `git+${pathToFileURL(copy)}`;
}

function tarball() {
  const copy = copyOfProject('packed');
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return join(scratch, npm(['pack', '--pack-destination', scratch], copy).trim().split('\n').at(-1));
}

const USE = `const { real, imag } = correlationMatrix(parseDesign(readFileSync('ring.array.json', 'utf8')));
console.log(Math.hypot(real[3], imag[3]).toFixed(4));`;
const TYPED = `import { correlationMatrix, DesignError, parseDesign, type Design } from 'array-correlation';
const design: Design = parseDesign('{}');
export const values: Float64Array = correlationMatrix({ ...design, array: { type: 'linear', count: 2, spacing: 1 } }).real;
export const line = (error: DesignError): number => error.problems[0].line;
// @ts-expect-error A line needs a spacing.
correlationMatrix({ ...design, array: { type: 'linear', count: 2 } });`;

describe.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_name, source) => {
  const project = join(scratch, source.name);
  const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' }).trim();

  beforeAll(() => {
    mkdirSync(project);
    cpSync(join(ROOT, 'examples/paper-ring.array.json'), join(project, 'ring.array.json'));
    for (const [name, text] of Object.entries({
      'package.json': '{ "private": true, "scripts": { "size": "arraycorr size ring.array.json" } }',
      'use.cjs': `const { readFileSync } = require('fs'); const { correlationMatrix, parseDesign } = require('array-correlation');\n${USE}`,
      'use.mjs': `import { readFileSync } from 'fs'; import { correlationMatrix, parseDesign } from 'array-correlation';\n${USE}`,
      'typed.cts': TYPED,
      'typed.mts': TYPED,
    })) {
      writeFileSync(join(project, name), text);
    }
    npm(['install', '--prefer-offline', source()], project);
  });

  it('the command runs', () => {
    expect(npm(['run', 'size'], project)).toContain('Set radius to 7.64 λ');
  });

  it('require and import both work', () => {
    expect([node('use.cjs'), node('use.mjs')]).toEqual(['0.7300', '0.7300']);
  });

  it('the types check, with nothing else installed', () => {
    const flags = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
    expect(node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'typed.cts', 'typed.mts')).toBe('');
  });
});

// The end-to-end tests install it in a clean profile.
it('the VSIX is small, has its icon and notices, and no sources or tests', async () => {
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  expect(files).toEqual(
    expect.arrayContaining(['media/icon.png', 'dist/THIRD-PARTY-NOTICES.txt', 'LICENSE']),
  );
  expect(files.filter((file) => /\.(ts|mjs|map|py)$|^(src|test|webview|node_modules)\//.test(file))).toEqual(
    [],
  );
  expect(readFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(/chart\.js[^]*zod/);
  expect(statSync(VSIX).size).toBeLessThan(1e6);
});

it("the extension's own page has no link or image that could be broken, and names only commands that exist", () => {
  const page = readFileSync(join(ROOT, EXTENSION_PAGE), 'utf8');
  expect(page).not.toMatch(/\]\(|<img|https?:|npm /);
  const { commands } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).contributes;
  const named = [...page.matchAll(/\| \*\*(.+?)\*\*/g)].map(([, title]) => title);
  expect(named).toHaveLength(4);
  expect(commands.map(({ title }) => title)).toEqual(expect.arrayContaining(named));
});
