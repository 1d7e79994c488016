import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { reasonOf } from '../../../src/node/fileErrors';
import { replaceFile } from '../../../src/node/replaceFile';

const folder = mkdtempSync(join(tmpdir(), 'replace-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Replaces a file that the system refuses to let go of for some attempts. */
function replaceHeld(platform, code, refusals) {
  const [draft, target] = [join(folder, 'draft'), join(folder, 'target')];
  writeFileSync(draft, 'new');
  writeFileSync(target, 'old');
  let attempts = 0;
  const rename = (from, to) => {
    if (++attempts <= refusals) throw Object.assign(new Error(code), { code });
    renameSync(from, to);
  };
  let reason;
  try {
    replaceFile(draft, target, { platform, rename });
  } catch (error) {
    reason = reasonOf(error);
  }
  return { attempts, reason, text: readFileSync(target, 'utf8') };
}

it.each(['EPERM', 'EACCES', 'EBUSY'])('on Windows a passing %s is waited out', (code) => {
  expect(replaceHeld('win32', code, 2)).toEqual({ attempts: 3, reason: undefined, text: 'new' });
});

it('on Windows a file that stays open is said to be open', () => {
  expect(replaceHeld('win32', 'EPERM', Infinity)).toMatchObject({
    reason: expect.stringContaining('open in another program'),
    text: 'old',
  });
});

it('other errors, and other systems, fail at once', () => {
  expect(replaceHeld('linux', 'EPERM', 1)).toEqual({
    attempts: 1,
    reason: 'Permission denied.',
    text: 'old',
  });
  expect(replaceHeld('win32', 'ENOSPC', 1)).toEqual({
    attempts: 1,
    reason: 'The disk is full.',
    text: 'old',
  });
});
