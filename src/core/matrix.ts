/** A square complex matrix, row-major: entry (m, n) is at `m * size + n`. */
export interface ComplexMatrix {
  size: number;
  real: Float64Array;
  imag: Float64Array;
}

export function zeroMatrix(size: number): ComplexMatrix {
  return { size, real: new Float64Array(size * size), imag: new Float64Array(size * size) };
}

export function magnitudeAt({ size, real, imag }: ComplexMatrix, m: number, n: number): number {
  const at = m * size + n;
  return Math.min(1, Math.sqrt(real[at] * real[at] + imag[at] * imag[at]));
}
