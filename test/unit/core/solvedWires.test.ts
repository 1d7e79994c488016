import { max, range } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planElementCorrelation } from '../../../src/core/engine/correlation/correlate';
import { SPHERE } from '../../../src/core/model/channel';
import { within } from '../../support/arbitraries';
import { custom, EXAMPLES, largestDifference, matrixOf, reference, sourceOf } from '../../support/designs';

const { cases, narrow } = reference('solved.json');
const quietly = (plan) => plan.run(() => {});
const scatteringOf = ({ array }, hertz = array.hertz) => quietly(array.network.scattering(hertz));
const magnitudeError = ({ real, imag }, expected) =>
  max(expected.flat(), (value, at) => Math.abs(Math.hypot(real[at], imag[at]) - value));

describe('against nec2c and openEMS', () => {
  it.each(cases)('$name', ({ design, expected, tolerance }) => {
    const source = sourceOf(design);
    const s = { real: expected.sReal.flat(), imag: expected.sImag.flat() };
    expect(largestDifference(scatteringOf(source), s)).toBeLessThan(tolerance.s);
    expect(magnitudeError(matrixOf(design), expected.sphere)).toBeLessThan(tolerance.magnitude);
    expect(magnitudeError(matrixOf({ ...design, channel: narrow }), expected.narrow)).toBeLessThan(
      tolerance.magnitude,
    );
    quietly(source.array.efficiencies()).forEach((efficiency, port) =>
      expect(Math.abs(efficiency - expected.totalEfficiency[port])).toBeLessThan(tolerance.totalEfficiency),
    );
  });
});

const BASE = { unit: 'mm', frequency: '2.4 GHz', channel: { preset: 'isotropic' } };
const diameter = within(0.2, 1.2);
const standing = fc.oneof(
  fc.record({ type: fc.constant('monopole'), length: within(15, 40), diameter }),
  fc.record({
    type: fc.constant('invertedF'),
    height: within(7, 10),
    length: within(12, 18),
    short: within(3, 5),
    diameter,
  }),
);
const free = fc.oneof(
  fc.record({ type: fc.constant('dipole'), length: within(30, 70), diameter }),
  fc.record({
    type: fc.constant('monopole'),
    length: within(20, 35),
    radials: fc.record({
      count: fc.integer({ min: 2, max: 4 }),
      length: within(15, 30),
      droop: within(0, 45),
    }),
    diameter,
  }),
);
const sites = (antenna, step, downtilt) =>
  fc
    .array(fc.record({ antenna, x: within(-3, 3), y: within(-8, 8), azimuth: within(-180, 180), downtilt }), {
      minLength: 2,
      maxLength: 3,
    })
    .map((all) => all.map(({ x, y, ...site }, i) => ({ ...site, position: [x + step * i, y, 0] })));
const upright = sites(standing, 50, fc.constant(0));

/** A design, moved along the ground by any offset. */
const structures = fc
  .oneof(
    fc.tuple(
      sites(free, 90, within(-60, 60)),
      fc.constant(() => undefined),
    ),
    fc.tuple(
      upright,
      fc.constant(() => ({ ground: 'perfect' })),
    ),
    fc.tuple(
      upright,
      fc.constant(([x, y]) => ({ plates: [{ from: [x - 11, y - 17, 0], to: [x + 112, y + 17, 0] }] })),
    ),
  )
  .map(([elements, structureAt]) => (offset = [0, 0]) => ({
    ...BASE,
    array: custom(
      ...elements.map((site) => ({
        ...site,
        position: site.position.map((value, axis) => value + (offset[axis] ?? 0)),
      })),
    ),
    structure: structureAt(offset),
  }));

const forAll = (check, ...more) =>
  fc.assert(fc.property(structures, ...more, check), { seed: 22, numRuns: 9 });

