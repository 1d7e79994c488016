import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, watch, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PAPER_RING, ring, textOf } from '../../support/designs';

const CLI = resolve('dist/cli.js');

// On Windows one process cannot send another a Ctrl+C.
it.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  '%s during an export leaves the old file and no draft',
  async (signal) => {
    const cwd = mkdtempSync(join(tmpdir(), 'output-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, 'R.csv'), 'old');
    const watcher = watch(cwd);
    const child = spawn(process.execPath, [CLI, 'matrix', '-', '-o', 'R.csv'], { cwd });
    child.stdin.end(textOf({ ...PAPER_RING, array: ring(9, 2000) }));
    watcher.on('change', (_event, name) => {
      if (!String(name).endsWith('.tmp')) return;
      watcher.close();
      child.kill(signal);
    });
    expect(await once(child, 'close')).toEqual([null, signal]);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'R.csv'), 'utf8')]).toEqual([['R.csv'], 'old']);
  },
);

it('escape codes in names are spelled out on a terminal, and kept in a pipe', () => {
  const name = 'a\x1b[2J\x9b\rb';
  const elements = [{ name, position: [0, 0] }, [0, 1]];
  const input = textOf({ ...PAPER_RING, array: { type: 'custom', elements } });
  const run = (format, isTTY) => {
    const flags = ['--import', `data:text/javascript,process.stdout.isTTY = ${isTTY}`];
    return spawnSync(process.execPath, [...flags, CLI, 'matrix', '-', '--format', format], {
      input,
      encoding: 'utf8',
    }).stdout;
  };
  expect(run('csv', false)).toContain(name);
  expect(run('csv', true)).toContain('a\\u001b[2J\\u009b\\u000db');
  for (const format of ['csv', 'json']) expect(run(format, true)).not.toMatch(/(?!\n)\p{Cc}/u);
  expect(JSON.parse(run('json', true)).labels[0]).toBe(name);
});
