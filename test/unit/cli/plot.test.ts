import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { plotSvg, readDesign } from '../../../src/index';

const plot = (line) =>
  spawnSync(process.execPath, ['dist/cli.js', 'plot', ...line.split(' ')], { encoding: 'utf8' });
const [RING, NETWORK] = ['examples/paper-ring.array.json', 'examples/router/router.s3p'];

it("arraycorr plot writes the library's figure, for a design and for a Touchstone file", () => {
  const curve = plot(`${RING} --kind curve --axis spread --pair 1,4`).stdout;
  expect(curve).toBe(plotSvg(readDesign(RING), { kind: 'curve', axis: 'spread', pair: [1, 4] }));
  expect(curve).toMatch(/Elements 1 and 4.*Azimuth spread/);
  const ecc = plot(`${NETWORK} --part ecc`).stdout;
  expect(ecc).toBe(plotSvg(NETWORK, { part: 'ecc' }));
  expect(ecc).toContain('assumes no loss');
});

it('arraycorr plot refuses a kind that the file cannot give', () => {
  expect(plot(`${NETWORK} --kind beam`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('"band"'),
  });
});
