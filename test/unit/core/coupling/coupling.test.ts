import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coupledCovariance, impedanceMatrix } from '../../../../src/core/arrays/coupledDipoles/coupling';
import { mutualImpedance } from '../../../../src/core/arrays/coupledDipoles/mutualImpedance';
import { covarianceOf } from '../../../../src/core/engine/covariance';
import { losslessCovariance } from '../../../../src/core/engine/network';
import { correlate, withoutCoupling } from '../../../../src/core/model/scenario';
import { ignoreProgress } from '../../../../src/core/numerics/progress';
import { loadOf } from '../../../../src/document/kinds/coupledDipoles';
import { checkDesign, correlationSweep } from '../../../../src/index';
import { logWithin, within } from '../../../support/arbitraries';
import {
  custom,
  entry,
  gaussian,
  largestDifference,
  matrixOf,
  PAPER_RING,
  reference,
  ring,
  sourceOf,
  SPHERE,
  textOf,
} from '../../../support/designs';
import { axisAt } from '../../../support/farFields';
import { flattened } from '../../../support/files';

const DIPOLE_DIRECTIVITY = 1.640922376984585;
const CASES = reference('coupling.json');

const dipoles = (array, load?) => ({
  array,
  element: { pattern: 'dipole' },
  coupling: { model: 'dipoles', load },
  channel: SPHERE,
  phaseSign: 1,
});
const uncoupled = (design) => ({ ...design, coupling: undefined });
const largestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
const magnitudes = ({ real, imag }) => Array.from(real, (value, i) => Math.hypot(value, imag[i]));

describe('against the reference', () => {
  it.each(CASES)('case %# has its matrix and efficiencies', (expected) => {
    const scenario = sourceOf(expected.design);
    expect(largestDifference(correlate(scenario).matrix, flattened(expected))).toBeLessThan(1e-8);
    expect(
      largestGap(scenario.array.efficiencies().run(ignoreProgress), expected.totalEfficiency),
    ).toBeLessThan(1e-8);
  });

  it.each(CASES.filter((one) => one.solverMagnitude))(
    'the ring of radius $design.array.radius is as a full-wave solver has it, but only with coupling',
    ({ design, solverMagnitude }) => {
      expect(largestGap(magnitudes(matrixOf(design)), solverMagnitude.flat())).toBeLessThan(0.01);
      expect(largestGap(magnitudes(matrixOf(uncoupled(design))), solverMagnitude.flat())).toBeGreaterThan(
        0.15,
      );
    },
  );

  it("two dipoles side by side at 0.5 λ have the textbook's impedances", () => {
    const z = impedanceMatrix(sourceOf(dipoles(custom([0, 0, 0], [0, 0.5, 0]))).array.fields.elements);
    const rounded = ({ real, imag }) => [real.toFixed(2), imag.toFixed(2)];
    expect(rounded(entry(z, 1, 2))).toEqual(['-12.52', '-29.91']);
    expect(rounded(entry(z, 1, 1))).toEqual(['73.08', '42.52']);
  });
});