describe('on random structures', () => {
  it('S is symmetric, and what the ports accept is what the far fields carry', () =>
    forAll((designAt) => {
      const source = sourceOf(designAt());
      const { size, real, imag } = scatteringOf(source);
      const swapped = (part) => part.map((_, at) => part[(at % size) * size + Math.floor(at / size)]);
      expect(largestDifference({ real, imag }, { real: swapped(real), imag: swapped(imag) })).toBeLessThan(
        1e-9,
      );
      const { powers } = quietly(
        planElementCorrelation({ ...source.array.fields.elements, channel: SPHERE }, 'exact'),
      );
      for (const port of range(size)) {
        const accepted = range(size).reduce(
          (left, m) => left - real[m * size + port] ** 2 - imag[m * size + port] ** 2,
          1,
        );

        expect(Math.abs(powers[port] / accepted - 1)).toBeLessThan(0.005);
      }
    }));

  it('moving and turning everything, with the channel, changes nothing', () =>
    forAll(
      (designAt, x, y, azimuth) => {
        const arriving = (mean) => ({ azimuth: { distribution: 'gaussian', mean, sigma: 25 }, zenith: 70 });
        const here = { ...designAt(), channel: arriving(20) };
        const there = { ...designAt([x, y]), orientation: { azimuth }, channel: arriving(20 + azimuth) };
        expect(largestDifference(scatteringOf(sourceOf(here)), scatteringOf(sourceOf(there)))).toBeLessThan(
          1e-6,
        );
        expect(largestDifference(matrixOf(here), matrixOf(there))).toBeLessThan(1e-4);
      },
      within(-500, 500),
      within(-500, 500),
      within(-150, 150),
    ));
});

describe('the solver', () => {
  const whips = cases.find(({ name }) => name === 'two whips on a small board').design;

  it('gives a half-wave dipole the loss of its skin', () => {
    const antenna = { type: 'dipole', length: 60.5, diameter: 0.1, conductivity: 5.8e7 };
    const source = sourceOf({ ...BASE, array: custom([0, 0]), element: { antenna } });
    const {
      real: [x],
      imag: [y],
    } = scatteringOf(source);
    const [radiated] = quietly(source.array.efficiencies());
    const lossOhms = (50 * (1 - x * x - y * y - radiated)) / ((1 - x) ** 2 + y * y);
    // A sinusoidal current meets half of the wire's resistance.
    const surface = Math.sqrt((Math.PI * 2.4e9 * 4e-7 * Math.PI) / antenna.conductivity);
    const expected = (surface * antenna.length) / (Math.PI * antenna.diameter) / 2;
    expect(Math.abs(lossOhms / expected - 1)).toBeLessThan(0.08);
  });

  it('leaves crossed dipoles uncoupled, each with the match that it has alone', () => {
    const antenna = { type: 'dipole', length: 59, diameter: 1 };
    const [crossed, alone] = [[45, -45], [0]].map((slants) =>
      scatteringOf(sourceOf({ ...BASE, array: custom([0, 0]), element: { antenna, slants } })),
    );
    const expected = {
      real: [1, 0, 0, 1].map((one) => one * alone.real[0]),
      imag: [1, 0, 0, 1].map((one) => one * alone.imag[0]),
    };
    expect(largestDifference(crossed, expected)).toBeLessThan(1e-6);
  });

  it('solves nothing again when only the channel changes', () => {
    expect(scatteringOf(sourceOf({ ...whips, channel: narrow }))).toBe(scatteringOf(sourceOf(whips)));
  });

  it('moves little when the mesh is refined', () => {
    const difference = largestDifference(
      scatteringOf(sourceOf(whips)),
      scatteringOf(sourceOf({ ...whips, solver: { refinement: 2 } })),
    );
    expect(difference).toBeGreaterThan(0);
    expect(difference).toBeLessThan(0.05);
  });

  it('interpolates a board over its band as if it solved each frequency', { tags: ['slow'] }, () => {
    const board = sourceOf(EXAMPLES['router-board.array.json']).design;
    const banded = sourceOf({ ...board, frequency: undefined, band: { from: 2.4e9, to: 2.48e9 } });
    const alone = sourceOf({ ...board, frequency: 2.48e9, band: { from: 2.42e9, to: 2.48e9 } });
    expect(largestDifference(scatteringOf(banded, 2.42e9), scatteringOf(alone, 2.42e9))).toBeLessThan(1e-3);
  });
});
