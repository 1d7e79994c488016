/** Real and imaginary parts, interleaved: entry k is at 2k and 2k + 1. */
export type ComplexVector = Float64Array;

/** target += (real + j·imag) · source, from entry `first` on. */
export function addMultiple(
  target: ComplexVector,
  source: ComplexVector,
  real: number,
  imag: number,
  first = 0,
): void {
  if (real === 0 && imag === 0) return;
  for (let at = 2 * first; at < target.length; at += 2) {
    const sourceReal = source[at];
    const sourceImag = source[at + 1];
    target[at] += real * sourceReal - imag * sourceImag;
    target[at + 1] += real * sourceImag + imag * sourceReal;
  }
}

/** vector *= real + j·imag */
export function multiply(vector: ComplexVector, real: number, imag: number): void {
  for (let at = 0; at < vector.length; at += 2) {
    const oldReal = vector[at];
    vector[at] = real * oldReal - imag * vector[at + 1];
    vector[at + 1] = real * vector[at + 1] + imag * oldReal;
  }
}

/** A real plane rotation of two vectors, in place. */
export function rotate(first: ComplexVector, second: ComplexVector, cosine: number, sine: number): void {
  for (let at = 0; at < first.length; at++) {
    const a = first[at];
    const b = second[at];
    first[at] = cosine * a - sine * b;
    second[at] = sine * a + cosine * b;
  }
}
