import { madd } from './arithmetic';

/** A real 4 × 4 product. Its eight sums stay in registers for the whole loop. */
function product(left: usize, right: usize, bytes: usize, out: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let b0 = a0;
  let b1 = a0;
  let c0 = a0;
  let c1 = a0;
  let d0 = a0;
  let d1 = a0;
  const end = left + bytes;
  do {
    const low = v128.load(right);
    const high = v128.load(right, 16);
    const a = v128.load64_splat(left);
    a0 = madd(a, low, a0);
    a1 = madd(a, high, a1);
    const b = v128.load64_splat(left, 8);
    b0 = madd(b, low, b0);
    b1 = madd(b, high, b1);
    const c = v128.load64_splat(left, 16);
    c0 = madd(c, low, c0);
    c1 = madd(c, high, c1);
    const d = v128.load64_splat(left, 24);
    d0 = madd(d, low, d0);
    d1 = madd(d, high, d1);
    left += 32;
    right += 32;
  } while (left < end);
  v128.store(out, a0);
  v128.store(out, a1, 16);
  v128.store(out, b0, 32);
  v128.store(out, b1, 48);
  v128.store(out, c0, 64);
  v128.store(out, c1, 80);
  v128.store(out, d0, 96);
  v128.store(out, d1, 112);
}

/**
 * Adds one tile of A Aᴴ, on and below the diagonal, with three real products instead of four: for x + jy and
 * u + jv, the real part is xu + yv and the imaginary part is (x + y)(u − v) − xu + yv.
 * A `split` above 0 asks only for the rows from there on, and the columns before.
 */
export function multiplyTile(
  planes: usize,
  columnCount: i32,
  firstRow: i32,
  rowEnd: i32,
  firstColumn: i32,
  tileSize: i32,
  tile: usize,
  scratch: usize,
  split: i32,
): void {
  const plane = <usize>columnCount * 32;
  const imagOffset = <usize>(tileSize * tileSize) * 8;
  const columnEnd = split ? min(firstColumn + tileSize, split) : firstColumn + tileSize;
  for (let m = max(firstRow, split & ~3); m < rowEnd; m += 4) {
    const left = planes + <usize>m * plane;
    for (let n = firstColumn, end = min(columnEnd, m + 4); n < end; n += 4) {
      const right = planes + <usize>n * plane;
      product(left, right, plane, scratch);
      product(left + plane, right + plane, plane, scratch + 128);
      product(left + 2 * plane, right + 3 * plane, plane, scratch + 256);
      const corner = tile + <usize>((m - firstRow) * tileSize + n - firstColumn) * 8;
      for (let i: usize = 0; i < 8; i++) {
        const xu = v128.load(scratch + i * 16);
        const yv = v128.load(scratch + i * 16, 128);
        const mixed = v128.load(scratch + i * 16, 256);
        const out = corner + (i >> 1) * <usize>tileSize * 8 + (i & 1) * 16;
        v128.store(out, f64x2.add(v128.load(out), f64x2.add(xu, yv)));
        v128.store(
          out + imagOffset,
          f64x2.add(v128.load(out + imagOffset), f64x2.add(f64x2.sub(mixed, xu), yv)),
        );
      }
    }
  }
}
