import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { PAPER_RING, textOf } from '../../support/designs';

const CLI = resolve('dist/cli.js');
const cwd = mkdtempSync(join(tmpdir(), 'data-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line) => spawnSync(process.execPath, [CLI, ...line.split(' ')], { cwd, encoding: 'utf8' });
const read = (name) => readFileSync(join(cwd, name), 'utf8');

cpSync('examples', cwd, { recursive: true });
const mounted = { ...PAPER_RING, element: { pattern: { file: 'router/port1.ffs', boresight: '-x' } } };
writeFileSync(join(cwd, 'mounted.array.json'), textOf(mounted));
writeFileSync(join(cwd, 'broken.array.json'), textOf({ ...mounted, threshold: 2 }));

describe("a design's data files", () => {
  it.each([
    ...['matrix', 'pairs', 'sweep', 'check', 'metrics', 'band', 'beam', 'size', 'report'].map(
      (command) => `${command} mounted.array.json`,
    ),
    'optimize mounted.array.json --max-radius 1 --min-spacing 0.1',
    'metrics paper-ring.array.json --transmit mounted.array.json',
    'check broken.array.json',
  ])('are not replaced by %s', (line) => {
    const { status, stderr } = run(`${line} -o router/port1.ffs`);
    expect([status, stderr]).toEqual([2, expect.stringContaining('would replace the input')]);
    expect(read('router/port1.ffs')).toBe(readFileSync('examples/router/port1.ffs', 'utf8'));
  });

  it.each([
    'sweep mounted.array.json --pair 1,2 --points 2',
    'metrics handset.array.json --transmit mounted.array.json',
  ])('get their warnings from %s', (line) =>
    expect(run(line).stderr).toMatch(/mounted\.array\.json:.* away from the "boresight"/),
  );

  it.each(['matrix router/port1.ffs', 'check router/router.s3p'])('are not read as JSON by %s', (line) => {
    const { status, stderr } = run(line);
    expect([status, stderr]).toEqual([2, expect.stringContaining('"arraycorr import"')]);
  });

  it("take none of a table's options", () => {
    const { status, stderr } = run('import router/port1.ffs router/port2.ffs --rows 1');
    expect([status, stderr]).toEqual([2, expect.stringContaining('--rows is for a table')]);
  });
});
