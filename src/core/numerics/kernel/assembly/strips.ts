// A strip holds four entries of each of many vectors, 64 bytes a vector: the real parts, then the imaginary.
import { madd, msub } from './arithmetic';

/** Mixes the first `count` vectors by I − v vᴴ, for a v laid out as in rows.ts. */
export function reflectStrip(strip: usize, v: usize, count: usize): void {
  let real0 = f64x2.splat(0);
  let real1 = real0;
  let imag0 = real0;
  let imag1 = real0;
  for (let m: usize = 0, at = strip; m < count; m++, at += 64) {
    const a = v128.load64_splat(v + m * 16 - (m & 1) * 8);
    const b = v128.load64_splat(v + m * 16 - (m & 1) * 8, 16);
    const x0 = v128.load(at);
    const y0 = v128.load(at, 32);
    real0 = f64x2.add(real0, madd(a, x0, f64x2.mul(b, y0)));
    imag0 = f64x2.add(imag0, msub(b, x0, f64x2.mul(a, y0)));
    const x1 = v128.load(at, 16);
    const y1 = v128.load(at, 48);
    real1 = f64x2.add(real1, madd(a, x1, f64x2.mul(b, y1)));
    imag1 = f64x2.add(imag1, msub(b, x1, f64x2.mul(a, y1)));
  }
  for (let m: usize = 0, at = strip; m < count; m++, at += 64) {
    const a = v128.load64_splat(v + m * 16 - (m & 1) * 8);
    const b = v128.load64_splat(v + m * 16 - (m & 1) * 8, 16);
    v128.store(at, madd(b, imag0, msub(a, real0, v128.load(at))));
    v128.store(at, madd(b, imag1, msub(a, real1, v128.load(at, 16))), 16);
    v128.store(at, msub(b, real0, msub(a, imag0, v128.load(at, 32))), 32);
    v128.store(at, msub(b, real1, msub(a, imag1, v128.load(at, 48))), 48);
  }
}

/** Stores the lower of two rotated values, and returns the upper. */
function rotate(at: usize, lower: v128, cosine: v128, sine: v128): v128 {
  const upper = v128.load(at);
  v128.store(at, madd(cosine, lower, f64x2.mul(sine, upper)), 64);
  return msub(sine, lower, f64x2.mul(cosine, upper));
}

/** Applies recorded sweeps. Each is its last and first vector, then a cosine and a sine for each step up. */
export function rotateStrip(strip: usize, sweeps: usize, end: usize): void {
  while (sweeps < end) {
    let at = strip + <usize>load<f64>(sweeps) * 64;
    const first = strip + <usize>load<f64>(sweeps, 8) * 64;
    let a = v128.load(at);
    let b = v128.load(at, 16);
    let c = v128.load(at, 32);
    let d = v128.load(at, 48);
    for (sweeps += 16; at > first; sweeps += 16) {
      at -= 64;
      const cosine = v128.load64_splat(sweeps);
      const sine = v128.load64_splat(sweeps, 8);
      a = rotate(at, a, cosine, sine);
      b = rotate(at + 16, b, cosine, sine);
      c = rotate(at + 32, c, cosine, sine);
      d = rotate(at + 48, d, cosine, sine);
    }
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
  }
}
