import { setFlagsFromString } from 'node:v8';
import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { eigenvalues, hermitianSquareRoot } from '../../../../src/core/numerics/algebra';
import { fillLowerGram } from '../../../../src/core/numerics/algebra/gram';
import { pivotedCholesky } from '../../../../src/core/numerics/algebra/pivotedCholesky';
import { factorSpectrum } from '../../../../src/core/numerics/algebra/spectrum';
import { zeroMatrix } from '../../../../src/core/numerics/matrix';
import { ignoreProgress } from '../../../../src/core/numerics/progress';
import { gaussian, matrixOf as correlationOf, ring } from '../../../support/designs';
import { largestDifference, lineCorrelation, matrixOf, product } from './matrices';

describe('the Gram matrix from the kernel equals a plain sum', () => {
  it.each([
    ['full', 27, 5],
    ['full', 70, 300],
    ['triangular', 261, 270],
  ] as const)('for %s vectors, %d of %d entries', (shape, size, entries) => {
    const random = randomLcg(size);
    const vectors = range(size).map((m) =>
      Float64Array.from(range(2 * entries), (at) =>
        shape === 'triangular' && at < 2 * m ? 0 : random() - 0.5,
      ),
    );
    const gram = zeroMatrix(size);
    fillLowerGram(gram, vectors, shape, () => {});
    const lowerOf = (entry) => matrixOf(size, (m, n) => (n > m ? [0, 0] : entry(m, n)));
    const plain = lowerOf((m, n) => {
      const [a, b] = [vectors[m], vectors[n]];
      let [real, imag] = [0, 0];
      for (let at = 0; at < a.length; at += 2) {
        real += a[at] * b[at] + a[at + 1] * b[at + 1];
        imag += a[at + 1] * b[at] - a[at] * b[at + 1];
      }
      return [real, imag];
    });
    const found = lowerOf((m, n) => [gram.real[m * size + n], gram.imag[m * size + n]]);
    expect(largestDifference(found, plain)).toBeLessThan(1e-12);
  });
});

it.each([0.2, 0.25, 1])('eigenvalues of high rank equal those of the factor, at decay %d', (decay) => {
  const matrix = lineCorrelation(301, decay);
  const { columns } = pivotedCholesky(matrix, ignoreProgress);
  expect(columns.length).toBeGreaterThan(151);
  const expected = factorSpectrum(columns, { orthogonalise: false }, ignoreProgress).sort().reverse();
  eigenvalues(matrix).forEach((value, k) => expect(Math.abs(value - (expected[k] ?? 0))).toBeLessThan(1e-12));
});

it('a square root whose rotations fill the log several times squares back', () => {
  const matrix = lineCorrelation(270, 0.6);
  const root = hermitianSquareRoot(matrix);
  expect(largestDifference(product(root, root), matrix)).toBeLessThan(1e-12);
});

it('the kernel with fused multiply-add differs from the plain one only in its rounding', async () => {
  const design = { array: ring(6, 70), channel: { azimuth: gaussian(30, 60), zenith: gaussian(80, 20) } };
  const BINARY = '../../../../src/core/numerics/kernel/binary';
  const binary = await import(BINARY);
  const rootWith = async (base64: string) => {
    vi.resetModules();
    vi.doMock(BINARY, () => ({ ...binary, FUSED_KERNEL_BASE64: base64 }));
    const fresh = await import('../../../support/designs');
    const algebra = await import('../../../../src/core/numerics/algebra');
    const root = algebra.hermitianSquareRoot(fresh.matrixOf(design));
    return product(root, root);
  };
  const expected = correlationOf(design);
  const needsFlag = process.versions.node.startsWith('20.');
  if (needsFlag) setFlagsFromString('--experimental-wasm-relaxed-simd');
  // The test files that follow in this process must get the kernel that users get.
  onTestFinished(() => {
    if (needsFlag) setFlagsFromString('--no-experimental-wasm-relaxed-simd');
    vi.doUnmock(BINARY);
    vi.resetModules();
  });
  const [plain, fused] = [await rootWith(''), await rootWith(binary.FUSED_KERNEL_BASE64)];
  expect(largestDifference(plain, expected)).toBeLessThan(1e-12);
  expect(largestDifference(fused, expected)).toBeLessThan(1e-12);
  expect(largestDifference(fused, plain)).toBeGreaterThan(0);
});
