import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { directionAt } from '../../../../src/core/model/patterns/pattern';
import { correlate } from '../../../../src/core/model/scenario';
import { within } from '../../../support/arbitraries';
import { custom, gaussian, largestDifference, matrixOf, SPHERE } from '../../../support/designs';
import * as write from '../../../support/farFields';
import { embedded, sourceWith } from '../../../support/files';

const { axisAt, blend, dipoleField, HERTZ, rangesAt, sphereGrid, steps, VOLTS } = write;

const position = fc.tuple(within(-0.2, 0.2), within(-0.2, 0.2), within(-0.2, 0.2));
const wire = fc.tuple(within(0, 180), within(0, 360), position, within(0, 360));
const antenna = fc.tuple(wire, wire);
const fieldOf = (wires) => blend(...wires.map(([t, p, at, lead]) => dipoleField(axisAt(t, p), at, lead)));

const PROBES = [0.7, 24, 61, 93, 133, 179].flatMap((theta) =>
  [3, 97, 184, 271, 357].map((phi) => [theta, phi]),
);

function read(contents) {
  const { data, array } = sourceWith({ array: embedded(Object.keys(contents)) }, contents);
  return { ...data.uses[0].fields.at(array.hertz), format: data.uses[0].fields.files[0].file.format };
}

/** Between the samples, where the interpolation counts too. */
function errorOf({ pattern }, field, unit) {
  const [out, scale] = [{}, Math.sqrt(pattern.sums.peak) / unit];
  return Math.max(
    ...PROBES.flatMap(([theta, phi]) => {
      pattern.field(directionAt((phi * Math.PI) / 180, (theta * Math.PI) / 180), undefined, out);
      const parts = [out.thetaReal, out.thetaImag, out.phiReal, out.phiImag];
      return field(theta, phi).map((part, k) => Math.abs(part - scale * parts[k]));
    }),
  );
}

/** By the midpoint rule, which the product does not use. */
function efficiencyOf(field) {
  let total = 0;
  for (const theta of steps(1, 179, 2))
    for (const phi of steps(0, 340, 20))
      total += Math.hypot(...field(theta, phi)) ** 2 * Math.sin((theta * Math.PI) / 180);
  return (total * Math.PI) / (2 * 90 * 18);
}

const one = (writer, options?) => (field, grid) => ({ 'port.dat': writer(field, grid, options) });
const FORMS = ['parts', 'radians', 'decibels'];
const perQuantity = (field, grid) =>
  Object.fromEntries([0, 1, 2, 3].map((k) => [`${k}.csv`, write.hfssLong(field, grid, { columns: [k] })]));

// The name, the format that it is known as, its files, its unit, and whether it fixes the efficiency.
const WRITERS = [
  ['.ffs', 'CST far-field source', one(write.cstSource), VOLTS, true],
  ...Object.keys(write.CST_BASES).map((basis) => [
    basis,
    'CST text export',
    one(write.cstText, { basis }),
    1,
    true,
  ]),
  ['linear gain', 'CST text export', one(write.cstText, { plot: 'realisedLinear' }), 1, true],
  ['directivity', 'CST text export', one(write.cstText, { plot: 'directivity' }), 1, false],
  ...['volts', 'strength'].map((plot) => [
    plot,
    'CST text export',
    one(write.cstText, { plot }),
    VOLTS,
    false,
  ]),
  ['.ffd', 'HFSS far-field data', one(write.hfssData), VOLTS, false],
  [
    'no frequency',
    'HFSS far-field data',
    one(write.hfssData, { frequencies: [], separator: ',' }),
    VOLTS,
    false,
  ],
  ...FORMS.map((form) => [`long, ${form}`, 'HFSS report', one(write.hfssLong, { form }), VOLTS, false]),
  ...FORMS.map((form) => [`wide, ${form}`, 'HFSS report', one(write.hfssWide, { form }), VOLTS, false]),
  ['a file a quantity', 'HFSS report', perQuantity, VOLTS, false],
  ['.ffe', 'FEKO far field', one(write.feko), VOLTS, false],
  ['nec2c', 'NEC output', one(write.nec), VOLTS, false],
  ['folded', 'MVG SatEnv text', one(write.satEnv), 1, true],
  ['plain', 'Labelled table', one(write.table), 1, false],
];

