import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { skeletonOf } from '../../../src/core/engine/correlation/lattice';
import { planPairSweep, stepValues } from '../../../src/core/engine/correlation/pair';
import { planDirections } from '../../../src/core/engine/quadrature/directions';
import { distinctAntennas, positionOf } from '../../../src/core/model/elements';
import { extentOf } from '../../../src/core/model/geometry/layout';
import { Antenna } from '../../../src/core/model/patterns/antenna';
import { Field } from '../../../src/core/model/patterns/pattern';
import { correlate, resized, withArray } from '../../../src/core/model/scenario';
import { zeroMatrix } from '../../../src/core/numerics/matrix';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { distance } from '../../../src/core/numerics/vector';
import { within } from '../../support/arbitraries';
import {
  custom,
  entry,
  gaussian,
  laplacian,
  largestDifference,
  ring,
  sourceOf,
  uniform,
  withPorts,
} from '../../support/designs';

const SOLID = { azimuth: laplacian(20, 15), zenith: gaussian(100, 5), xprDb: 4 };
const point = fc.tuple(within(-2, 2), within(-2, 2), within(-1, 1));

/** The same directions, summed the plain way. */
function plainProduct({ array, channel }) {
  const { ports } = array;
  const { size, real, imag } = zeroMatrix(ports.length);
  const field = new Field();
  const scene = { antennas: distinctAntennas(ports), channel, extent: extentOf(array.layout.positions) };
  planDirections(scene).forEach((direction, weight) => {
    const { sinZenith, cosZenith, cosAzimuth, sinAzimuth } = direction;
    for (const part of ['theta', 'phi']) {
      const responses = ports.map(({ antenna }, port) => {
        antenna.receive(direction, channel.xpr, field);
        const [x, y, z] = positionOf(array, port);
        const phase = -2 * Math.PI * (sinZenith * (x * cosAzimuth + y * sinAzimuth) + z * cosZenith);
        const [a, b] = [field[`${part}Real`], field[`${part}Imag`]];
        return [a * Math.cos(phase) - b * Math.sin(phase), a * Math.sin(phase) + b * Math.cos(phase)];
      });
      responses.forEach(([a, b], m) =>
        responses.forEach(([c, d], n) => {
          real[m * size + n] += weight * (a * c + b * d);
          imag[m * size + n] += weight * (b * c - a * d);
        }),
      );
    }
  });
  const scaled = (value, at) =>
    value / Math.sqrt(real[Math.floor(at / size) * (size + 1)] * real[(at % size) * (size + 1)]);
  return { real: real.map(scaled), imag: imag.map(scaled) };
}

describe('the SIMD kernel equals a plain sum', () => {
  it.each([1, 2, 5, 63, 64, 65, 131])('for %d elements, in one block of columns and in several', (count) => {
    const array = custom(...fc.sample(point, { seed: count, numRuns: count }));
    for (const channel of [
      { azimuth: gaussian(30, 10) },
      { azimuth: gaussian(30, 20), zenith: gaussian(80, 6) },
    ]) {
      const scenario = sourceOf({ array, channel });
      expect(largestDifference(correlate(scenario).matrix, plainProduct(scenario))).toBeLessThan(1e-11);
    }
  });

  it.each([[{ pattern: 'dipole', slants: [45, -10] }], [{ pattern: '3gpp', downtilt: 10 }]])(
    'for %j',
    (element) => {
      for (const array of [ring(0.7, 3), custom([0, 0], [0.3, 0.2, 0.5])]) {
        const scenario = sourceOf({ array, element, channel: SOLID });
        expect(largestDifference(correlate(scenario).matrix, plainProduct(scenario))).toBeLessThan(1e-11);
      }
    },
  );

  it('for a complex pattern, and finds opposite circular polarisations uncorrelated', () => {
    const dipoles = sourceOf({
      array: custom([0, 0], [0, 0], [0.4, 0.1]),
      element: { pattern: 'dipole' },
      channel: { ...SOLID, xprDb: 0 },
    });

    const circular = (hand) => ({
      accuracy: 1e-9,
      field: ({ sinZenith }, _slant, out) =>
        Object.assign(out, {
          thetaReal: 0.7 * sinZenith,
          thetaImag: 0,
          phiReal: 0,
          phiImag: 0.7 * hand * sinZenith,
        }),
    });
    const scenario = withPorts(
      dipoles,
      [1, -1, 0.5].map((hand, site) => ({
        site,
        antenna: new Antenna(circular(hand), { azimuth: 0, downtilt: 0, slant: 0 }),
      })),
    );
    const { matrix } = correlate(scenario);
    expect(largestDifference(matrix, plainProduct(scenario))).toBeLessThan(1e-11);
    expect(entry(matrix, 1, 2).magnitude).toBeLessThan(1e-9);
  });

  it('when another product runs from its progress callback', () => {
    const [outer, inner] = [
      sourceOf({ array: ring(2, 70), channel: SOLID }),
      sourceOf({ array: ring(1, 70), channel: { azimuth: 5 } }),
    ];
    expect(correlate(outer, () => correlate(inner)).matrix).toEqual(correlate(outer).matrix);
  });
});

