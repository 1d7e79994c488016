import { describe, expect, it } from 'vitest';
import { networkBandOf, publicBand } from '../../../src/answers/band';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { bandFigures } from '../../../src/index';
import type { NetworkFile } from '../../../src/readers/network/networkFile';
import { PAPER_RING, reference } from '../../support/designs';
import { dataOf } from '../../support/files';

const networkOf = (text, name) =>
  publicBand(networkBandOf(dataOf(text, name) as NetworkFile, { workLimit: 60 }, ignoreProgress)).network;

describe("the band's complex S", () => {
  it("is a file's, by row and then column", () => {
    const { sReal, sImag } = networkOf('# GHz S RI R 50\n1 .1 .2 .3 -.1 .25 -.15 .4 0', 'a.s2p');
    expect([sReal[0].flat(), sImag[0].flat()]).toEqual([
      [0.1, 0.25, 0.3, 0.4],
      [0.2, -0.15, -0.1, 0],
    ]);
  });

  it('is null for an entry that was not measured', () => {
    const { sReal, sImag } = networkOf('# GHz S RI R 50\n1 .1 .2 .3 -.1 0 0 0 0', 'a.s2p');
    expect([sReal[0].flat(), sImag[0].flat()]).toEqual([
      [0.1, 0.3, 0.3, null],
      [0.2, -0.1, -0.1, null],
    ]);
  });

  it('is null without phases', () => {
    const table = 'Freq [GHz],dB(S11),dB(S21),dB(S12),dB(S22)\n1,-10,-20,-20,-12\n2,-11,-21,-21,-13\n';
    const { sDb, sReal, sImag } = networkOf(table, 'a.csv');
    expect(sDb[0][0][1]).toBeCloseTo(-20, 9);
    expect(new Set([sReal, sImag].flat(3))).toEqual(new Set([null]));
  });

  it.each([
    ['coupled dipoles', { ...PAPER_RING, element: { pattern: 'dipole' }, coupling: { model: 'dipoles' } }],
    ['solved antennas', reference('solved.json').cases[1].design],
  ])('has the magnitudes of sDb for %s', (_, design) => {
    const { sDb, sReal, sImag } = bandFigures(design).network;
    const imag = sImag.flat(2);
    expect(sReal.flat(2).map((real, at) => 20 * Math.log10(Math.hypot(real, imag[at])))).toEqual(
      sDb.flat(2).map((value) => expect.closeTo(value, 9)),
    );
  });
});
