import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'arraycorr-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a program that prints the eigenvalue of the matrix that it is piped, and exits with its argument. */
function runWithin8Gb(relaunches: boolean) {
  const outfile = join(folder, `${relaunches}.cjs`);
  const contents = `
    import { readFileSync } from 'node:fs';
    import { relaunchIfShortOfAddresses } from './src/cli/addressSpace';
    import { eigenvalues } from './src/core/numerics/algebra';
    if (!(${relaunches} && relaunchIfShortOfAddresses())) {
      console.log(eigenvalues(JSON.parse(readFileSync(0, 'utf8')))[0]);
      process.exitCode = Number(process.argv[2]);
    }`;
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });
  return spawnSync('sh', ['-c', 'ulimit -v 8000000; exec "$@"', 'sh', process.execPath, outfile, '7'], {
    input: JSON.stringify({ size: 1, real: [4], imag: [0] }),
    encoding: 'utf8',
  });
}

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('under ulimit -v of 8 GB', () => {
  it('a relaunched command computes, with its input, arguments and exit status', () => {
    expect(runWithin8Gb(true)).toMatchObject({ stdout: '4\n', stderr: '', status: 7 });
  });

  it('the core names the remedy', () => {
    expect(runWithin8Gb(false).stderr).toContain('set NODE_OPTIONS=--disable-wasm-trap-handler');
  });
});
