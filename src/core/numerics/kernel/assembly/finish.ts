/** Scales a tile's rows and columns in place, and writes its conjugate transpose, 2 × 2 entries at a time. */
export function finishTile(
  tile: usize,
  mirror: usize,
  tileSize: usize,
  rowScales: usize,
  rows: usize,
  columnScales: usize,
  columns: usize,
): void {
  const stride = tileSize * 8;
  const zero = f64x2.splat(0);
  for (let part: usize = 0; part < 2; part++) {
    const sign = f64x2.splat(part ? -1 : 1);
    for (let m: usize = 0; m < rows; m += 2) {
      const upperScale = v128.load64_splat(rowScales + m * 8);
      const lowerScale = v128.load64_splat(rowScales + m * 8, 8);
      for (let n: usize = 0; n < columns; n += 2) {
        const scales = v128.load(columnScales + n * 8);
        const from = tile + (part * tileSize + m) * stride + n * 8;
        const upper = f64x2.mul(v128.load(from), f64x2.mul(upperScale, scales));
        const lower = f64x2.mul(v128.load(from + stride), f64x2.mul(lowerScale, scales));
        v128.store(from, upper);
        v128.store(from + stride, lower);
        // Adding zero turns −0 into 0.
        const to = mirror + (part * tileSize + n) * stride + m * 8;
        v128.store(to, f64x2.add(zero, f64x2.mul(sign, v128.shuffle<f64>(upper, lower, 0, 2))));
        v128.store(to + stride, f64x2.add(zero, f64x2.mul(sign, v128.shuffle<f64>(upper, lower, 1, 3))));
      }
    }
  }
}
