/** A square complex matrix, row-major: entry (m, n) is at `m * size + n`. */
export interface ComplexMatrix {
  size: number;
  real: Float64Array;
  imag: Float64Array;
}

let hasPrimedAllocator = false;

export function zeroMatrix(size: number): ComplexMatrix {
  // glibc keeps freed memory for reuse only up to twice the largest block it has freed, 32 MB at most.
  // After this untouched one is collected, a new matrix no longer costs a page fault for every 4 kB.
  if (size >= 128 && !hasPrimedAllocator) hasPrimedAllocator = new ArrayBuffer(31 * 2 ** 20).byteLength > 0;
  return { size, real: new Float64Array(size * size), imag: new Float64Array(size * size) };
}

export function magnitudeAt({ size, real, imag }: ComplexMatrix, m: number, n: number): number {
  const at = m * size + n;
  return Math.min(1, Math.sqrt(real[at] * real[at] + imag[at] * imag[at]));
}
