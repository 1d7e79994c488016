import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bandOf } from '../../../../src/answers/band';
import { designFromFiles } from '../../../../src/answers/fromFiles/designFromFiles';
import { checkText } from '../../../../src/document/findings';
import { bandFigures, correlationMatrix, importFiles, readDesign } from '../../../../src/index';
import { filesIn } from '../../../../src/node/folder';
import { importPositions } from '../../../../src/readers/positions';
import { within } from '../../../support/arbitraries';
import { dataOf, filesOf } from '../../../support/files';

const FOLDER = 'test/misreads/networks';
const textOf = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');
const networkOf = (name) => bandFigures(`${FOLDER}/${name}`).network;
const checked = (name) => checkText(textOf(name), { files: filesIn(FOLDER) });

function joined(contents, options = {}) {
  const files = filesOf(contents);
  const { source, notes } = designFromFiles(Object.keys(contents), files, options);
  return { ...bandOf(source, 1, () => {}).network, source, notes, ...checkText(source.text, { files }) };
}
const contentsOf = (...names) => Object.fromEntries(names.map((name) => [name, textOf(name)]));
const PAIRS = ['12', '13', '23'].map((pair) => textOf(`pair-measurements/ports_${pair}.s2p`));
const pairsNamed = (...names) => Object.fromEntries(names.map((name, i) => [`${name}.s2p`, PAIRS[i]]));
const PAIR_ECC = [0.00215, 0.02922, 0.0126].map((ecc) => expect.closeTo(ecc, 4));
const upperOf = ([[, a, b], [, , c]]) => [a, b, c];

describe('a trace that was not measured', () => {
  it('is taken from the other direction, with a note', () => {
    const { verdict, findings } = checked('unmeasured-s12.array.json');
    expect(verdict.checks.find(({ key }) => key === 'limits.maxEcc')).toMatchObject({
      value: expect.closeTo(0.549, 3),
      passes: false,
    });
    expect(findings.map(({ message }) => message).join()).toMatch(/S12 was not measured.*reciprocal/);
  });

  it('is otherwise unknown, and does not pass', () => {
    const { verdict } = checked('unmeasured-reflection.array.json');
    expect(verdict.checks.map(({ value, passes, found }) => [value, passes, found])).toEqual(
      Array(3).fill([null, false, 'S11 and S22 were not measured']),
    );
    expect(() => correlationMatrix(readDesign(`${FOLDER}/unmeasured-reflection.array.json`))).toThrow(
      /no correlation, because S11 and S22/,
    );
    expect(networkOf('s21-only.s2p').sDb[0]).toEqual([
      [null, expect.closeTo(-16, 9)],
      [expect.closeTo(-16, 9), null],
    ]);
  });

  it('is not confused with -inf dB, which is 0', () => {
    expect(networkOf('inf.s2p').ecc[0][0][1]).toBe(0);
  });
});

describe('port impedances in comments', () => {
  it('are for power waves where the file says so', () => {
    const { sDb, ecc } = networkOf('skrf-power.s2p');
    expect([Math.max(sDb[0][0][0], sDb[0][1][1]), ecc[0][0][1]]).toEqual([
      expect.closeTo(-20, 2),
      expect.closeTo(0.0004, 4),
    ]);
  });

  it('give the same load for each definition of the waves', () => {
    const property = fc.property(within(10, 90), within(-60, 60), (r, x) => {
      const over = ([a, b], [c, d]) => [(a * c + b * d) / (c * c + d * d), (b * c - a * d) / (c * c + d * d)];
      // A load of 100 Ω, whose S at 50 Ω is 1/3.
      for (const [waves, reactance] of [
        ['power', x],
        ['pseudo', -x],
        ['traveling', -x],
      ]) {
        const text = `! S-parameter uses the ${waves} definition\n# GHz S RI R\n1 ${over([100 - r, reactance], [100 + r, x]).join(' ')}\n! Port Impedance ${r} ${x}`;
        const { real, imag } = dataOf(text, 'a.s1p');
        expect(Math.hypot(real[0] - 1 / 3, imag[0])).toBeLessThan(1e-12);
      }
    });
    fc.assert(property, { seed: 21, numRuns: 30 });
  });

  it('that contradict the option line get a warning that says which was taken', () => {
    expect(dataOf(textOf('hfss-r50-comments.s2p'), 'a.s2p').notes).toMatchObject([
      { code: 'inconsistent-data', message: expect.stringMatching(/50 Ω.*25 Ω.*option line is taken/) },
    ]);
    const { notes, real, imag } = dataOf('# GHz S RI R 50\n1 0 1.2\n! Port Impedance 30 -30', 'a.s1p');
    expect([notes[0].message, Math.hypot(real[0], imag[0]) < 1]).toEqual([
      expect.stringContaining('comments are taken'),
      true,
    ]);
  });
});

