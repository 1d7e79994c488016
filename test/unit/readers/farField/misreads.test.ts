import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { designFromFiles } from '../../../../src/answers/fromFiles/designFromFiles';
import { correlate } from '../../../../src/core/model/scenario';
import { checkText } from '../../../../src/document/findings';
import { requireDesign } from '../../../../src/document/reading/read';
import { filesIn } from '../../../../src/node/folder';
import { importPositions } from '../../../../src/readers/positions';
import { entry, gaussian, largestDifference } from '../../../support/designs';
import * as write from '../../../support/farFields';
import { dataOf, embedded, filesOf, findingsWith, sourceWith } from '../../../support/files';

const FOLDER = 'test/misreads/far-fields';
const files = filesIn(FOLDER);
const textOf = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');
const imported = (...paths) => designFromFiles(paths, files, {}).source;
const within = (folder) => readdirSync(`${FOLDER}/${folder}`).map((name) => `${folder}/${name}`);
const eccOf = (source) => entry(correlate(source).matrix, 1, 2).magnitude ** 2;
const warningsOf = ({ text }) =>
  checkText(text, { files })
    .findings.filter(({ code }) => code === 'inconsistent-data')
    .map(({ message }) => message);
const namesOf = ({ design }) => design.array.ports.map(({ farField }) => farField.split('/').at(-1));
const dbiOf = ({ data, array }) => 10 * Math.log10(data.uses[0].fields.at(array.hertz).pattern.directivity);

const FIELD = write.dipoleField(write.axisAt(40, 70), [0.1, 0, 0.05]);
const GRID = write.sphereGrid(15);
const CHANNEL = { azimuth: gaussian(20, 25), zenith: gaussian(70, 20), xprDb: 5 };

/** How far a file is from the same field as a plain table, in a channel that sees only a part of it. */
function differenceFromPlain(text, name = 'a.csv') {
  const contents = { 'plain.csv': write.table(FIELD, GRID), [name]: text };
  const source = sourceWith({ array: embedded('plain.csv', name), channel: CHANNEL }, contents);
  return Math.abs(entry(correlate(source).matrix, 1, 2).real - 1);
}

describe('ports', () => {
  it('are in natural order, also where a number equals the frequency', () => {
    expect(namesOf(imported(...within('twelve-ports')))).toEqual(
      Array.from({ length: 12 }, (_, i) => `port${i + 1}.ffs`),
    );
  });

  it('are made of files that differ in a frequency without a unit', () => {
    const names = ['p10_10', 'p10_12', 'p9_10', 'p9_12'];
    const contents = Object.fromEntries(
      names.map((name) => [
        `${name}.ffs`,
        write.cstSource(FIELD, GRID, { frequencies: [1e9 * Number(name.slice(-2))] }),
      ]),
    );
    const { ports } = designFromFiles(Object.keys(contents), filesOf(contents), {}).source.design.array;
    expect(ports.map(({ farField }) => farField)).toEqual([
      ['p9_10.ffs', 'p9_12.ffs'],
      ['p10_10.ffs', 'p10_12.ffs'],
    ]);
  });

  it.each(['', ':1', '_T1'])('follow the names in the Touchstone file, with "%s" after each', (ending) => {
    const contents = Object.fromEntries(
      within('named-ports').map((path) => [path, textOf(path).replace(/= port\d/g, `$&${ending}`)]),
    );
    expect(namesOf(designFromFiles(Object.keys(contents), filesOf(contents), {}).source)).toEqual([
      'port2.ffs',
      'port1.ffs',
    ]);
  });

  it('that a design lists in another order get their own rows of S', () => {
    const array = {
      ...embedded('named-ports/port1.ffs', 'named-ports/port2.ffs'),
      network: 'named-ports/net.s2p',
    };
    const { network } = requireDesign(JSON.stringify({ array }), { files }).array;
    expect([...network.scattering(1e10).run().real]).toEqual([0.1, 0.1, 0.1, 0.7]);
  });
});

