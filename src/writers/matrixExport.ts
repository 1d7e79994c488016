export type { MatrixExport } from '../answers/matrix';

export function matrixRow(values: Float64Array, size: number, row: number): Float64Array {
  return values.subarray(row * size, (row + 1) * size);
}