describe('the files of a two-port analyser', () => {
  it.each([
    ['ports_12', 'ports_13', 'ports_23'],
    ['rev2_ant1-ant2_2.4GHz', 'rev2_ant1-ant3_2.4GHz', 'rev2_ant2-ant3_2.4GHz'],
    ['p0p1', 'p0p2', 'p1p2'],
    ['dut_A_B', 'dut_A_C', 'dut_B_C'],
  ])('named %s, %s and %s make one network', (...names) => {
    const { ecc, notes, findings } = joined(pairsNamed(...names));
    expect(upperOf(ecc[0])).toEqual(PAIR_ECC);
    expect(notes.join()).toContain(`${names[1]}.s2p is taken as ports 1 and 3`);
    expect(findings.map(({ message }) => message).join()).toContain('terminated in 50 Ω');
  });

  it('raise a question where their names do not tell', () => {
    const contents = pairsNamed('first', 'second', 'third');
    expect(() => joined(contents)).toThrow(
      expect.objectContaining({ question: expect.objectContaining({ option: 'ports' }) }),
    );
    expect(upperOf(joined(contents, { ports: ['1-2', '1-3', '2-3'] }).ecc[0])).toEqual(PAIR_ECC);
  });

  it('leave a missing pair unknown', () => {
    const { sDb, ecc, verdict } = joined(pairsNamed('ports_12', 'ports_13'));
    expect([sDb[0][1][2], ecc[0][1][2], verdict.passes]).toEqual([null, null, false]);
    expect(sDb[0][0][1]).toBeCloseTo(-9, 3);
  });

  it('get a warning where two disagree about a reflection', () => {
    const { findings } = joined(pairsNamed('ports_12', 'ports_31', 'ports_23'));
    expect(findings.find(({ code }) => code === 'inconsistent-data').message).toMatch(/disagree about S11/);
  });

  it('are joined from one-path sweeps in both directions', () => {
    const { ecc, sDb } = joined(contentsOf('one-path-reverse.s2p', 'one-path-forward.s2p'));
    expect([ecc[0][0][1], sDb[0][1][1]]).toEqual([expect.closeTo(0.549, 3), expect.closeTo(-8, 9)]);
  });

  it('are found in a folder', () => {
    const folder = `${FOLDER}/pair-measurements`;
    expect(importFiles([folder], { folder }).count).toBe(3);
  });
});

describe('a table of S-parameters', () => {
  it('with phases gives the ECC', () =>
    expect(networkOf('s-table-vna.csv').ecc[0][0][1]).toBeCloseTo(0.549, 3));

  it.each(['s-table-hfss.csv', 's-table-cst.txt'])(
    'such as %s, without them, gives the isolation alone',
    (name) => {
      const { sDb, ecc } = networkOf(name);
      expect(Math.max(...sDb.map((rows) => rows[1][0]))).toBeCloseTo(-14.25, 9);
      expect(ecc.flat(2).filter((value) => value !== null)).toEqual([]);
    },
  );

  it('without phases is held to its limits', () => {
    const design = {
      array: { type: 'embedded', network: 's-table-hfss.csv' },
      band: { from: '2.4 GHz', to: '2.48 GHz' },
      threshold: 1,
      limits: { minIsolationDb: 14, minReturnLossDb: 11 },
    };
    const { checks } = checkText(JSON.stringify(design), { files: filesIn(FOLDER) }).verdict;
    expect(checks.map(({ shown, passes }) => [shown, passes])).toEqual([
      ['14.25 dB', true],
      ['10.50 dB', false],
    ]);
  });

  it.each([
    'BEGIN CH1_DATA\nFreq(Hz),S21(DB),S21(DEG)\n2.4e9,-20,90\nEND',
    'freq[Hz];re:Trc2_S21;im:Trc2_S21;\n2400000000;0,0;0,1;',
    'Freq [GHz],re(S(2,1)) [],im(S(2,1)) []\n2.4,0,0.1',
    '"Freq [MHz]","mag(St(b_T1,a_T1)) []","ang_rad(St(b_T1,a_T1)) [rad]"\n2400,0.1,1.5707963',
    '#"Frequency / GHz"\t"S2,1 [Magnitude]"\n#---\n2.4\t-20\n#\n#"Frequency / GHz"\t"S2,1 [Phase / Degrees]"\n#---\n2.4\t90',
    '#"Frequency / GHz"\t"S2(1),1(1) [Re]"\t"S2(1),1(1) [Im]"\t"Ref.Imp. [Re]"\t"Ref.Imp. [Im]"\n2.4\t0\t0.1\t50\t0',
  ])('is read as %j', (text) => {
    const { frequencies, real, imag } = dataOf(text, 'a.csv');
    expect([frequencies, real[2], imag[2]]).toEqual([[2.4e9], expect.closeTo(0, 6), expect.closeTo(0.1, 6)]);
  });

  it.each([
    ['s11.txt', textOf('s11.txt'), /no labels.*Export a Touchstone/],
    ['a.csv', 'Freq [GHz],dB(Sdd11)\n2.4,-10', /single-ended/],
    ['a.csv', 'Freq [GHz],re(Z(1,1))\n2.4,50', /single-ended/],
    ['a.csv', 'L [mm],Freq [GHz],dB(S(1,1))\n1,2.4,-10\n2,2.4,-12', /one variation/],
    ['a.csv', 'Freq [GHz],S11\n2.4,0.3', /does not say/],
    ['a.csv', 'Freq [GHz],dB(S11)\n2.4,12', /change its sign/],
    ['a.csv', 'Freq,dB(S11)\n2.4,-12', /need a unit/],
  ])('in %s is refused for %j', (name, text, reason) => expect(() => dataOf(text, name)).toThrow(reason));

  it('is no table of positions', () =>
    expect(() => importPositions(textOf('s-table-hfss.csv'))).toThrow(/table of S-parameters/));
});