describe('a frame', () => {
  it('of FEKO is turned into the model', () => {
    const [plain, turned] = ['plain', 'turned'].map((name) =>
      requireDesign(textOf(`${name}.array.json`), { files }),
    );
    expect(eccOf(turned)).toBeCloseTo(0.977, 3);
    expect(largestDifference(correlate(plain).matrix, correlate(turned).matrix)).toBeLessThan(1e-3);
  });

  it('is kept for each block', () => {
    expect(eccOf(imported('two-origins.ffe'))).toBeCloseTo(0.0233, 4);
  });

  it('of CST is moved and turned, and a stated origin takes its place', () => {
    const contents = {
      'a.ffs': write.cstSource(write.dipoleField([0, 1, 0], [0, 0.3, 0.1]), GRID),
      // Along its own x axis, which is the model's y.
      'b.ffs': write
        .cstSource(write.dipoleField([1, 0, 0]), GRID, {
          position: [0, 0.3, 0.1].map((part) => (part * 299792458) / write.HERTZ).join(' '),
        })
        .replace('\n1 0 0', '\n0 1 0'),
    };
    const design = { unit: 'wavelength', array: embedded('a.ffs', 'b.ffs'), channel: CHANNEL };
    const realOf = () => entry(correlate(sourceWith(design, contents)).matrix, 1, 2).real;
    expect(realOf()).toBeCloseTo(1, 5);
    design.array.ports[1].origin = [0, 0.3, 0.1];
    expect(realOf()).toBeCloseTo(1, 5);
  });
});

describe('a table', () => {
  it.each([
    ['bare-db1.csv', 'bare-db2.csv'],
    ['complex-cells1.csv', 'complex-cells2.csv'],
    ['chamber-pol-axis1.txt', 'chamber-pol-axis2.txt'],
    ['two-ports-wide.csv'],
  ])('such as %s gives an ECC of 0.465', (...paths) =>
    expect(eccOf(imported(...paths))).toBeCloseTo(0.465, 3),
  );

  it('may have -Inf dB for a null', () => expect(dbiOf(imported('minus-inf.csv'))).toBeCloseTo(1.76, 2));

  it("may have HFSS's circular components", () => {
    const rows = GRID.thetas.flatMap((theta) =>
      GRID.phis.map((phi) => [theta, phi, ...write.CST_BASES.circular.of(FIELD(theta, phi))].join()),
    );
    const header = 'Theta [deg],Phi [deg],re(rELHCP) [V],im(rELHCP) [V],re(rERHCP) [V],im(rERHCP) [V]';
    expect(differenceFromPlain([header, ...rows].join('\n'))).toBeLessThan(1e-6);
    expect(imported('circular1.csv', 'circular2.csv').labels).toHaveLength(2);
  });

  it.each([
    ['fV', 1e12],
    ['pV', 1e9],
  ])('may have one column in %s', (unit, factor) => {
    const text = write
      .hfssLong(FIELD, GRID)
      .replace('re(rETheta) [mV]', `re(rETheta) [${unit}]`)
      .replace(/^((?:[-\d.]+,){3})([^,]+)/gm, (_, keys, value) => keys + factor * value);
    expect(differenceFromPlain(text)).toBeLessThan(1e-6);
  });

  it('that says exp(-iwt) is conjugated', () => {
    const conjugate = (theta, phi) => FIELD(theta, phi).map((part, k) => (k % 2 ? -part : part));
    expect(differenceFromPlain(`# Time dependence exp(-iwt)\n${write.table(conjugate, GRID)}`)).toBeLessThan(
      1e-6,
    );
  });

  it.each([
    ['azel-circular.txt', textOf('azel-circular.txt'), /Ludwig-2.*Export/],
    [
      'alpha.txt',
      textOf('azel-circular.txt').replace('Elev.', 'Alpha').replace('Azim.', 'Epsil'),
      /Ludwig-2.*Export/,
    ],
    ['cartesian-field.csv', textOf('cartesian-field.csv'), /Cartesian.*Export/],
    ['pivot-power.csv', textOf('pivot-power.csv'), /phase.*Export/],
    [
      'elevation.csv',
      write.table(FIELD, GRID).replace('Theta', 'Elevation'),
      /elevation reaches 180°.*"Theta"/,
    ],
  ])('such as %s is refused as a far field, and is no table of positions', (name, text, reason) => {
    expect(() => dataOf(text, name)).toThrow(reason);
    expect(() => importPositions(text)).toThrow(/far field/);
  });
});