describe('a known field is read back', () => {
  it.each(WRITERS.map((writer, seed) => [...writer, seed]))(
    '%s (%s), over every range of angles',
    (_, format, filesOf, unit, hasEfficiency, seed) => {
      const antennas = fc.sample(antenna, { seed, numRuns: 9 });
      rangesAt(12).forEach((grid, i) => {
        const field = fieldOf(antennas[i]);
        const port = read(filesOf(field, grid));
        expect(port.format).toBe(format);
        expect(errorOf(port, field, unit), `range ${i}`).toBeLessThan(1e-4);
        if (hasEfficiency) expect(port.efficiency).toBeCloseTo(efficiencyOf(field), 3);
        else expect(port.efficiency).toBeUndefined();
      });
    },
  );

  it('from a table in any row order, unit, separator, decimal mark and encoding', () => {
    const ENCODINGS = {
      utf8: (text) => text,
      marked: (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      utf16: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      bigEndian: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    };
    const spelling = fc
      .record({
        form: fc.constantFrom('parts', 'linear', 'decibels'),
        separator: fc.constantFrom(',', ';', '\t', '   ', ' | '),
        mark: fc.constantFrom('.', ','),
        isElevation: fc.boolean(),
        isRadians: fc.boolean(),
        isShuffled: fc.boolean(),
        encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
      })
      .filter(({ separator, mark }) => separator !== mark);
    const property = fc.property(antenna, fc.nat(8), spelling, (wires, range, options) => {
      const field = fieldOf(wires);
      // An elevation stays within ±90°, as it does on the first four grids.
      const content = ENCODINGS[options.encoding](
        write.table(field, rangesAt(12)[options.isElevation ? range % 4 : range], options),
      );
      expect(errorOf(read({ 'port.txt': content }), field, 1)).toBeLessThan(1e-4);
    });
    fc.assert(property, { seed: 1, numRuns: 80, endOnFailure: true });
  });

  it.each([
    ['half a step from the poles', { thetas: steps(5, 175, 10), phis: steps(5, 355, 10) }, 1e-4],
    ['without the poles', { thetas: steps(5, 175, 5), phis: steps(0, 350, 10) }, 1e-4],
    ['in uneven steps', { thetas: [...steps(0, 88, 4), ...steps(90, 180, 5)], phis: steps(0, 357, 7) }, 1e-3],
  ])('%s', (_, grid, allowed) => {
    for (const field of fc.sample(antenna, { seed: 2, numRuns: 3 }).map(fieldOf))
      expect(errorOf(read({ 'port.csv': write.table(field, grid) }), field, 1)).toBeLessThan(allowed);
  });
});

describe('a dipole from a file equals the built-in one', () => {
  const channel = fc.oneof(
    fc.constant(SPHERE),
    fc.record({
      azimuth: within(-180, 180).map((mean) => gaussian(mean, 25)),
      zenith: within(20, 160).map((mean) => gaussian(mean, 15)),
      xprDb: within(-10, 10),
    }),
  );
  const site = fc.record({
    position: position.map((at) => at.map((value) => 5 * value)),
    azimuth: within(-180, 180),
    downtilt: within(-90, 90),
    slants: fc.tuple(within(-90, 90)),
  });
  const MOUNTINGS = [
    [[0, 0, 1], {}],
    [[1, 0, 0], { boresight: '+z', up: '+x' }],
    [[0, -1, 0], { boresight: '-x', up: '-y' }],
  ];

  it.each(MOUNTINGS)('at any facing, tilt and slant, with its wire along %j', (axis, mounting) => {
    const contents = { 'dipole.ffs': write.cstSource(dipoleField(axis), sphereGrid(10)) };
    const pattern = { file: 'dipole.ffs', ...mounting };
    const property = fc.property(fc.tuple(site, site, site), channel, (sites, channel) => {
      // The third stays built in, so that a sign or a turn common to the files would show.
      const array = custom(...sites.map((keys, i) => (i < 2 ? { ...keys, pattern } : keys)));
      const design = { array: custom(...sites), element: { pattern: 'dipole' }, channel };
      const { matrix } = correlate(sourceWith({ ...design, array }, contents));
      expect(largestDifference(matrix, matrixOf(design))).toBeLessThan(1e-5);
    });
    fc.assert(property, { seed: 3, numRuns: 12 });
  });

  it('with its place in its phase, or in "origin"', () => {
    const property = fc.property(
      position,
      position,
      channel,
      fc.constantFrom(1, -1),
      (a, b, channel, phaseSign) => {
        const contents = {
          'a.ffd': write.hfssData(dipoleField([0, 0, 1], a), sphereGrid(10)),
          'b.ffd': write.hfssData(dipoleField([0, 0, 1]), sphereGrid(10)),
        };
        const origin = b.map((waves) => (waves * 299_792_458) / HERTZ);
        const array = { type: 'embedded', ports: [{ farField: 'a.ffd' }, { farField: 'b.ffd', origin }] };
        const { matrix } = correlate(sourceWith({ unit: 'm', array, channel, phaseSign }, contents));
        const builtIn = matrixOf({ array: custom(a, b), element: { pattern: 'dipole' }, channel, phaseSign });
        expect(largestDifference(matrix, builtIn)).toBeLessThan(1e-5);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 10 });
  });
});
