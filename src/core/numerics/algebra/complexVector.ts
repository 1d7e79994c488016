/** Real and imaginary parts, interleaved: entry k is at 2k and 2k + 1. */
export type ComplexVector = Float64Array;

/** The kernel's rows hold entries in pairs: entry k's real part is here, and its imaginary part 2 further. */
export function placeInRow(k: number): number {
  return 2 * k - (k & 1);
}

export function rowLength(entries: number): number {
  return 4 * Math.ceil(entries / 2);
}
