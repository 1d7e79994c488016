import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileError } from '../../../../src/readers/scan/fileError';
import * as write from '../../../support/farFields';
import { dataOf, embedded, findingsWith } from '../../../support/files';

const FIELD = write.dipoleField(write.axisAt(40, 70), [0.1, 0, 0.05]);
const GRID = write.sphereGrid(20);
const SAMPLES = Object.entries({
  'a.ffs': write.cstSource(FIELD, GRID),
  'a.txt': write.cstText(FIELD, GRID),
  'a.ffd': write.hfssData(FIELD, GRID),
  'long.csv': write.hfssLong(FIELD, GRID),
  'wide.csv': write.hfssWide(FIELD, GRID),
  'a.ffe': write.feko(FIELD, GRID),
  'a.out': write.nec(FIELD, GRID),
  'chamber.txt': write.satEnv(FIELD, GRID),
  'plain.csv': write.table(FIELD, GRID),
});

const findingsOf = (name, content) => findingsWith({ array: embedded(name) }, { [name]: content });

function errorOf(name, content) {
  const [finding] = findingsOf(name, content);
  expect(finding).toMatchObject({ severity: 'error', code: 'unreadable' });
  return finding.message;
}

describe.each(SAMPLES)('%s', (name, text) => {
  const lines = text.split('\n');
  const middle = lines.length >> 1;

  it('names the line, the column and the token of a bad number', () => {
    const cells = [...lines[middle].matchAll(/[^\s,]+/g)];
    const { 0: cell, index } = cells.at(name === 'a.out' ? -2 : 3)!;
    const damaged = lines[middle].slice(0, index) + '1.#QNAN' + lines[middle].slice(index + cell.length);
    expect(errorOf(name, lines.with(middle, damaged).join('\n'))).toBe(
      `${name}:${middle + 1}:${index + 1}: "1.#QNAN" is not a finite number.`,
    );
  });

  it('says where it is cut short', () => {
    const message = errorOf(name, [...lines.slice(0, middle), lines[middle].slice(0, 20)].join('\n'));
    expect(message).toContain(`${name}:${middle + 1}:`);
    expect(message).toContain('cut short');
  });

  it('is never read without a warning when its end is lost', () => {
    // The very end holds only a seam or a pole, which is given elsewhere too.
    const property = fc.property(fc.noBias(fc.nat(Math.floor(0.85 * text.length))), (length) => {
      const findings = findingsOf(name, text.slice(0, length));
      expect(findings.filter(({ code }) => /unreadable|partial-sphere/.test(code))).not.toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
  });

  it('is read or refused, whatever bytes change', () => {
    const splice = fc.tuple(
      fc.oneof(fc.nat(500), fc.noBias(fc.nat(text.length))),
      fc.nat(30),
      fc.constantFrom('', '\n', '\0', '-', '"', ',', '1e999', '99999999999', '0', '#', 'é', '1e-320'),
    );
    const property = fc.property(fc.array(splice, { minLength: 1, maxLength: 3 }), (splices) => {
      const damaged = splices.reduce(
        (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
        text,
      );
      for (const { severity, code, message } of findingsOf(name, damaged)) {
        if (severity === 'error')
          expect([code, message]).toEqual(['unreadable', expect.stringContaining(name)]);
        expect(message).not.toMatch(/NaN|undefined|Infinity/);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 80, endOnFailure: true });
  });
});

describe('a table from a spreadsheet', () => {
  const text = write.table(FIELD, GRID);

  it('has its error cell named, which is no comment', () => {
    expect(errorOf('a.csv', text.replace(/\n[^,]*/, '\n#N/A'))).toBe(
      'a.csv:2:1: "#N/A" is not a finite number.',
    );
  });

  it('may end in a column without values, unless that is needed', () => {
    const withRemarks = text.replaceAll('\n', ',\n').replace(',\n', ',Remarks\n');
    expect(dataOf(withRemarks, 'a.csv')).toEqual(dataOf(text, 'a.csv'));
    expect(errorOf('a.csv', text.replace(/[-\d.]+$/gm, ''))).toMatch(
      /^a\.csv:2:1: This row has 5 values where 6/,
    );
  });
});

describe('what cannot give a correlation is refused, with what to export', () => {
  const { 'a.ffs': ffs, 'a.ffe': ffe, 'a.txt': cst } = Object.fromEntries(SAMPLES);
  const gains = GRID.thetas.flatMap((theta) => GRID.phis.map((phi) => `${theta},${phi},2.1`));

  it.each([
    ['one cut', write.table(FIELD, { ...GRID, phis: [0] }), /single cut.*Export/],
    ['gains alone', ['Theta,Phi,Gain [dBi]', ...gains].join('\n'), /only gains.*Export/],
    ['multipoles', ffs.replace('\nFarfield', '\nMultipoles'), /multipole.*Export/],
    ['a Cartesian grid', ffe.replace('Spherical', 'Cartesian'), /Cartesian.*spherical/],
    [
      'a radar cross-section',
      ffe.replace('#Result', '#Incident Wave Direction: (0, 0)\n$&'),
      /radar.*Export/,
    ],
    ['Ludwig-2', cst.replaceAll('Theta', 'Elev.').replaceAll('Phi  ', 'Azim.'), /Ludwig-2.*Export/],
    ['Planet', 'NAME a\nHORIZONTAL 360\n0 0\n', /two cuts.*Export/],
    ['raw probe data', 'TRXV5\n', /probe.*Export/],
    ['Remcom', 'begin_<parameters>\n', /Remcom.*Export/],
    ['an empty file', ' \n', /empty/],
    ['a grid past the limit', '0 180 100000\n0 360 100000\n1 2 3 4\n', /8 million.*coarser/],
  ])('%s', (_, text, cause) => {
    expect(() => dataOf(text, 'a.txt')).toThrow(FileError);
    expect(() => dataOf(text, 'a.txt')).toThrow(cause);
  });

  it.each(['/etc/a.ffs', 'C:\\a.ffs', '\\\\server\\a.ffs', 'file:///a.ffs'])('the path %s', (path) => {
    expect(errorOf(path, ffs)).toMatch(/relative/);
  });
});
