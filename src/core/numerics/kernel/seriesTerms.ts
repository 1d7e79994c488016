const TERMS = 9;

/** For the kernel's steering: the Taylor terms of sin(πr) / r, then those of cos(πr). */
export const SERIES_TERMS = new Float64Array(24);
for (let k = 0, term = 1; k < 2 * TERMS; term *= Math.PI / ++k) {
  SERIES_TERMS[(k >> 1) + (k % 2 ? 0 : TERMS)] = k & 2 ? -term : term;
}