describe('the lattice path equals the general one', () => {
  const arrays = [
    { type: 'linear', count: 37, spacing: 0.45 },
    { type: 'linear', count: 50, spacing: 0.2, axis: 'z' },
    { type: 'rectangular', rows: 5, columns: 7, spacing: 0.5, rowSpacing: 0.8 },
    { type: 'rectangular', rows: 9, columns: 3, spacing: 0.6, plane: 'xy' },
    { type: 'hexagonal', rings: 3, spacing: 0.55 },
  ];
  const elements = [
    {},
    { pattern: 'dipole', slants: [45, -45, 10] },
    { pattern: '3gpp', slants: [45, -45], downtilt: 8 },
  ];
  it.each(arrays.flatMap((array) => elements.map((element) => [array, element])))(
    'for %j of %j',
    (array, element) => {
      const scenario = sourceOf({ array, element, channel: SOLID });
      expect(skeletonOf(scenario.array).ports.length).toBeLessThan(scenario.array.ports.length);
      const [fast, general] = [
        correlate(scenario),
        correlate(withArray(scenario, scenario.array.geometry.moved(scenario.array.layout.positions))),
      ];
      expect(largestDifference(fast.matrix, general.matrix)).toBeLessThan(1e-11);
      expect(fast.powers).toEqual(general.powers);
    },
  );
});

it.each([
  ['the series', { channel: { azimuth: uniform(30, 10), zenith: 70 } }],
  ['the approximation', { channel: { azimuth: gaussian(30, 10) }, method: 'approximate' }],
  ['a Gaussian too wide for the series', { channel: { azimuth: gaussian(30, 400) } }],
  ['the folded product', { channel: SOLID, element: { pattern: 'dipole', slants: [30] }, phaseSign: 1 }],
])('a sweep by %s equals the matrix at each size', (_name, rest) => {
  const scenario = sourceOf({ array: ring(1, 5), ...rest });
  const grid = { from: 0.3, to: 6, points: 11 };
  const sweep = planPairSweep(scenario, [3, 1], grid).run(ignoreProgress);
  stepValues(grid).forEach((size, i) => {
    const expected = entry(correlate(resized(scenario, size)).matrix, 4, 2);
    expect(Math.hypot(sweep[i].real - expected.real, sweep[i].imag - expected.imag)).toBeLessThan(1e-9);
  });
});

it('the pruned search for the aperture finds the longest baseline', () => {
  const finds = fc.property(fc.array(point, { minLength: 1, maxLength: 40 }), (points) => {
    expect(extentOf(points).diameter).toBeCloseTo(
      Math.max(...points.flatMap((a) => points.map((b) => distance(a, b)))),
      10,
    );
  });
  fc.assert(finds, { seed: 1 });
});
