// Complex values at equal steps of azimuth, each a real and an imaginary part.
import { madd, msub } from './arithmetic';
import { series } from './steer';

/** out = gain · exp(j 2π (x cos φ + y sin φ + z)), for an even count of azimuths. */
export function steerRow(
  out: usize,
  gains: usize,
  count: usize,
  terms: usize,
  cosines: usize,
  sines: usize,
  x: f64,
  y: f64,
  z: f64,
): void {
  for (let at: usize = 0; at < count * 8; at += 16) {
    const across = madd(f64x2.splat(y), v128.load(sines + at), f64x2.splat(z));
    const turns = madd(f64x2.splat(x), v128.load(cosines + at), across);
    const r = f64x2.sub(turns, f64x2.nearest(turns));
    const halfSin = f64x2.mul(r, series(terms, f64x2.mul(r, r)));
    const halfCos = series(terms + 72, f64x2.mul(r, r));
    const cos = msub(halfSin, halfSin, f64x2.mul(halfCos, halfCos));
    const sin = f64x2.mul(f64x2.add(halfSin, halfSin), halfCos);
    const a = v128.shuffle<f64>(v128.load(gains + 2 * at), v128.load(gains + 2 * at, 16), 0, 2);
    const b = v128.shuffle<f64>(v128.load(gains + 2 * at), v128.load(gains + 2 * at, 16), 1, 3);
    const real = msub(b, sin, f64x2.mul(a, cos));
    const imag = madd(a, sin, f64x2.mul(b, cos));
    v128.store(out + 2 * at, v128.shuffle<f64>(real, imag, 0, 2));
    v128.store(out + 2 * at, v128.shuffle<f64>(real, imag, 1, 3), 16);
  }
}

/** out += weight · first · conj(second) */
export function addProducts(out: usize, first: usize, second: usize, count: usize, weight: f64): void {
  const both = f64x2.splat(weight);
  const opposite = f64x2(weight, -weight);
  for (let at: usize = 0; at < count * 16; at += 16) {
    const value = v128.load(first + at);
    const swapped = v128.shuffle<f64>(value, value, 1, 0);
    const sum = madd(f64x2.mul(value, v128.load64_splat(second + at)), both, v128.load(out + at));
    v128.store(out + at, madd(f64x2.mul(swapped, v128.load64_splat(second + at, 8)), opposite, sum));
  }
}

/** out[i] += Σₖ weights[k] · source[i · step + k · tapStep], for a count rounded up to a multiple of 4. */
export function addFiltered(
  out: usize,
  count: usize,
  source: usize,
  step: usize,
  weights: usize,
  taps: usize,
  tapStep: usize,
): void {
  const apart = step * 16;
  for (const end = out + count * 16; out < end; out += 64, source += 4 * apart) {
    let a = v128.load(out);
    let b = v128.load(out, 16);
    let c = v128.load(out, 32);
    let d = v128.load(out, 48);
    for (let tap = weights, at = source; tap < weights + taps * 8; tap += 8, at += tapStep * 16) {
      const weight = v128.load64_splat(tap);
      a = madd(weight, v128.load(at), a);
      b = madd(weight, v128.load(at + apart), b);
      c = madd(weight, v128.load(at + 2 * apart), c);
      d = madd(weight, v128.load(at + 3 * apart), d);
    }
    v128.store(out, a);
    v128.store(out, b, 16);
    v128.store(out, c, 32);
    v128.store(out, d, 48);
  }
}
