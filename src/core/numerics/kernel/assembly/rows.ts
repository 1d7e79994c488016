// A row is a complex vector in pairs of entries: two real parts, then their two imaginary parts.
import { madd, msub, sumOfLanes } from './arithmetic';

/** target −= Σₖ conj(rows[k][entry]) · rows[k], from the pair that holds `entry` to the end. */
export function subtractProjections(
  target: usize,
  rows: usize,
  rowBytes: usize,
  count: i32,
  entry: usize,
): void {
  const first = (entry >> 1) * 32;
  for (let k = 0; k < count; k++, rows += rowBytes) {
    const real = v128.load64_splat(rows + first + (entry & 1) * 8);
    const imag = v128.load64_splat(rows + first + (entry & 1) * 8, 16);
    for (let at = first; at < rowBytes; at += 32) {
      const x = v128.load(rows + at);
      const y = v128.load(rows + at, 16);
      v128.store(target + at, msub(imag, y, msub(real, x, v128.load(target + at))));
      v128.store(target + at, madd(imag, x, msub(real, y, v128.load(target + at, 16))), 16);
    }
  }
}

export function offsetOf(entry: usize): usize {
  return (entry >> 1) * 32 + (entry & 1) * 8;
}

/** Row m of A − v qᴴ − q vᴴ, up to the diagonal. */
export function updateRow(row: usize, m: usize, v: usize, q: usize): void {
  const own = offsetOf(m);
  const vReal = v128.load64_splat(v + own);
  const vImag = v128.load64_splat(v + own, 16);
  const qReal = v128.load64_splat(q + own);
  const qImag = v128.load64_splat(q + own, 16);
  for (let at: usize = 0; at <= own; at += 32) {
    const a = v128.load(q + at);
    const b = v128.load(q + at, 16);
    const c = v128.load(v + at);
    const d = v128.load(v + at, 16);
    const real = msub(vImag, b, msub(vReal, a, v128.load(row + at)));
    const imag = madd(vReal, b, msub(vImag, a, v128.load(row + at, 16)));
    v128.store(row + at, msub(qImag, d, msub(qReal, c, real)));
    v128.store(row + at, madd(qReal, d, msub(qImag, c, imag)), 16);
  }
}

/** Adds to A v what row m of the lower triangle gives: as a row, and conjugated as a column. */
function multiplyRow(row: usize, m: usize, v: usize, product: usize): void {
  const own = offsetOf(m);
  const diagonal = load<f64>(row + own);
  // The last pair may reach the diagonal, which must count once.
  store<f64>(row + own, 0);
  store<f64>(row + own, 0, 16);
  const vReal = v128.load64_splat(v + own);
  const vImag = v128.load64_splat(v + own, 16);
  let xa = f64x2.splat(0);
  let xb = xa;
  let ya = xa;
  let yb = xa;
  for (let at: usize = 0; at < own; at += 32) {
    const x = v128.load(row + at);
    const y = v128.load(row + at, 16);
    const a = v128.load(v + at);
    const b = v128.load(v + at, 16);
    xa = madd(x, a, xa);
    xb = madd(x, b, xb);
    ya = madd(y, a, ya);
    yb = madd(y, b, yb);
    v128.store(product + at, madd(y, vImag, madd(x, vReal, v128.load(product + at))));
    v128.store(product + at, msub(y, vReal, madd(x, vImag, v128.load(product + at, 16))), 16);
  }
  store<f64>(row + own, diagonal);
  store<f64>(product + own, sumOfLanes(f64x2.sub(xa, yb)) + diagonal * load<f64>(v + own));
  store<f64>(product + own, sumOfLanes(f64x2.add(xb, ya)) + diagonal * load<f64>(v + own, 16), 16);
}

/** Finishes one reflection and starts the next while each row is in the cache. Rows must come rising. */
export function reflectRows(
  rows: usize,
  rowBytes: usize,
  from: usize,
  to: usize,
  v: usize,
  q: usize,
  next: usize,
  product: usize,
): void {
  for (let m = from; m < to; m++) {
    updateRow(rows + m * rowBytes, m, v, q);
    multiplyRow(rows + m * rowBytes, m, next, product);
  }
}
