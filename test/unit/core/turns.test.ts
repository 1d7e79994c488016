import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { smallestSizeOf } from '../../../src/answers/advice/size';
import { XY, YZ } from '../../../src/core/analysis/optimize/plane';
import { directTabulation, quickTabulation } from '../../../src/core/analysis/optimize/tabulation';
import { nextFailingSize } from '../../../src/core/analysis/search/smallestSize';
import { planTurnScan } from '../../../src/core/analysis/search/turnScan';
import {
  caseAgainst,
  isScannedAtOnce,
  surveySeconds,
  worstCase,
  worstTurnByTurn,
} from '../../../src/core/analysis/search/worstCase';
import { pairCorrelation } from '../../../src/core/engine/correlation/pair';
import { Antenna } from '../../../src/core/model/patterns/antenna';
import { resized, withChannelTurned } from '../../../src/core/model/scenario';
import { magnitude } from '../../../src/core/numerics/complex';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { anyChannel, logWithin, scatteredArray } from '../../support/arbitraries';
import { custom, gaussian, laplacian, ring, sourceOf, uniform, withPorts } from '../../support/designs';

const SOLID = { azimuth: laplacian(20, 15), zenith: gaussian(100, 5), xprDb: 4 };
const FLAT = { azimuth: laplacian(20, 15) };

function expectSameWorst(scenario, accuracy: number): void {
  expect(planTurnScan(scenario, 72).run(ignoreProgress)).toBeDefined();
  expect(isScannedAtOnce(scenario)).toBe(true);
  const scanned = worstCase(scenario, true, ignoreProgress);
  expect(Math.abs(scanned.magnitude - worstTurnByTurn(scenario, ignoreProgress).magnitude)).toBeLessThan(
    accuracy,
  );
  const there = pairCorrelation(withChannelTurned(scenario, scanned.turn), scanned.pair);
  expect(magnitude(there)).toBeCloseTo(scanned.magnitude, 12);
}

describe('one scan of all azimuths finds what a matrix for each turn finds', { tags: 'slow' }, () => {
  it('for isotropic elements in any channel', () => {
    const agrees = fc.property(scatteredArray(logWithin(0.1, 10)), anyChannel, (array, channel) => {
      const scenario = sourceOf({ array, channel });
      fc.pre(isScannedAtOnce(scenario) && surveySeconds(scenario) < 0.01);
      expectSameWorst(scenario, 1e-7);
    });
    fc.assert(agrees, { seed: 15, numRuns: 20, endOnFailure: true });
  });

  it.each([
    ['sectors', ring(1.2, 3), { pattern: '3gpp', beamwidth: 90, downtilt: 8 }, SOLID, 1e-4],
    [
      'cosine elements that face away',
      ring(0.7, 5),
      { pattern: 'cosine', exponent: 2 },
      { azimuth: gaussian(0, 15) },
      1e-4,
    ],
    [
      'slanted dipoles',
      ring(0.9, 3),
      { pattern: 'dipole', slants: [40] },
      { azimuth: uniform(10, 25), zenith: 80 },
      1e-7,
    ],
    [
      'a panel',
      { type: 'rectangular', rows: 3, columns: 3, spacing: 1.9, rowSpacing: 4 },
      { pattern: 'dipole', slants: [45, -45] },
      SOLID,
      1e-7,
    ],
    ['a hexagon', { type: 'hexagonal', rings: 1, spacing: 2.3, plane: 'xy' }, {}, FLAT, 1e-7],
    [
      'the rays of a preset',
      custom([0, 0], [0.3, 1.5, 1]),
      { pattern: '3gpp' },
      { preset: 'CDL-D', side: 'departure' },
      1e-4,
    ],
  ])('for %s', (_name, array, element, channel, accuracy) => {
    expectSameWorst(sourceOf({ array, element, channel }), accuracy);
  });

  it.each([-1, 1])('for complex patterns, as from a file, with phase sign %d', (phaseSign) => {
    const places = sourceOf({ array: custom([0, 0], [0.9, 0.4, 0.3], [-1.5, 1]), channel: SOLID, phaseSign });
    const pattern = {
      accuracy: 1e-9,
      harmonics: 3,
      field: ({ cosAzimuth, sinAzimuth, sinZenith }, _slant, out) =>
        Object.assign(out, {
          thetaReal: 0.4 + 0.3 * sinZenith * cosAzimuth,
          thetaImag: 0.5 * sinZenith * sinAzimuth,
          phiReal: 0.1,
          phiImag: 0.3 * sinZenith * cosAzimuth,
        }),
    };
    const scenario = withPorts(
      places,
      [0, 1, 3].map((azimuth, site) => ({
        site,
        antenna: new Antenna(pattern, { azimuth, downtilt: 0.1 * site, slant: 0 }),
      })),
    );
    expectSameWorst(scenario, 1e-7);
  });

  it('and is not used for coupled elements', () => {
    const design = { array: ring(0.4, 3), element: { pattern: 'dipole' }, channel: FLAT };
    expect(isScannedAtOnce(sourceOf(design))).toBe(true);
    expect(isScannedAtOnce(sourceOf({ ...design, coupling: { model: 'dipoles' } }))).toBe(false);
  });

  it('and gives way where an element is too weak for it', () => {
    const scenario = sourceOf({
      array: ring(1, 3),
      element: { pattern: 'cosine' },
      channel: { azimuth: 10, zenith: gaussian(90, 5) },
    });
    expect(planTurnScan(scenario, 72).run(ignoreProgress)).toBeUndefined();
    expect(worstCase(scenario, true, ignoreProgress)).toEqual(worstTurnByTurn(scenario, ignoreProgress));
  });

  it.each([-0.1, -1e-6, 1e-6, 0.1])('and takes the right side of a level %d from the worst', (offset) => {
    const scenario = sourceOf({ array: ring(2, 5), channel: SOLID });
    const level = worstTurnByTurn(scenario, ignoreProgress).magnitude + offset;
    expect(caseAgainst(level, scenario, true, ignoreProgress).magnitude > level).toBe(offset < 0);
  });
});

