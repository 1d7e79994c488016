import { range, sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { eigenvalues, hermitianSquareRoot } from '../../../../src/core/numerics/algebra';
import { zeroMatrix } from '../../../../src/core/numerics/matrix';
import {
  diagonalMatrix,
  largestDifference,
  lineCorrelation,
  matrixOf,
  product,
  withSpectrum,
} from './matrices';

const seeded = { seed: 1, numRuns: 200 };
const spectra = fc.array(
  fc.oneof(
    fc.constantFrom(0, 1, 1 - 1e-12),
    fc.double({ min: 0, max: 1, noNaN: true }).map((value) => Math.round(value * 1e6) / 1e6),
    fc.integer({ min: 0, max: 20 }).map((decades) => 10 ** -decades),
  ),
  { minLength: 1, maxLength: 17, size: 'max' },
);

describe('eigenvalues', () => {
  it('recovers any spectrum, falling and never negative, with repeats, zeros and a wide spread', () => {
    fc.assert(
      fc.property(spectra, fc.nat(), (spectrum, seed) => {
        const found = eigenvalues(withSpectrum(spectrum, seed));
        expect(found).toHaveLength(spectrum.length);
        spectrum
          .toSorted((a, b) => b - a)
          .forEach((value, k) => {
            expect(Math.abs(found[k] - value)).toBeLessThan(1e-12);
            expect(found[k]).toBeGreaterThanOrEqual(found[k + 1] ?? 0);
          });
      }),
      seeded,
    );
  });

  it('matches the closed form of a full-rank tridiagonal matrix', () => {
    const size = 101;
    const matrix = matrixOf(size, (m, n) =>
      Math.abs(m - n) === 1 ? [0.3, 0.4 * (m - n)] : [Number(m === n), 0],
    );
    eigenvalues(matrix).forEach((value, k) => {
      expect(value).toBeCloseTo(1 + Math.cos(((k + 1) * Math.PI) / (size + 1)), 13);
    });
  });

  it('keeps the trace and the Frobenius norm of a large matrix of low rank', () => {
    const matrix = lineCorrelation(600, 0.03);
    const values = eigenvalues(matrix);
    expect(values.filter((value) => value > 0).length).toBeLessThan(80);
    expect(sum(values)).toBeCloseTo(600, 9);
    expect(
      sum(values, (value) => value ** 2) / sum(matrix.real, (x, at) => x ** 2 + matrix.imag[at] ** 2),
    ).toBeCloseTo(1, 12);
  });

  it.each([1e-300, 1e300])('works at a scale of %d', (scale) => {
    const values = eigenvalues(withSpectrum([scale, 3 * scale, 2 * scale], 1));
    [3, 2, 1].forEach((value, k) => expect(values[k] / scale).toBeCloseTo(value, 12));
  });

  it('gives zeros for rows that are all zero', () => {
    expect([...eigenvalues(diagonalMatrix([0, 4, 0]))]).toEqual([4, 0, 0]);
    expect([...eigenvalues(zeroMatrix(2))]).toEqual([0, 0]);
  });
});

describe('hermitianSquareRoot', () => {
  it('squares back to any semidefinite matrix, and is exactly Hermitian', () => {
    fc.assert(
      fc.property(spectra, fc.nat(), (spectrum, seed) => {
        const matrix = withSpectrum(spectrum, seed);
        const root = hermitianSquareRoot(matrix);
        const { size, real, imag } = root;
        expect(largestDifference(product(root, root), matrix)).toBeLessThan(1e-12);
        expect(
          largestDifference(
            root,
            matrixOf(size, (m, n) => [real[n * size + m], -imag[n * size + m]]),
          ),
        ).toBe(0);
      }),
      seeded,
    );
  });

  it('is the root whose eigenvalues are not negative', () => {
    const root = hermitianSquareRoot(withSpectrum([9, 4, 4, 0.25, 0], 7));
    expect(largestDifference(root, withSpectrum([3, 2, 2, 0.5, 0], 7))).toBeLessThan(1e-13);
  });

  it.each([0, 0.01, 0.1, 0.3, 1, 5])('squares back to the correlation of a line with decay %d', (decay) => {
    const matrix = lineCorrelation(129, decay);
    const root = hermitianSquareRoot(matrix);
    expect(largestDifference(product(root, root), matrix)).toBeLessThan(1e-12);
  });

  it('stays near a singular matrix that rounding has made indefinite', () => {
    const random = randomLcg(3);
    const noise = range(80).map(() => 1e-10 * (random() - 0.5));
    const clean = lineCorrelation(80, 0.05);
    const matrix = matrixOf(80, (m, n) => [
      clean.real[m * 80 + n] + noise[Math.abs(m - n)],
      clean.imag[m * 80 + n],
    ]);
    const root = hermitianSquareRoot(matrix);
    expect(largestDifference(product(root, root), matrix)).toBeLessThan(1e-8);
  });

  it('leaves rows that are all zero at zero', () => {
    expect(
      largestDifference(hermitianSquareRoot(diagonalMatrix([0, 9, 0, 4])), diagonalMatrix([0, 3, 0, 2])),
    ).toBeLessThan(1e-14);
    expect(hermitianSquareRoot(zeroMatrix(3))).toEqual(zeroMatrix(3));
  });
});

describe.each([eigenvalues, hermitianSquareRoot].map((compute) => ({ name: compute.name, compute })))(
  '$name',
  ({ compute }) => {
    it('leaves its input alone and reports rising progress', () => {
      const matrix = lineCorrelation(160, 0.5);
      const reports: number[] = [];
      compute(matrix, (fraction) => reports.push(fraction));
      expect(largestDifference(matrix, lineCorrelation(160, 0.5))).toBe(0);
      expect(reports.length).toBeGreaterThan(5);
      expect(reports).toEqual(reports.toSorted((a, b) => a - b));
      expect(reports.at(-1)).toBeLessThanOrEqual(1);
    });

    it('stops when progress throws', () => {
      const cancelHalfway = (fraction: number): void => {
        if (fraction > 0.5) throw new Error('Cancelled');
      };
      expect(() => compute(lineCorrelation(160, 0.5), cancelHalfway)).toThrow('Cancelled');
    });
  },
);
