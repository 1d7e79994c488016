import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { Engine } from '../../../src/extension/worker/engine';
import { Cancelled } from '../../../src/extension/worker/lane';
import { Latest } from '../../../src/extension/worker/latest';

// Real threads running the real server loop, with jobs that misbehave on request.
const JOBS = `
import { threadId } from 'node:worker_threads';
import { serve } from './src/extension/worker/serve';
serve({
  hover({ does, flags }, progress) {
    if (flags) Atomics.add(flags, 0, 1);
    if (does === 'throw') throw new Error('No good.');
    if (does === 'die' || (does === 'dieOnce' && flags[0] === 1)) process.exit(1);
    while (does === 'work') progress(0.5);
    while (does === 'hang');
    return threadId;
  },
});`;
const folder = mkdtempSync(join(tmpdir(), 'workers-'));
const script = join(folder, 'worker.js');
buildSync({ stdin: { contents: JOBS, resolveDir: '.' }, bundle: true, platform: 'node', outfile: script });
afterAll(() => rmSync(folder, { recursive: true }));

function start() {
  const notices = [];
  const engine = new Engine(script, (reason) => notices.push(reason));
  onTestFinished(() => engine.dispose());
  const flags = new Int32Array(new SharedArrayBuffer(4));
  return {
    notices,
    flags,
    run: (does?, options?) => engine.run('hover', { does, flags: does && flags }, options),
  };
}

describe('a worker', () => {
  it.each([
    ['work', true],
    ['hang', false],
  ])('that is cancelled in a job that would %s goes on to the next', async (does, isSameThread) => {
    const { run, flags, notices } = start();
    const thread = await run();
    const controller = new AbortController();
    const endless = run(does, { signal: controller.signal });
    const next = run();
    await expect.poll(() => flags[0], { timeout: 30_000 }).toBe(1);
    controller.abort();
    await expect(endless).rejects.toThrow(Cancelled);
    expect((await next) === thread).toBe(isSameThread);
    expect(notices).toEqual([]);
  });

  it('reports the progress of long work', async () => {
    const { run } = start();
    const fraction = await new Promise((onProgress) => run('work', { onProgress }).catch(() => {}));
    expect(fraction).toBe(0.5);
  });

  it('passes an error on', async () => {
    await expect(start().run('throw')).rejects.toThrow('No good.');
  });

  it('that dies is replaced, its job is tried once more, and the user is told once', async () => {
    const { run, notices } = start();
    const thread = await run();
    expect(await run('dieOnce')).toBeGreaterThan(thread);
    await expect(run('die')).rejects.toThrow(/stopped twice/);
    expect(await run()).toBeGreaterThan(thread);
    expect(notices).toHaveLength(1);
  });
});

it.each([
  ['replace', ['first aborted', 'third']],
  ['follow', ['first', 'third']],
])('with %s, only the newest waiting work runs', async (method, expected) => {
  const log = [];
  const latest = new Latest((error) => log.push(error));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  for (const name of ['first', 'second', 'third']) {
    latest[method](async (signal) => {
      await held;
      log.push(signal.aborted ? `${name} aborted` : name);
    });
  }
  release();
  await expect.poll(() => log).toEqual(expected);
});
