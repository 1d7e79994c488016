import type { ComplexMatrix } from '../core/numerics/matrix';

export interface MatrixExport {
  matrix: ComplexMatrix;
  kind: 'correlation' | 'squareRoot';
  labels: string[];
  /** x, y and z of each element, in wavelengths. */
  positions: number[][];
  /** The sign in exp(±j 2π r·u). */
  phaseSign: 1 | -1;
}

export function matrixRow(values: Float64Array, size: number, row: number): Float64Array {
  return values.subarray(row * size, (row + 1) * size);
}