describe('at any orientation', () => {
  const offset = fc.tuple(within(-0.4, 0.4), within(-0.4, 0.4), within(-0.4, 0.4));
  const site = fc.record({
    position: offset,
    azimuth: within(-180, 180),
    downtilt: within(-90, 90),
    slants: within(-90, 0).chain((slant) => fc.constantFrom([slant], [slant, slant + 90])),
  });
  const scattered = fc.array(site, { minLength: 2, maxLength: 5 });
  const gap = logWithin(1e-7, 1e-2);
  const along = within(-0.2, 0.2);
  const nearlyTouching = fc
    .oneof(
      // Passing at an angle, side by side, tip to tip, and a tip against a flank.
      fc
        .tuple(gap, along, within(1, 179))
        .map(([x, z, slant]) => ({ position: [x, 0, z], slants: [slant - 90] })),
      fc.tuple(gap, along).map(([x, z]) => [x, 0, z]),
      gap.map((z) => [0, 0, 0.5 + z]),
      fc.tuple(gap, along).map(([y, z]) => ({ position: [0, 0.25 + y, z], slants: [90] })),
    )
    .map((second) => [[0, 0, 0], second]);
  const load = fc.oneof(
    fc.constant('matched'),
    logWithin(5, 500),
    fc.record({ resistance: logWithin(5, 500), reactance: within(-200, 200) }),
  );

  it.each([
    ['scattered wires', scattered],
    ['wires that nearly touch', nearlyTouching],
  ])('%s receive I − S Sᴴ on the sphere, at efficiencies within 0 to 1', (_, layout) => {
    const property = fc.property(layout, load, (sites, load) => {
      const scenario = sourceOf(dipoles(custom(...sites), load));
      // By quadrature, which owes nothing to the impedances.
      const { array, channel } = scenario;
      const loaded = { ...array.fields.elements, load: loadOf(scenario.design) };
      const open = covarianceOf(correlate(withoutCoupling(scenario)));
      const { real, imag } = coupledCovariance(loaded, open, channel.phaseSign, ignoreProgress);
      expect(largestDifference(covarianceOf(correlate(scenario)), { real, imag })).toBeLessThan(1e-8);
      const [ofReal, ofImag] = [real, imag].map((part) => part.map((value) => value * DIPOLE_DIRECTIVITY));
      const fromS = losslessCovariance(array.network.scattering(array.hertz).run(ignoreProgress));
      expect(largestDifference({ real: ofReal, imag: ofImag }, fromS)).toBeLessThan(1e-8);
      for (const efficiency of scenario.array.efficiencies().run(ignoreProgress)) {
        expect(efficiency).toBeGreaterThan(0);
        expect(efficiency).toBeLessThanOrEqual(1);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  // The matrix is filled from one triangle, so this asks for each way round.
  const axis = fc.tuple(within(0, 180), within(0, 360)).map(([theta, phi]) => axisAt(theta, phi));
  const passing = fc.tuple(gap, along, along, within(1, 179)).map(([y, s, t, theta]) => {
    const second = axisAt(theta, 0);
    return [[t * second[0], y, s + t * second[2]], [0, 0, 1], second];
  });
  it.each([
    ['scattered wires', fc.tuple(offset, axis, axis)],
    ['wires that nearly touch', passing],
  ])('%s have a symmetric Z', (_, pair) => {
    const property = fc.property(pair, ([apart, first, second]) => {
      const there = mutualImpedance(apart, first, second);
      const back = mutualImpedance(
        apart.map((value) => -value),
        second,
        first,
      );
      expect(Math.hypot(there.real - back.real, there.imag - back.imag)).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it('the closed form for parallel wires meets the integral for skew ones', () => {
    const property = fc.property(offset, fc.constantFrom(0, 180), (apart, theta) => {
      const [a, b] = [0, 1e-5].map((tilt) => mutualImpedance(apart, [0, 0, 1], axisAt(theta + tilt, 0)));
      expect(Math.hypot(a.real - b.real, a.imag - b.imag)).toBeLessThan(1e-3);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  it('coupling fades as the distance grows', () => {
    const property = fc.property(site, site, logWithin(30, 3000), (a, b, distance) => {
      const array = custom({ ...a, position: [0, 0, 0] }, { ...b, position: [0, distance, 0] });
      const design = { ...dipoles(array), channel: { azimuth: gaussian(0, 0.01), zenith: 70, xprDb: 0 } };
      const [coupled, open] = [design, uncoupled(design)].map((one) =>
        covarianceOf(correlate(sourceOf(one))),
      );
      expect(largestDifference(coupled, open)).toBeLessThan(0.5 / distance);
    });
    fc.assert(property, { seed: 4, numRuns: 30 });
  });
});

describe('in a design', () => {
  const findingsOf = (design) => checkDesign(textOf(design));

  it.each([
    ['crossed wires', [[0, 0, 0], { position: [0, 0.1, 0.1], slants: [90] }]],
    [
      'overlapping wires',
      [
        [0, 0, 0],
        [0, 0, 0.3],
      ],
    ],
    ['a pair at one place that is not at right angles', [{ position: [0, 0, 0], slants: [0, 60] }]],
    ['another pattern', [[0, 0, 0], { position: [0, 1, 0], pattern: '3gpp' }]],
  ])('%s: an error names the element and points to "embedded"', (_, sites) => {
    const [error] = findingsOf(dipoles(custom(...sites)));
    expect(error).toMatchObject({ severity: 'error', code: 'coupling-unavailable' });
    expect(error.message).toMatch(/\b2\b.*embedded/);
  });

  it('a pair at one place and at right angles does not couple', () => {
    const scenario = sourceOf(dipoles(custom({ position: [0, 0, 0], slants: [45, -45] })));
    expect(largestGap(scenario.array.efficiencies().run(ignoreProgress), [1, 1])).toBeLessThan(1e-12);
  });

  it('a sweep has gaps where wires overlap, and the curve without coupling', () => {
    const design = dipoles({ type: 'linear', count: 2, spacing: 1, axis: 'z' });
    const sweep = correlationSweep(design, { pair: [1, 2], from: 0.2, to: 1, points: 5 });
    expect(sweep.exact.map(Number.isNaN)).toEqual([true, true, false, false, false]);
    expect(sweep.exact[4]).toBeCloseTo(entry(matrixOf(design), 1, 2).magnitude, 9);
    expect(sweep.uncoupled[4]).toBeCloseTo(entry(matrixOf(uncoupled(design)), 1, 2).magnitude, 9);
  });

  it('dipoles without the key are told how much it would change, where it would', () => {
    const hint = (design) => findingsOf(uncoupled(design)).find(({ code }) => code === 'coupling-ignored');
    const design = { ...dipoles(ring(0.3)), channel: PAPER_RING.channel };
    const change = largestGap(magnitudes(matrixOf(design)), magnitudes(matrixOf(uncoupled(design))));
    expect(hint(design)).toMatchObject({
      severity: 'info',
      message: expect.stringContaining(change.toFixed(3)),
    });
    expect(hint({ ...design, array: ring(20, 3) })).toBeUndefined();
  });

  it('work past the limit is refused, with what to reduce', () => {
    const [error] = findingsOf(dipoles({ type: 'rectangular', rows: 64, columns: 64, spacing: 0.6 }));
    expect(error).toMatchObject({
      code: 'too-much-work',
      message: expect.stringContaining('coupled elements'),
    });
  });
});
