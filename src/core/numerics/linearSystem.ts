import { zeroMatrix, type ComplexMatrix } from './matrix';
import { ignoreProgress, type Progress } from './progress';

/** Rows of complex numbers, real and imaginary parts interleaved. */
export type Rows = Float64Array[];

/**
 * X with matrix · X = right, by Gaussian elimination with row pivoting.
 * Undefined where the matrix is singular.
 */
export function solve(
  matrix: ComplexMatrix,
  right: Rows,
  progress: Progress = ignoreProgress,
): Rows | undefined {
  const { size, real, imag } = matrix;
  const width = 2 * size + right[0].length;
  const memory = new Float64Array(size * width);
  const rows = right.map((values, m) => {
    const row = memory.subarray(m * width, (m + 1) * width);
    for (let n = 0; n < size; n++) {
      row[2 * n] = real[m * size + n];
      row[2 * n + 1] = imag[m * size + n];
    }
    row.set(values, 2 * size);
    return row;
  });
  const strength = (m: number, k: number): number => Math.abs(rows[m][2 * k]) + Math.abs(rows[m][2 * k + 1]);

  // Two columns at a time, which halves the passes over the rest of the matrix.
  for (let first = 0; first < size; first += 2) {
    progress(0.7 * (1 - (1 - first / size) ** 2));
    const end = Math.min(first + 2, size);
    for (let k = first; k < end; k++) {
      if (k > first) for (let m = k; m < size; m++) subtract(rows[m], rows, first, 1, 2 * k, 2 * k + 2);
      let best = k;
      for (let m = k + 1; m < size; m++) if (strength(m, k) > strength(best, k)) best = m;
      if (!(strength(best, k) > 0)) return undefined;
      [rows[k], rows[best]] = [rows[best], rows[k]];
      if (k > first) subtract(rows[k], rows, first, 1, 2 * k + 2, width);
      divideByPivot(rows[k], 2 * k);
    }
    for (let m = end; m < size; m++) subtract(rows[m], rows, first, 2, 2 * end, width);
  }
  for (let m = size - 2; m >= 0; m--) {
    progress(0.7 + 0.3 * (1 - m / size) ** 2);
    for (let k = m + 1; k < size; k += 2) subtract(rows[m], rows, k, Math.min(2, size - k), 2 * size, width);
  }
  return rows.map((row) => row.subarray(2 * size));
}

/** Takes row[k] · rows[k] from the row, for `count` (1 or 2) values of k. */
function subtract(row: Float64Array, rows: Rows, k: number, count: number, from: number, to: number): void {
  const upper = rows[k];
  const lower = rows[k + count - 1];
  const aReal = row[2 * k];
  const aImag = row[2 * k + 1];
  const bReal = count > 1 ? row[2 * k + 2] : 0;
  const bImag = count > 1 ? row[2 * k + 3] : 0;
  for (let at = from; at < to; at += 2) {
    const upperReal = upper[at];
    const upperImag = upper[at + 1];
    const lowerReal = lower[at];
    const lowerImag = lower[at + 1];
    row[at] -= aReal * upperReal - aImag * upperImag + bReal * lowerReal - bImag * lowerImag;
    row[at + 1] -= aReal * upperImag + aImag * upperReal + bReal * lowerImag + bImag * lowerReal;
  }
}

function divideByPivot(row: Float64Array, pivot: number): void {
  const squared = row[pivot] ** 2 + row[pivot + 1] ** 2;
  const [real, imag] = [row[pivot] / squared, -row[pivot + 1] / squared];
  for (let at = pivot + 2; at < row.length; at += 2) {
    const old = row[at];
    row[at] = real * old - imag * row[at + 1];
    row[at + 1] = real * row[at + 1] + imag * old;
  }
}

export function inverse(matrix: ComplexMatrix, progress?: Progress): ComplexMatrix | undefined {
  const identity = Array.from({ length: matrix.size }, (_, m) =>
    new Float64Array(2 * matrix.size).fill(1, 2 * m, 2 * m + 1),
  );
  const rows = solve(matrix, identity, progress);
  return rows && matrixOfRows(rows);
}

export function rowsOf({ size, real, imag }: ComplexMatrix): Rows {
  return Array.from({ length: size }, (_, m) => {
    const row = new Float64Array(2 * size);
    for (let n = 0; n < size; n++) {
      row[2 * n] = real[m * size + n];
      row[2 * n + 1] = imag[m * size + n];
    }
    return row;
  });
}

export function matrixOfRows(rows: Rows): ComplexMatrix {
  const matrix = zeroMatrix(rows.length);
  rows.forEach((row, m) => {
    for (let n = 0, at = m * rows.length; n < rows.length; n++, at++) {
      matrix.real[at] = row[2 * n];
      matrix.imag[at] = row[2 * n + 1];
    }
  });
  return matrix;
}
