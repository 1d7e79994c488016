import { madd } from './arithmetic';

function splat(address: usize, index: i32): v128 {
  return v128.load64_splat(address + ((<usize>index) << 3));
}

/** Nine Taylor terms in r². They are read from memory because V8 rebuilds vector constants at each use. */
export function series(terms: usize, square: v128): v128 {
  let sum = splat(terms, 8);
  sum = madd(sum, square, splat(terms, 7));
  sum = madd(sum, square, splat(terms, 6));
  sum = madd(sum, square, splat(terms, 5));
  sum = madd(sum, square, splat(terms, 4));
  sum = madd(sum, square, splat(terms, 3));
  sum = madd(sum, square, splat(terms, 2));
  sum = madd(sum, square, splat(terms, 1));
  return madd(sum, square, splat(terms, 0));
}

/**
 * Writes gain · exp(j 2π r·u) for every port and column. Each four ports get four planes of
 * [column][port]: real, imaginary, their sum and their difference.
 */
export function steer(
  terms: usize,
  ports: usize,
  portCount: i32,
  columns: usize,
  columnCount: i32,
  gains: usize,
  gainStride: usize,
  planes: usize,
): void {
  const plane = <usize>columnCount * 32;
  for (let port = 0; port < portCount; port += 2) {
    // A port is x, y, z and the index of its antenna.
    const at = ports + <usize>port * 32;
    const x = f64x2(load<f64>(at), load<f64>(at, 32));
    const y = f64x2(load<f64>(at, 8), load<f64>(at, 40));
    const z = f64x2(load<f64>(at, 16), load<f64>(at, 48));
    let firstGain = gains + <usize>load<f64>(at, 24) * 16;
    let secondGain = gains + <usize>load<f64>(at, 56) * 16;
    let out = planes + <usize>(port >> 2) * 4 * plane + <usize>(port & 2) * 8;
    for (let u = columns, end = columns + <usize>columnCount * 24; u < end; u += 24) {
      const turns = f64x2.add(
        f64x2.add(f64x2.mul(x, splat(u, 0)), f64x2.mul(y, splat(u, 1))),
        f64x2.mul(z, splat(u, 2)),
      );
      // Dropping whole turns is exact. The series give the half angle, which is then doubled.
      const r = f64x2.sub(turns, f64x2.nearest(turns));
      const square = f64x2.mul(r, r);
      const halfSin = f64x2.mul(r, series(terms, square));
      const halfCos = series(terms + 72, square);
      const cos = f64x2.mul(f64x2.sub(halfCos, halfSin), f64x2.add(halfCos, halfSin));
      const sin = f64x2.mul(f64x2.add(halfSin, halfSin), halfCos);

      const first = v128.load(firstGain);
      const second = v128.load(secondGain);
      const gainReal = v128.shuffle<f64>(first, second, 0, 2);
      const gainImag = v128.shuffle<f64>(first, second, 1, 3);
      const real = f64x2.sub(f64x2.mul(gainReal, cos), f64x2.mul(gainImag, sin));
      const imag = f64x2.add(f64x2.mul(gainReal, sin), f64x2.mul(gainImag, cos));
      v128.store(out, real);
      v128.store(out + plane, imag);
      v128.store(out + 2 * plane, f64x2.add(real, imag));
      v128.store(out + 3 * plane, f64x2.sub(real, imag));
      out += 32;
      firstGain += gainStride;
      secondGain += gainStride;
    }
  }
}
