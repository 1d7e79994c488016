import { madd, msub } from './arithmetic';
import { offsetOf } from './rows';

/** row −= Σ row[k] · rows[k] for k from `first` to before `end`, from a byte offset that lies after those k. */
export function eliminate(
  row: usize,
  rows: usize,
  rowBytes: usize,
  first: usize,
  end: usize,
  from: usize,
): void {
  let k = first;
  // Four rows at a time: their factors stay in registers, and the target is passed over once.
  for (; k + 4 <= end; k += 4) {
    const aReal = v128.load64_splat(row + offsetOf(k));
    const aImag = v128.load64_splat(row + offsetOf(k), 16);
    const bReal = v128.load64_splat(row + offsetOf(k + 1));
    const bImag = v128.load64_splat(row + offsetOf(k + 1), 16);
    const cReal = v128.load64_splat(row + offsetOf(k + 2));
    const cImag = v128.load64_splat(row + offsetOf(k + 2), 16);
    const dReal = v128.load64_splat(row + offsetOf(k + 3));
    const dImag = v128.load64_splat(row + offsetOf(k + 3), 16);
    let other = rows + k * rowBytes + from;
    for (let at = row + from, stop = row + rowBytes; at < stop; at += 32, other += 32) {
      let x = v128.load(other);
      let y = v128.load(other, 16);
      let real = madd(aImag, y, msub(aReal, x, v128.load(at)));
      let imag = msub(aImag, x, msub(aReal, y, v128.load(at, 16)));
      x = v128.load(other + rowBytes);
      y = v128.load(other + rowBytes, 16);
      real = madd(bImag, y, msub(bReal, x, real));
      imag = msub(bImag, x, msub(bReal, y, imag));
      x = v128.load(other + 2 * rowBytes);
      y = v128.load(other + 2 * rowBytes, 16);
      real = madd(cImag, y, msub(cReal, x, real));
      imag = msub(cImag, x, msub(cReal, y, imag));
      x = v128.load(other + 3 * rowBytes);
      y = v128.load(other + 3 * rowBytes, 16);
      v128.store(at, madd(dImag, y, msub(dReal, x, real)));
      v128.store(at, msub(dImag, x, msub(dReal, y, imag)), 16);
    }
  }
  for (; k < end; k++) {
    const real = v128.load64_splat(row + offsetOf(k));
    const imag = v128.load64_splat(row + offsetOf(k), 16);
    const other = rows + k * rowBytes;
    for (let at = from; at < rowBytes; at += 32) {
      const x = v128.load(other + at);
      const y = v128.load(other + at, 16);
      v128.store(row + at, madd(imag, y, msub(real, x, v128.load(row + at))));
      v128.store(row + at, msub(imag, x, msub(real, y, v128.load(row + at, 16))), 16);
    }
  }
}
