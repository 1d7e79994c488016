import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'arraycorr-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a program that prints the eigenvalue of the matrix that it is piped, takes 512 MB, and exits with its argument. */
function runLimited(relaunches: boolean, kilobytes = 8_000_000) {
  const outfile = join(folder, `${relaunches}.cjs`);
  const contents = `
    import { readFileSync } from 'node:fs';
    import { relaunchIfShortOfAddresses } from './src/cli/addressSpace';
    import { eigenvalues } from './src/core/numerics/algebra';
    if (!(${relaunches} && relaunchIfShortOfAddresses())) {
      console.log(eigenvalues(JSON.parse(readFileSync(0, 'utf8')))[0]);
      new Float64Array(2 ** 26);
      process.exitCode = Number(process.argv[2]);
    }`;
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });
  return spawnSync('sh', ['-c', `ulimit -v ${kilobytes}; exec "$@"`, 'sh', process.execPath, outfile, '7'], {
    input: JSON.stringify({ size: 1, real: [4], imag: [0] }),
    encoding: 'utf8',
  });
}

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('under ulimit -v', () => {
  it('a relaunched command computes, with its input, arguments and exit status', () => {
    expect(runLimited(true)).toMatchObject({ stdout: '4\n', stderr: '', status: 7 });
  });

  it.each([3_300_000, 4 * 2 ** 20, 11.25 * 2 ** 20])(
    'of %d kB, WebAssembly leaves room for the data',
    (kilobytes) => {
      expect(runLimited(true, kilobytes)).toMatchObject({ stderr: '', status: 7 });
    },
  );

  it('the core names the remedy', () => {
    expect(runLimited(false).stderr).toContain('set NODE_OPTIONS=--disable-wasm-trap-handler');
  });
});
