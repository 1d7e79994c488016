import { range } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { integrationSceneOf, placedAntennas } from '../../../src/core/engine/correlation/correlate';
import { pairCorrelation, planPairSweep } from '../../../src/core/engine/correlation/pair';
import { correlationProduct } from '../../../src/core/engine/correlation/product';
import { planProduct } from '../../../src/core/engine/correlation/productCost';
import { byRingSymmetry } from '../../../src/core/engine/correlation/ring';
import { isBareOnSphere } from '../../../src/core/engine/correlation/sphere';
import { estimateDirections, planDirections } from '../../../src/core/engine/quadrature/directions';
import { canIgnoreKinks } from '../../../src/core/engine/quadrature/kinks';
import { correlate, planCorrelation, unmixedElements } from '../../../src/core/model/scenario';
import { eigenvalues } from '../../../src/core/numerics/algebra';
import { DEFAULT_WORK_LIMIT } from '../../../src/core/numerics/plan';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { anyChannel, kinkedElement, logWithin, scatteredArray } from '../../support/arbitraries';
import {
  custom,
  elementsOf,
  entry,
  gaussian,
  ISOTROPIC,
  laplacian,
  largestDifference,
  ring,
  sourceOf,
  SPHERE,
  uniform,
} from '../../support/designs';

const STREET = { azimuth: laplacian(30, 20), zenith: gaussian(95, 8) };
const SECTOR = { pattern: '3gpp' };

const sceneFor = (scenario) => integrationSceneOf(unmixedElements(scenario));

/** The general path, which splits at every kink unless the scene says otherwise. */
function productOf(scenario, scene = {}, split?: number) {
  const directions = planDirections({ ...sceneFor(scenario), ...scene });
  return correlationProduct(
    placedAntennas(scenario.array),
    directions,
    scenario.channel,
    ignoreProgress,
    split,
  );
}

const holds = (numRuns, ...parts) =>
  fc.assert(fc.property(...parts), { seed: 15, numRuns, endOnFailure: true });

describe('crossing kinks equals splitting at them', () => {
  it('for any facings, patterns and channel that allow it', () => {
    holds(50, scatteredArray(logWithin(0.01, 100), kinkedElement), anyChannel, (array, channel) => {
      const scenario = sourceOf({ array, channel });
      const scene = { ...sceneFor(scenario), ignoresKinks: true };
      fc.pre(canIgnoreKinks(scene) && estimateDirections(scene).directions < 2e5);
      expect(largestDifference(productOf(scenario, scene).matrix, productOf(scenario).matrix)).toBeLessThan(
        1e-4,
      );
    });
  });

  it('for a long baseline, along which an oblique kink is no longer followed', () => {
    const scenario = sourceOf({
      array: custom([0, 0], [150, 90], [1, 0.5]),
      element: SECTOR,
      channel: STREET,
    });
    expect(planProduct(sceneFor(scenario), 3).scene.ignoresKinks).toBe(true);
    expect(largestDifference(correlate(scenario).matrix, productOf(scenario).matrix)).toBeLessThan(1e-5);
  });

  it.each([
    ['a tilted pole in view', { ...SECTOR, downtilt: 10 }, SPHERE],
    ['the end of a spectrum without a floor', { pattern: 'cosine' }, { azimuth: uniform(0, 30) }],
    ['a smooth pattern', { pattern: 'dipole' }, STREET],
  ])('and is not tried with %s', (_name, element, channel) => {
    expect(canIgnoreKinks(integrationSceneOf(elementsOf({ array: ring(1), element, channel })))).toBe(false);
  });
});

