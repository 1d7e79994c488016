import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { correlate } from '../../../src/core/model/scenario';
import { requireDesign } from '../../../src/document/reading/read';
import { bandFigures, checkDesign, correlationMatrix, importFiles, readDesign } from '../../../src/index';
import { filesIn } from '../../../src/node/folder';
import { largestDifference, textOf } from '../../support/designs';
import { flattened } from '../../support/files';

// From a full-wave solver on a finer grid than the files have.
const EXPECTED = JSON.parse(readFileSync('test/antennas/expected.json', 'utf8'));
const ROUTER = readDesign('examples/router.array.json');
const decibels = (power) => 10 * Math.log10(power);
const largestGap = (a, b) => Math.max(...b.map((value, i) => Math.abs((a[i] ?? NaN) - value)));

describe('the router', () => {
  it.each([
    ['CST sources', [3, 1, 2].map((port) => `examples/router/port${port}.ffs`), [2.4e9, 2.44e9, 2.48e9]],
    ['CST text', [1, 2, 3].map((port) => `test/antennas/farfield (f=2.44) [${port}].txt`), [2.44e9]],
    ['HFSS elements', ['test/antennas/exportelement.txt'], [2.44e9]],
  ])('has its matrices from %s', (_, paths, frequencies) => {
    const design = JSON.parse(importFiles(paths).text);
    const cases = EXPECTED.filter(({ frequency }) => frequencies.includes(frequency));
    expect(new Set(cases.map(({ frequency }) => frequency)).size).toBe(frequencies.length);
    for (const { frequency, channel, phaseSign, ...expected } of cases) {
      const text = textOf({ ...design, frequency, channel, phaseSign });
      const { matrix } = correlate(requireDesign(text, { files: filesIn('.') }));
      expect(largestDifference(matrix, flattened(expected))).toBeLessThan(5e-4);
    }
  });

  it.each(EXPECTED)('has its MEG, efficiency and ECC from S in case %#', (expected) => {
    const band = bandFigures({ ...ROUTER, channel: expected.channel });
    const [at, inS] = [band, band.network].map(({ frequencies }) => frequencies.indexOf(expected.frequency));
    expect(largestGap(band.megDb[at], expected.megDb)).toBeLessThan(0.02);
    expect(
      largestGap(band.totalEfficiency[at].map(decibels), expected.totalEfficiency.map(decibels)),
    ).toBeLessThan(0.02);
    expect(largestGap(band.network.ecc[inS].flat(), expected.eccFromS.flat())).toBeLessThan(1e-4);
  });

  it('is never interpolated between its frequencies', () => {
    expect(() => correlationMatrix({ ...ROUTER, frequency: '2.42 GHz' })).toThrow(/2\.4.*2\.44.*2\.48/);
  });
});

describe('"limits"', () => {
  const band = bandFigures(ROUTER);
  const offDiagonal = (rows) => rows.flatMap((row, m) => row.filter((_, n) => n !== m));
  const diagonal = (rows) => rows.map((row, m) => row[m]);
  const findingsOf = (limits) => checkDesign({ ...ROUTER, threshold: 1, limits });

  it.each([
    ['maxEcc', 'high-ecc', Math.max(...band.ecc.flatMap(offDiagonal))],
    ['minIsolationDb', 'low-isolation', -Math.max(...band.network.sDb.flatMap(offDiagonal))],
    ['minReturnLossDb', 'low-return-loss', -Math.max(...band.network.sDb.flatMap(diagonal))],
    ['minEfficiency', 'low-efficiency', Math.min(...band.totalEfficiency.flat())],
    [
      'maxMegImbalanceDb',
      'meg-imbalance',
      Math.max(...band.megDb.map((all) => Math.max(...all) - Math.min(...all))),
    ],
  ])('%s holds to the worst value in the band, and names its frequency', (key, code, worst) => {
    const slack = key.startsWith('max') ? 1e-6 : -1e-6;
    expect(findingsOf({ [key]: worst + slack })).toEqual([]);
    expect(findingsOf({ [key]: worst - slack })).toMatchObject([
      { code, severity: 'warning', message: expect.stringMatching(/at 2\.4\d* GHz/) },
    ]);
  });

  it('does not pass a limit that cannot be checked', () => {
    const [finding] = checkDesign({ ...ROUTER, array: { ...ROUTER.array, network: undefined } });
    expect(finding).toMatchObject({
      code: 'low-isolation',
      message: expect.stringContaining('cannot be checked'),
    });
  });
});

it('multiplexing efficiency with MEG is the plain one on the sphere, and shows an imbalance off it', () => {
  const crossed = {
    array: { type: 'linear', count: 1, spacing: 1 },
    element: { pattern: 'dipole', slants: [0, 90] },
  };
  const onSphere = bandFigures({ ...crossed, channel: { preset: 'isotropic' } });
  expect(onSphere.megMultiplexingEfficiencyDb[0]).toBeCloseTo(onSphere.multiplexingEfficiencyDb[0], 6);
  const { megDb, megMultiplexingEfficiencyDb, multiplexingEfficiencyDb } = bandFigures({
    ...crossed,
    channel: { azimuth: 0, xprDb: 18 },
  });
  expect(multiplexingEfficiencyDb[0]).toBeCloseTo(0, 6);
  expect(megMultiplexingEfficiencyDb[0]).toBeCloseTo((megDb[0][0] + megDb[0][1]) / 2 + 10 * Math.log10(2), 6);
});
