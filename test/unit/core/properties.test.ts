import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { byProduct, integrationSceneOf } from '../../../src/core/engine/correlation/correlate';
import { besselSeries, paperCase } from '../../../src/core/engine/paperEquations';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import {
  anyChannel,
  kinkedElement,
  logWithin,
  paperChannel,
  plainElement,
  scatteredArray,
  smoothElement,
  within,
} from '../../support/arbitraries';
import { custom, elementsOf, entry, largestDifference, matrixOf, ring } from '../../support/designs';
import { simpson } from '../../support/integration';

const holds = (numRuns, ...parts) =>
  fc.assert(fc.property(...parts), { seed: 2003, numRuns, endOnFailure: true });

const anyDesign = fc.record({
  array: scatteredArray(logWithin(0.01, 10), fc.oneof(plainElement, smoothElement, kinkedElement)),
  channel: anyChannel,
});
const paperDesign = fc.record({
  array: fc
    .tuple(logWithin(0.01, 50), fc.integer({ min: 2, max: 12 }))
    .map(([radius, count]) => ring(radius, count)),
  channel: paperChannel,
  method: fc.constantFrom('exact', 'approximate'),
});

/** Cholesky of R + εI, which succeeds only if no eigenvalue is below −ε. */
function isPositiveSemidefinite({ size, real, imag }) {
  const [re, im] = [Float64Array.from(real), Float64Array.from(imag)];
  for (let k = 0; k < size; k++) {
    const pivot = re[k * size + k] + 1e-11;
    if (!(pivot > 0)) return false;
    for (let m = k + 1; m < size; m++) {
      for (let n = k + 1; n < size; n++) {
        const [a, b] = [m * size + k, n * size + k];
        re[m * size + n] -= (re[a] * re[b] + im[a] * im[b]) / pivot;
        im[m * size + n] -= (im[a] * re[b] - re[a] * im[b]) / pivot;
      }
    }
  }
  return true;
}

describe('every correlation matrix', () => {
  it('is Hermitian and positive semidefinite, with a unit diagonal and |ρ| ≤ 1', { tags: 'slow' }, () => {
    holds(200, fc.oneof(anyDesign, paperDesign), (design) => {
      const matrix = matrixOf(design);
      for (let m = 1; m <= matrix.size; m++) {
        expect(entry(matrix, m, m)).toMatchObject({ real: 1, imag: 0 });
        for (let n = 1; n < m; n++) {
          const [lower, upper] = [entry(matrix, m, n), entry(matrix, n, m)];
          expect([lower.real - upper.real, lower.imag + upper.imag]).toEqual([0, 0]);
          expect(lower.magnitude).toBeLessThanOrEqual(1 + 1e-11);
        }
      }
      expect(isPositiveSemidefinite(matrix)).toBe(true);
    });
  });

  it('is unchanged when the ring and the source turn together', () => {
    holds(
      100,
      paperDesign,
      within(-360, 360),
      fc.constantFrom('isotropic', 'dipole'),
      (design, turn, pattern) => {
        const element = design.method === 'exact' ? { pattern, slants: [30] } : {};
        const { azimuth } = design.channel;
        const turned = {
          array: { ...design.array, startAngle: turn },
          channel: { ...design.channel, azimuth: { ...azimuth, mean: azimuth.mean + turn } },
        };
        expect(
          largestDifference(matrixOf({ ...design, element }), matrixOf({ ...design, ...turned, element })),
        ).toBeLessThan(1e-9);
      },
    );
  });

  it('is conjugated by the other phase sign', () => {
    holds(40, fc.oneof(anyDesign, paperDesign), (design) => {
      const { real, imag } = matrixOf({ ...design, phaseSign: 1 });
      expect(largestDifference(matrixOf(design), { real, imag: imag.map((value) => -value) })).toBeLessThan(
        1e-12,
      );
    });
  });
});

describe('the Bessel series', () => {
  const seriesFor = (design, baseline) => besselSeries(paperCase(elementsOf(design)), baseline, [1])[0];

  it('equals direct integration of the definition', () => {
    holds(60, fc.tuple(within(-4, 4), within(-4, 4), within(-1, 1)), paperChannel, ([x, y, z], channel) => {
      const { mean, sigma, halfWidth } = channel.azimuth;
      const zenith = (channel.zenith * Math.PI) / 180;
      const reach = halfWidth ?? Math.min(180, 9 * sigma);
      const average = (f) =>
        simpson(
          (offset) =>
            (sigma ? Math.exp(-((offset / sigma) ** 2) / 2) : 1) * f(((mean + offset) * Math.PI) / 180),
          -reach,
          reach,
          40_000,
        );
      const phase = (theta) =>
        -2 *
        Math.PI *
        (Math.sin(zenith) * (x * Math.cos(theta) + y * Math.sin(theta)) + z * Math.cos(zenith));
      const [real, imag] = [Math.cos, Math.sin].map(
        (part) => average((theta) => part(phase(theta))) / average(() => 1),
      );
      const rho = seriesFor({ array: ring(1), channel }, [x, y, z]);
      expect(Math.hypot(rho.real - real, rho.imag - imag)).toBeLessThan(1e-9);
    });
  });

  it('equals the matrix product up to the largest aperture', () => {
    holds(150, logWithin(0.01, 1e5), paperChannel, fc.constantFrom(-1, 1), (length, channel, phaseSign) => {
      const baseline = [0.6 * length, -0.64 * length, 0.48 * length];
      const design = { array: custom(baseline, [0, 0]), channel, phaseSign };
      const [rho, expected] = [seriesFor(design, baseline), entry(matrixOf(design), 1, 2)];
      expect(Math.hypot(rho.real - expected.real, rho.imag - expected.imag)).toBeLessThan(1e-9);
    });
  });
});

describe('refining the quadrature', { tags: 'slow' }, () => {
  it.each([
    ['isotropic elements', plainElement, 1000, 300, 1e-9],
    ['dipoles and tilted isotropic elements', smoothElement, 1000, 25, 1e-9],
    ['the same in small arrays', smoothElement, 10, 50, 1e-9],
    ['patterns with a kink', kinkedElement, 1000, 40, 1e-4],
    ['the same in small arrays', kinkedElement, 10, 80, 1e-4],
  ])(
    'moves no entry by more than the stated accuracy, for %s',
    (_name, element, aperture, runs, accuracy) => {
      let moved = 0;
      holds(runs, scatteredArray(logWithin(0.01, aperture), element), anyChannel, (array, channel) => {
        const elements = elementsOf({ array, channel });
        const difference = largestDifference(
          matrixOf({ array, channel }),
          byProduct(elements, integrationSceneOf(elements), 1.6).run(ignoreProgress).matrix,
        );
        moved = Math.max(moved, difference);
        expect(difference).toBeLessThan(accuracy);
      });
      expect(moved).toBeGreaterThan(0);
    },
  );
});
