import { antennaNetwork } from '../../../../src/readers/network/join';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { networkBandOf } from '../../../../src/answers/band';
import { DEFAULT_WORK_LIMIT } from '../../../../src/core/numerics/plan';
import { networkRemarks } from '../../../../src/document/findings/network';
import { describeDataFile } from '../../../../src/readers/fileKind';
import { FileError } from '../../../../src/readers/scan/fileError';
import { within } from '../../../support/arbitraries';
import { largestDifference } from '../../../support/designs';
import { dataOf } from '../../../support/files';
import { renormalised, touchstone } from '../../../support/networks';

const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });

/** Passive, and not reciprocal. */
const networkOf = (ports) => {
  const part = fc.oneof(within(0.01 / ports, 0.6 / ports), within(-0.6 / ports, -0.01 / ports));
  return fc
    .array(exactly(ports, exactly(ports, fc.tuple(part, part))), { minLength: 1, maxLength: 3 })
    .map((matrices) => matrices.map((s, i) => ({ hertz: 2.4e9 + 4e7 * i, s })));
};
const network = fc.constantFrom(1, 2, 2, 2, 3, 4, 5, 9).chain(networkOf);
const reciprocal = (points) =>
  points.map(({ hertz, s }) => ({
    hertz,
    s: s.map((row, m) => row.map((own, n) => (n < m ? s[n][m] : own))),
  }));

const common = {
  unit: fc.constantFrom('Hz', 'kHz', 'MHz', 'GHz'),
  parameter: fc.constantFrom('S', 'Y', 'Z'),
  format: fc.constantFrom('RI', 'MA', 'DB'),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  mark: fc.constantFrom('.', ','),
  gap: fc.constantFrom(' ', '\t', '   '),
  hasNoise: fc.boolean(),
  hasComments: fc.boolean(),
  omitsDefaults: fc.boolean(),
};
const SAVINGS = [
  (text) => text,
  (text) => text.toLowerCase(),
  (text) => `\uFEFF${text.toUpperCase().replaceAll('\n', '\r\n')}`,
  (text) => text.replace(/^/gm, '  ').trimEnd(),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
];
const ohms = fc.constantFrom(50, 75, 46.7);

function expectNetwork(file, points) {
  const entries = points.flatMap(({ s }) => s.flat());
  const known = { real: entries.map(([real]) => real), imag: entries.map(([, imag]) => imag) };
  expect(file.frequencies).toEqual(points.map(({ hertz }) => hertz));
  expect(largestDifference(file, known)).toBeLessThan(1e-11);
}

