/** Re w(x + jy) by Laplace's continued fraction, to about 1e-15 for y ≥ 0.7. */
export function faddeevaReal(x: number, y: number): number {
  let real = x;
  let imag = y;
  for (let k = Math.hypot(x, y) < 8 ? 600 : 24; k > 0; k--) {
    const step = k / 2 / (real * real + imag * imag);
    real = x - step * real;
    imag = y + step * imag;
  }
  return imag / (real * real + imag * imag) / Math.sqrt(Math.PI);
}
