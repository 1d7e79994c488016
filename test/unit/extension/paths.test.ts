import { expect, it } from 'vitest';
import { isAffectedBy, isWithin, samePath } from '../../../src/extension/paths';

it.each([
  ['/C:/work/a.ffs', '/c:/work/a.ffs'],
  ['file:///C%3A/work/a.ffs', 'file:///c:/work/a.ffs'],
  ['file:/C:/work/a.ffs', 'file:/c%3a/work/a.ffs'],
])('%s is %s on Windows only', (a, b) => {
  expect([samePath(a, b, 'win32'), samePath(a, b, 'linux')]).toEqual([true, false]);
});

it.each([
  ['file:///c%3A/work/sub/a.ffs', 'file:///C:/work', true],
  ['file:///c:/work/a.ffs', 'file:///C:/', true],
  ['file:///c:/work', 'file:///C:/work/', true],
  ['file:///c:/workshop/a.ffs', 'file:///C:/work', false],
  ['file:///d:/work/a.ffs', 'file:///C:/work', false],
])('on Windows, %s within %s is %s', (path, folder, expected) => {
  expect(isWithin(path, folder, 'win32')).toBe(expected);
});

it.each([
  ['file:///work/results', 'linux', true],
  ['file:///work/result', 'linux', false],
  ['file:///work/Results', 'linux', false],
  ['file:///work/Results', 'darwin', true],
  ['file:///work/RESULTS/A.FFS', 'win32', true],
])('a change to %s on %s affects results/a.ffs: %s', (changed, platform, expected) => {
  expect(isAffectedBy('file:///work/results/a.ffs', changed, platform)).toBe(expected);
});