describe('one network is read from every spelling', () => {
  it('of version 1', () => {
    const property = fc.property(
      network,
      fc.record(common),
      ohms,
      fc.nat(4),
      (points, spelling, r, saving) => {
        const references = points[0].s.map(() => r);
        const text = touchstone(points, { ...spelling, references });
        const file = dataOf(SAVINGS[saving](text), `a.${saving % 2 ? 's' : 'S'}${references.length}p`);
        expectNetwork(file, points);
        expect([file.references, file.notes]).toEqual([references, []]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('of version 2', () => {
    const spelling = fc.record({
      ...common,
      matrix: fc.constantFrom('Full', 'Full', 'Lower', 'Upper'),
      twoPortOrder: fc.constantFrom('12_21', '21_12'),
    });
    const property = fc.property(network, spelling, exactly(9, ohms), fc.nat(4), (any, own, all, saving) => {
      const points = own.matrix === 'Full' ? any : reciprocal(any);
      const references = all.slice(0, points[0].s.length);
      const file = dataOf(SAVINGS[saving](touchstone(points, { ...own, version: 2, references })), 'a.ts');
      expectNetwork(file, points);
      expect([file.references, file.notes]).toEqual([references, []]);
    });
    fc.assert(property, { seed: 2, numRuns: 400 });
  });

  it("of HFSS's, at the impedances in its comments", () => {
    const property = fc.property(network, exactly(9, within(20, 500)), (points, all) => {
      const blocks = points.map(({ hertz, s }, i) => {
        const references = s.map((_, m) => all[m] + i);
        const rows = touchstone([{ hertz, s: renormalised(s, references) }]).replace(/^#.*\n/, '');
        return `${rows}! Gamma ! 0 1\n! Port Impedance${references.map((r) => `${r} 0`).join('\n! ')}\n`;
      });
      const text = `!Data is not renormalized\n# GHZ S RI\n${blocks.join('\n')}`;
      const file = dataOf(text, `a.s${points[0].s.length}p`);
      expectNetwork(file, points);
      expect(file.notes[0].message).toContain('renormalised');
    });
    fc.assert(property, { seed: 3, numRuns: 50 });
  });

  it('takes a two-port as S11 S21 S12 S22', () => {
    expect([...dataOf('# RI\n1 .11 0 .21 0 .12 0 .22 0', 'a.s2p').real]).toEqual([0.11, 0.12, 0.21, 0.22]);
  });

  it.each(['! Port[2] = Top', '! Port 2 : Top', '! Touchstone port 2 = CST MWS port 2 ("Top")'])(
    'takes the name in %s',
    (comment) => {
      expect(dataOf(`${comment}\n# RI\n1 0 0 .1 0 .1 0 0 0`, 'a.s2p').names).toEqual([undefined, 'Top']);
    },
  );

  it('leaves TypeScript alone', () => {
    expect(
      describeDataFile(Buffer.from('#!/usr/bin/env node\n[1, 2].map(String);\n'), 'a.ts'),
    ).toBeUndefined();
  });
});

describe('figures', () => {
  const figuresOf = (text) =>
    networkBandOf(dataOf(text, 'a.s2p'), { workLimit: DEFAULT_WORK_LIMIT }, () => {}).network;
  const codesOf = (text) => networkRemarks(antennaNetwork(dataOf(text, 'a.s2p'))).map(({ code }) => code);

  it('are those of the even and odd modes for a symmetric pair', () => {
    const { sDb, ecc, worstTarcDb, capacityLoss } = figuresOf('# RI\n1 .3 0 .4 0 .4 0 .3 0');
    expect(sDb[0][1][0]).toBeCloseTo(20 * Math.log10(0.4), 12);
    expect(ecc[0][0][1]).toBeCloseTo((0.24 / 0.75) ** 2, 12);
    expect(worstTarcDb[0]).toBeCloseTo(20 * Math.log10(0.7), 12);
    expect(capacityLoss[0]).toBeCloseTo(-Math.log2((1 - 0.7 ** 2) * (1 - 0.1 ** 2)), 12);
  });

  it.each([
    ['not-passive', '# RI\n1 .7 0 .4 0 .4 0 .7 0', []],
    // The note says that S12 is taken from S21.
    ['one-path', '# RI\n1 .3 0 .4 0 0 0 0 0', ['file-note']],
  ])('have a gap and a warning where the data is %s', (code, text, notes) => {
    expect(figuresOf(text)).toMatchObject({ ecc: [Array(2).fill([null, null])], capacityLoss: [null] });
    expect(codesOf(text)).toEqual([...notes, code]);
  });

  it('have their gaps exactly where the warning says', () => {
    const property = fc.property(network, within(1, 6), (points, gain) => {
      const s = points[0].s.map((row) => row.map((entry) => entry.map((part) => gain * part)));
      const file = dataOf(touchstone([{ hertz: 1e9, s }]), `a.s${s.length}p`);
      const { ecc, worstTarcDb } = networkBandOf(file, { workLimit: DEFAULT_WORK_LIMIT }, () => {}).network;
      const isActive = worstTarcDb[0] > 0;
      expect([ecc[0][0][0] === null, networkRemarks(file).length > 0]).toEqual([isActive, isActive]);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  it('of ideal loads have no reflection in dB, and lose nothing', () => {
    expect(figuresOf('# RI\n1 0 0 0 0 0 0 0 0\n2 0 0 0 0 0 0 .5 0')).toMatchObject({
      worstTarcDb: [null, expect.closeTo(20 * Math.log10(0.5), 12)],
      capacityLoss: [0, expect.closeTo(-Math.log2(0.75), 12)],
    });
  });

  it('keep a row that is out of order, and warn', () => {
    const text = '# RI\n2 .2 0 .1 0 .1 0 0 0\n1 .1 0 .1 0 .1 0 0 0';
    expect(figuresOf(text).frequencies).toEqual([1e9, 2e9]);
    expect(codesOf(text)).toEqual(['unordered-rows']);
  });
});

describe('a damaged file', () => {
  const ROW = '.1 0 .2 0 .2 0 .1 0';
  const V2 = '[Version] 2.0\n# RI\n[Number of Ports] 2\n';

  it.each([
    [`# RI\n1 ${ROW}\n2 .1 0 .2x 0 .2 0 .1 0`, 3, 8, '".2x" is not a finite number'],
    [`# RI\n1 ${ROW}\n2 .1 0 .2`, 3, 1, 'cut short'],
    [`# GHz S IR\n1 ${ROW}`, 1, 1, '"ir" has no meaning'],
    [`# H\n1 ${ROW}`, 1, 1, 'Export S, Y or Z'],
    ['# RI\n1 .1 0\n2 .1 0\n3 .1 0', 2, 1, 'Rename the file to .s1p'],
    [`${V2}[Mixed-Mode Order] D1,2 C1,2\n`, 4, 1, 'mixed-mode'],
    [`${V2}[Network Data]\n1 ${ROW}`, 5, 1, 'S12 and S21 cannot be told apart'],
    [
      `${V2}[Two-Port Data Order] 12_21\n[Number of Frequencies] 2\n[Network Data]\n1 ${ROW}`,
      7,
      1,
      'cut short',
    ],
  ])('%j is refused at %i:%i', (text, line, column, cause) => {
    expect(() => dataOf(text, 'a.s2p')).toThrow(
      expect.objectContaining({ place: { line, column }, message: expect.stringContaining(cause) }),
    );
  });

  it('is refused, or gives an ECC within 0 to 1', () => {
    const splice = fc.tuple(
      fc.nat(400),
      fc.nat(20),
      fc.constantFrom('', '\n', '!', '[', '#', '-', '9e99', ' 0 '),
    );
    const version = fc.constantFrom(1, 2);
    const property = fc.property(
      network,
      fc.record({ ...common, version }),
      splice,
      (points, own, [at, cut, put]) => {
        const text = touchstone(points, { ...own, digits: 3 });
        let file;
        try {
          file = dataOf(text.slice(0, at) + put + text.slice(at + cut), `a.s${points[0].s.length}p`);
        } catch (error) {
          if (error instanceof FileError) return;
          throw error;
        }
        const values = networkBandOf(file, { workLimit: DEFAULT_WORK_LIMIT }, () => {}).ecc.flat(2);
        expect(values.filter((ecc) => ecc !== null && !(ecc >= 0 && ecc <= 1))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 500 });
  });
});