describe("a ring's symmetry gives the general matrix", () => {
  const methodFor = (scenario) => byRingSymmetry(unmixedElements(scenario), sceneFor(scenario));

  function expectGeneral(scenario): void {
    const [fast, general] = [methodFor(scenario).run(ignoreProgress), productOf(scenario)];
    expect(largestDifference(fast.matrix, general.matrix)).toBeLessThan(1e-4);
    general.powers.forEach((power, m) =>
      expect(Math.abs(fast.powers[m] - power)).toBeLessThanOrEqual(2e-4 * power),
    );
    // Negative eigenvalues are dropped, and would leave the rest above the trace.
    expect(eigenvalues(fast.matrix).reduce((a, b) => a + b)).toBeCloseTo(fast.matrix.size, 9);
  }

  it('for any count, pattern and channel that allow it', () => {
    holds(
      30,
      fc.integer({ min: 3, max: 6 }),
      logWithin(0.01, 20),
      kinkedElement,
      anyChannel,
      (count, radius, element, channel) => {
        const scenario = sourceOf({
          array: ring(radius, count),
          element: { ...element, azimuth: undefined },
          channel,
        });
        fc.pre(methodFor(scenario)?.seconds < 0.1);
        expectGeneral(scenario);
      },
    );
  });

  it.each([-1, 1])('for a cylinder of tilted cross-polarised sectors, with phase sign %d', (phaseSign) => {
    const array = { type: 'cylindrical', count: 4, radius: 0.8, rows: 2, rowSpacing: 0.7, startAngle: 17 };
    const element = { ...SECTOR, slants: [45, -45], downtilt: 6 };
    expectGeneral(sourceOf({ array, element, channel: { ...STREET, xprDb: 5 }, phaseSign }));
  });

  it.each([
    { type: 'circular', radius: 1, angles: [0, 90, 180, 271] },
    {
      type: 'concentric',
      rings: [
        { radius: 1, count: 4 },
        { radius: 2, count: 8 },
      ],
    },
    { type: 'linear', count: 4, spacing: 1 },
  ])('and is not found in %j', (array) => {
    expect(methodFor(sourceOf({ array, element: SECTOR, channel: STREET }))).toBeUndefined();
  });
});

describe('the closed form on the sphere', () => {
  const array = custom([0, 0], [0.3, 0.1, -2], { position: [0, 0], slants: [30, 90] }, [7, 1]);

  it('equals the product, for a matrix and for a sweep', () => {
    const scenario = sourceOf({ array, channel: { ...SPHERE, xprDb: 4 } });
    expect(isBareOnSphere(unmixedElements(scenario))).toBe(true);
    const [fast, general] = [correlate(scenario), productOf(scenario)];
    expect(largestDifference(fast.matrix, general.matrix)).toBeLessThan(1e-9);
    general.powers.forEach((power, m) => expect(fast.powers[m]).toBeCloseTo(power, 9));
    const [, atSize] = planPairSweep(scenario, [1, 2], {
      from: 0,
      to: scenario.array.geometry.size,
      points: 2,
    }).run(ignoreProgress);
    expect(atSize.real).toBeCloseTo(entry(general.matrix, 2, 3).real, 9);
  });

  it('answers at the largest aperture', () => {
    const scenario = sourceOf({ array: custom([0, 0], [99_999.25, 0]), channel: SPHERE });
    expect(planCorrelation(scenario).seconds).toBeLessThan(0.01);
    expect(pairCorrelation(scenario, [0, 1]).real * 2 * Math.PI * 99_999.25).toBeCloseTo(1, 6);
  });

  it.each([
    [{ azimuth: uniform(0, 179), zenith: ISOTROPIC }, {}],
    [{ azimuth: ISOTROPIC, zenith: uniform(90, 90) }, {}],
    [{ clusters: [SPHERE, { azimuth: 0 }] }, {}],
    [SPHERE, { downtilt: 10 }],
    [SPHERE, { pattern: 'dipole' }],
  ])('is not used in %j with %j', (channel, element) => {
    expect(isBareOnSphere(elementsOf({ array: ring(1), element, channel }))).toBe(false);
  });
});

it.each([1, 6, 64, 67])('a product split at port %d has the entries across the split', (split) => {
  const scenario = sourceOf({
    array: ring(3, 140),
    channel: { azimuth: laplacian(0, 40), zenith: uniform(80, 5) },
  });
  const [half, whole] = [productOf(scenario, {}, split), productOf(scenario)].map(({ matrix }) =>
    range(split).flatMap((m) => range(split, 140).map((n) => entry(matrix, m + 1, n + 1))),
  );
  expect(half).toEqual(whole);
});

it.each([
  ['256 sectors on a ring', ring(20, 256)],
  [
    '256 sectors unevenly on a ring',
    { type: 'circular', radius: 20, angles: range(256).map((k) => 1.4 * k) },
  ],
  ['four sites 1200 λ apart', custom([0, 0], [1200, 0], [0, 1200], [1200, 1200])],
])('the matrix of %s is within the work limit', (_name, array) => {
  expect(planCorrelation(sourceOf({ array, element: SECTOR, channel: STREET })).seconds).toBeLessThan(
    DEFAULT_WORK_LIMIT,
  );
});
