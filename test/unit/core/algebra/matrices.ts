import { randomLcg, randomNormal } from 'd3-random';
import { type ComplexMatrix, zeroMatrix } from '../../../../src/core/numerics/matrix';

export function matrixOf(size: number, entry: (m: number, n: number) => [number, number]): ComplexMatrix {
  const matrix = zeroMatrix(size);
  for (let at = 0; at < size * size; at++) {
    [matrix.real[at], matrix.imag[at]] = entry(Math.floor(at / size), at % size);
  }
  return matrix;
}

export function diagonalMatrix(values: number[]): ComplexMatrix {
  return matrixOf(values.length, (m, n) => [m === n ? values[m] : 0, 0]);
}

export function identity(size: number): ComplexMatrix {
  return diagonalMatrix(new Array(size).fill(1));
}

/** A line of elements under a narrow Gaussian spectrum; `decay` sets the numerical rank. */
export function lineCorrelation(size: number, decay: number): ComplexMatrix {
  return matrixOf(size, (m, n) => {
    const magnitude = Math.exp(-((decay * (m - n)) ** 2));
    return [magnitude * Math.cos(1.1 * (m - n)), magnitude * Math.sin(1.1 * (m - n))];
  });
}

export function product(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix {
  const { size } = a;
  return matrixOf(size, (m, n) => {
    let real = 0;
    let imag = 0;
    for (let k = 0; k < size; k++) {
      const left = m * size + k;
      const right = k * size + n;
      real += a.real[left] * b.real[right] - a.imag[left] * b.imag[right];
      imag += a.real[left] * b.imag[right] + a.imag[left] * b.real[right];
    }
    return [real, imag];
  });
}

/** A dense matrix with the given eigenvalues. The same seed and size give the same eigenvectors. */
export function withSpectrum(values: number[], seed: number): ComplexMatrix {
  const normal = randomNormal.source(randomLcg(seed))();
  let matrix = diagonalMatrix(values);
  for (let round = 0; round < 3; round++) {
    const x = values.map(() => normal());
    const y = values.map(() => normal());
    const weight = 2 / Math.hypot(...x, ...y) ** 2;
    const reflection = matrixOf(values.length, (m, n) => [
      Number(m === n) - weight * (x[m] * x[n] + y[m] * y[n]),
      -weight * (y[m] * x[n] - x[m] * y[n]),
    ]);
    matrix = product(reflection, product(matrix, reflection));
  }
  return matrix;
}

export function largestDifference(a: ComplexMatrix, b: ComplexMatrix): number {
  return a.real.reduce(
    (worst, real, at) => Math.max(worst, Math.hypot(real - b.real[at], a.imag[at] - b.imag[at])),
    0,
  );
}
