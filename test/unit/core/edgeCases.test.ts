import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../../src/index';
import {
  custom,
  entry,
  gaussian,
  ISOTROPIC,
  laplacian,
  largestDifference,
  matrixOf,
  ring,
  sourceOf,
  SPHERE,
  textOf,
  uniform,
} from '../../support/designs';
import { simpson } from '../../support/integration';

const codesOf = (design) => checkDesign(textOf(design)).map(({ code }) => code);
const FACING_AWAY = custom([0, 0], { position: [0.5, 0], azimuth: 180 }, [1, 0]);

describe('awkward designs', () => {
  it('a single element gives the matrix [1] and no finding', () => {
    const design = { array: ring(1, 1), channel: SPHERE };
    expect(matrixOf(design)).toEqual({ size: 1, real: Float64Array.of(1), imag: Float64Array.of(0) });
    expect(codesOf(design)).toEqual([]);
  });

  it('coincident elements are fully correlated, and are reported', () => {
    const design = { array: custom([1, 2], [1, 2], [9, 2]), channel: SPHERE };
    expect(entry(matrixOf(design), 1, 2).real).toBeCloseTo(1, 11);
    expect(codesOf(design)).toEqual(['high-correlation', 'coincident-elements']);
  });

  it.each([[uniform(0, 30)], [gaussian(0, 10)], [0], [uniform(0, 90)]])(
    'an element that faces away from %j gets 0, 1 and a warning',
    (azimuth) => {
      const design = {
        array: FACING_AWAY,
        element: { pattern: 'cosine', exponent: 0.9 },
        channel: { azimuth },
      };
      const matrix = matrixOf(design);
      expect([1, 2, 3].map((n) => entry(matrix, 2, n).magnitude)).toEqual([0, 1, 0]);
      expect(entry(matrix, 1, 3).magnitude).toBeGreaterThan(0.1);
      expect(codesOf(design)).toContain('no-power');
    },
  );

  it('dipoles lit along their axis all receive nothing', () => {
    const matrix = matrixOf({
      array: ring(1, 2),
      element: { pattern: 'dipole' },
      channel: { azimuth: 0, zenith: 180 },
    });
    expect([...matrix.real, ...matrix.imag]).toEqual([1, 0, 0, 1, 0, 0, 0, 0]);
  });

  it('elements that see only a tail seven deviations out are still accurate', () => {
    const sigma = (90 / 7 / 180) * Math.PI;
    const array = custom({ position: [0.4, 0], azimuth: 180 }, { position: [0, 0], azimuth: 180 }, [0, 1]);
    const rho = entry(
      matrixOf({ array, element: { pattern: 'cosine' }, channel: { azimuth: gaussian(0, 90 / 7) } }),
      1,
      2,
    );
    const mean = (f) =>
      simpson(
        (t) => Math.exp(-((t / sigma) ** 2) / 2) * Math.cos(t) ** 2 * f(-0.8 * Math.PI * Math.cos(t)),
        Math.PI / 2,
        Math.PI,
      );
    expect(
      Math.hypot(rho.real - mean(Math.cos) / mean(() => 1), rho.imag - mean(Math.sin) / mean(() => 1)),
    ).toBeLessThan(1e-4);
  });

  it('a spectrum across ±180° is the same however its mean is written', () => {
    const [a, b, c] = [175, -185, 175 + 360e6].map((mean) =>
      matrixOf({ array: ring(2), channel: { azimuth: laplacian(mean, 30) } }),
    );
    expect(Math.max(largestDifference(a, b), largestDifference(a, c))).toBeLessThan(1e-9);
  });

  it('a zenith spectrum is cut at the pole, not folded over it', () => {
    const [crossing, cut] = [uniform(10, 30), uniform(20, 20)].map((zenith) =>
      matrixOf({ array: ring(2), channel: { azimuth: 40, zenith } }),
    );
    expect(largestDifference(crossing, cut)).toBeLessThan(1e-9);
  });

  it('a far-off origin costs no accuracy', () => {
    const [near, far] = [0, 2 ** 30].map((x) =>
      matrixOf({ array: custom([x, 0], [x + 0.75, 0.5]), channel: SPHERE }),
    );
    expect(largestDifference(near, far)).toBeLessThan(1e-9);
  });

  it.each([
    [{ azimuth: gaussian(0, 1e-300) }],
    [{ azimuth: gaussian(0, 1e300), zenith: laplacian(0, 1e300) }],
    [{ azimuth: laplacian(1e300, 1e-11) }],
    [{ azimuth: { distribution: 'vonMises', mean: 0, kappa: 1e308 } }],
    [{ azimuth: ISOTROPIC, zenith: gaussian(180, 1e-9), xprDb: -300 }],
    [
      {
        clusters: [
          { azimuth: 0, powerDb: 1e308 },
          { azimuth: gaussian(0, 5), powerDb: -1e308 },
        ],
      },
    ],
    [{ clusters: [{ azimuth: 0 }, { ...SPHERE, powerDb: -500 }] }],
  ])('the extreme channel %j gives finite numbers', (channel) => {
    for (const pattern of ['isotropic', 'dipole', 'cosine', '3gpp']) {
      const { real, imag } = matrixOf({ array: ring(1, 3), element: { pattern, downtilt: 90 }, channel });
      expect([...real, ...imag].every((value) => Math.abs(value) <= 1 + 1e-9)).toBe(true);
    }
  });

  it('too much work is refused, with what to reduce', () => {
    expect(
      checkDesign(textOf({ array: ring(2000, 4096), channel: { ...SPHERE, zenith: uniform(90, 80) } })),
    ).toEqual([
      expect.objectContaining({
        code: 'too-much-work',
        line: 5,
        message: expect.stringMatching(/Reduce the aperture \(4000 λ\), the number of elements \(4096\)/),
      }),
    ]);
  });
});

describe('geometry', () => {
  const positionsOf = (array) =>
    sourceOf({ array, channel: SPHERE }).array.layout.positions.map((point) =>
      point.map((value) => Number(value.toFixed(3)) || 0),
    );

  it.each([
    [
      { type: 'linear', count: 3, spacing: 2 },
      [
        [0, -2, 0],
        [0, 0, 0],
        [0, 2, 0],
      ],
    ],
    [
      { type: 'rectangular', rows: 2, columns: 2, spacing: 2, rowSpacing: 4 },
      [
        [0, -1, -2],
        [0, 1, -2],
        [0, -1, 2],
        [0, 1, 2],
      ],
    ],
    [
      { type: 'cylindrical', count: 2, radius: 1, startAngle: 90, rows: 2, rowSpacing: 4 },
      [
        [0, 1, -2],
        [0, -1, -2],
        [0, 1, 2],
        [0, -1, 2],
      ],
    ],
    [
      {
        type: 'concentric',
        rings: [
          { radius: 0, count: 1 },
          { radius: 2, angles: [90, 180] },
        ],
      },
      [
        [0, 0, 0],
        [0, 2, 0],
        [-2, 0, 0],
      ],
    ],
    [
      { type: 'hexagonal', rings: 1, spacing: 2, plane: 'xy' },
      [
        [0, 0, 0],
        [2, 0, 0],
        [1, 1.732, 0],
        [-1, 1.732, 0],
        [-2, 0, 0],
        [-1, -1.732, 0],
        [1, -1.732, 0],
      ],
    ],
  ])('%j is centred and numbered as documented', (array, expected) => {
    expect(positionsOf(array)).toEqual(expected);
  });
});
