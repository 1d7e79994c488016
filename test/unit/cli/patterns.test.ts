import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, normalize } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { expandPatterns } from '../../../src/cli/patterns';

const cwd = mkdtempSync(join(tmpdir(), 'patterns-'));
afterAll(() => rmSync(cwd, { recursive: true }));
for (const name of [
  'b.array.json',
  'a.array.json',
  'C.ARRAY.JSON',
  '.hidden.array.json',
  'axarray.json',
  'old (2)/[d].array.json',
  'old (2)/deep/e.array.json',
  'node_modules/f.array.json',
]) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), '');
}

it.each([
  ['linux', '*.array.json', ['a.array.json', 'b.array.json']],
  ['win32', '*.array.json', ['C.ARRAY.JSON', 'a.array.json', 'b.array.json']],
  ['win32', '.\\old (2)\\[?].*', ['old (2)/[d].array.json']],
  ['win32', 'OLD*\\deep\\e.array.json', ['old (2)/deep/e.array.json']],
  ['darwin', '**/?.array.json', ['a.array.json', 'b.array.json', 'old (2)/deep/e.array.json']],
  ['win32', join(cwd, 'a.*'), [join(cwd, 'a.array.json')]],
])('on %s, %s is expanded', (platform, pattern, files) => {
  expect(expandPatterns([pattern], { platform, cwd })).toEqual(files.map(normalize));
});

it('other paths stay as they are, and in order', () => {
  const paths = ['missing.json', '-', 'old (2)', '\\\\?\\C:\\long.array.json'];
  expect(expandPatterns(paths, { platform: 'win32', cwd })).toEqual(paths);
});

it('a pattern that matches nothing fails, so that a check cannot pass on no files', () => {
  expect(() => expandPatterns(['none/*.json'], { cwd })).toThrow('No file matches');
});
