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

it('arraycorr plot --bare tells on standard error what the figure no longer says', () => {
  const { stdout, stderr, status } = plot(`${NETWORK} --part ecc --bare --width 3.5in`);
  expect([status, stdout]).toEqual([0, plotSvg(NETWORK, { part: 'ecc', bare: true, width: '3.5in' })]);
  expect(stderr).toMatch(/info: For the caption: Envelope correlation.*assumes no loss/);
  expect(plot(`${NETWORK} --bare`).stderr).toMatch(/warning: These 5 plots are \d+ mm tall/);
});

it('arraycorr plot refuses a width without a unit', () => {
  expect(plot(`${RING} --width 88`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('mm, cm, in or pt'),
  });
});