describe('requests for one port', () => {
  it.each(['two-requests.ffe', 'nec/halves.out'])('in %s make one whole pattern', (path) => {
    const { labels, data, array } = imported(path);
    expect([labels.length, data.uses[0].fields.at(array.hertz).pattern.sums.covered]).toEqual([
      1,
      expect.closeTo(1, 9),
    ]);
  });

  it('can still be chosen by their number', () => {
    const array = {
      type: 'embedded',
      ports: [1, 2].map((dataset) => ({ farField: 'two-requests.ffe', dataset })),
    };
    expect(eccOf(requireDesign(JSON.stringify({ array }), { files }))).toBeCloseTo(1, 9);
  });
});

describe('the output of NEC', () => {
  it.each(['base', 'avg'])('for %s has two ports with an ECC of 0.0013', (name) => {
    const source = imported(`nec/${name}.out`);
    expect([source.labels.length, eccOf(source), warningsOf(source)]).toEqual([
      2,
      expect.closeTo(0.0013, 4),
      [],
    ]);
  });

  it('is refused for a plane wave', () => expect(() => imported('nec/pw.out')).toThrow(/plane wave/));

  it('says which frequencies a port lacks', () => {
    expect(warningsOf(imported('nec/sweep.out'))).toEqual([
      expect.stringMatching(/^Port 2 .* lacks 290 MHz and 300 MHz/),
    ]);
  });

  it('has no field under a ground, and its range is taken out', () => {
    const { data, array } = imported('nec/ground.out');
    const { covered, mean } = data.uses[0].fields.at(array.hertz).pattern.sums;
    const watts = Number(/RADIATED POWER= *(\S+)/.exec(textOf('nec/ground.out'))[1]);
    expect(covered).toBeCloseTo(0.5, 2);
    expect((2 * Math.PI * mean) / 376.73 / watts).toBeCloseTo(1, 1);
  });
});

describe('a disagreement is a warning', () => {
  it("between a header's powers, which are then taken, and the field", () => {
    const source = imported('measured1.ffs', 'measured2.ffs');
    expect(source.array.efficiencies().run()).toEqual([0.8, 0.8].map((value) => expect.closeTo(value, 9)));
    expect(warningsOf(source)[0]).toMatch(/1 W are radiated.*normalised/);
  });

  const codesOf = (design, contents) =>
    findingsWith(design, contents).filter(({ code }) => !/correlat/.test(code));

  it('between a stated directivity and the fields', () => {
    const findingsFor = (gain) =>
      codesOf(
        { array: embedded('a.ffe') },
        { 'a.ffe': write.feko((theta, phi) => FIELD(theta, phi).map((part) => gain * part), GRID) },
      );
    expect(findingsFor(1)).toEqual([]);
    expect(findingsFor(2)).toMatchObject([
      { code: 'inconsistent-data', message: expect.stringMatching(/8\.17 dBi.*2\.15 dBi/) },
    ]);
  });

  it('between the far fields and S, with the ports that seem to be swapped', () => {
    const router = (order) =>
      checkText(
        JSON.stringify({
          array: { ...embedded(...order.map((port) => `port${port}.ffs`)), network: 'router.s3p' },
        }),
        { files: filesIn('examples/router') },
      ).findings;
    expect(router([1, 2, 3])).toEqual([]);
    expect(router([2, 1, 3])).toMatchObject([
      { code: 'inconsistent-data', message: expect.stringContaining('ports 1 and 2 change places') },
    ]);
  });

  it("where a file without a frequency is paired with another's, unless its name has one", () => {
    const sweep = write.cstSource(FIELD, GRID, { frequencies: [2.4e9, 2.5e9, 2.6e9] });
    const design = (name) => [
      { array: embedded('a.ffs', name) },
      { 'a.ffs': sweep, [name]: write.table(FIELD, GRID) },
    ];
    expect(codesOf(...design('b.csv'))).toMatchObject([{ code: 'unstated-frequency' }]);
    expect(sourceWith(...design('b_2.4GHz.csv')).array.hertz).toBe(2.4e9);
  });
});