it('a relapse found by following one pair is where the whole array starts to fail', () => {
  const scenario = sourceOf({ array: ring(1, 5), channel: { azimuth: uniform(0, 170) } });
  const worstAt = (size: number): number =>
    worstTurnByTurn(resized(scenario, size), ignoreProgress).magnitude;
  const goal = { threshold: worstAt(0.7) + 0.01, anyAzimuth: true, largestSize: 10 };
  const { failsAgainAt } = nextFailingSize(scenario, 0.7, goal, ignoreProgress);
  expect(worstAt(failsAgainAt)).toBeGreaterThan(goal.threshold);
  expect(worstAt(failsAgainAt * (1 - 2e-4))).toBeLessThanOrEqual(goal.threshold);
});

it.each([
  ['cross-polarised sectors', { pattern: '3gpp', slants: [45, -45], downtilt: 6 }, SOLID, { turns: 1 }],
  [
    'cosine elements for any azimuth',
    { pattern: 'cosine', exponent: 2 },
    { azimuth: laplacian(56, 10) },
    { turns: 24 },
  ],
  [
    'dipoles in an upright plane for any azimuth',
    { pattern: 'dipole' },
    SOLID,
    { turns: 24, plane: YZ, height: 0.3 },
  ],
  [
    'rays that leave an element without power',
    { pattern: 'cosine' },
    { azimuth: 5, zenith: gaussian(90, 9) },
    { turns: 24 },
  ],
])("the optimiser's quick table equals the direct one for %s", (_name, element, channel, rest) => {
  const scenario = sourceOf({ array: ring(1, 5), element, channel });
  const antennasAt = (site: number) =>
    scenario.array.ports.filter((port) => port.site === site).map(({ antenna }) => antenna);
  const spec = {
    first: antennasAt(0),
    second: antennasAt(1),
    height: 0,
    plane: XY,
    reach: 1.5,
    points: 50,
    ...rest,
  };
  const [quick, direct] = [quickTabulation(scenario.channel, spec), directTabulation(scenario.channel, spec)];
  expect(quick.seconds).toBeLessThan(direct.seconds);
  const expected = direct.run(ignoreProgress);
  expect(Math.max(...expected)).toBeGreaterThan(0.5);
  const errors = quick
    .run(ignoreProgress)
    .map((square, at) => Math.abs(Math.sqrt(square) - Math.sqrt(expected[at])));
  expect(Math.max(...errors)).toBeLessThan(5e-3);
});

it('the progress of a search for any azimuth rises, and is full only at the end', () => {
  const reports: number[] = [];
  smallestSizeOf(sourceOf({ array: ring(1, 4), channel: SOLID }), { anyAzimuth: true }, (done) =>
    reports.push(done),
  );
  expect(Math.min(...reports.slice(1).map((done, i) => done - reports[i]))).toBeGreaterThan(-1e-9);
  expect(reports.at(-1)).toBeGreaterThan(0.9);
  expect(reports.filter((done) => done > 0.99).length).toBeLessThan(reports.length / 10);
});
