// Z = L Lᵀ for a complex symmetric matrix. `table` holds each row's address. A row holds its entries two at a
// time, as real, real, imaginary, imaginary. The diagonal of L is stored as its inverse.
import { madd, msub, sumOfLanes } from './arithmetic';

function rowAt(table: usize, row: i32): usize {
  return <usize>load<f64>(table + <usize>row * 8);
}

/** Takes the products with rows `a` and `b`, over their first `bytes`, from the next two entries of both rows. */
function subtractProducts(first: usize, second: usize, a: usize, b: usize, bytes: usize): void {
  let firstAReal = f64x2.splat(0);
  let firstAImag = firstAReal;
  let firstBReal = firstAReal;
  let firstBImag = firstAReal;
  let secondAReal = firstAReal;
  let secondAImag = firstAReal;
  let secondBReal = firstAReal;
  let secondBImag = firstAReal;
  for (let at: usize = 0; at < bytes; at += 32) {
    const x = v128.load(first + at);
    const y = v128.load(first + at, 16);
    const u = v128.load(second + at);
    const v = v128.load(second + at, 16);
    let other = v128.load(a + at);
    firstAReal = madd(x, other, firstAReal);
    firstAImag = madd(y, other, firstAImag);
    secondAReal = madd(u, other, secondAReal);
    secondAImag = madd(v, other, secondAImag);
    other = v128.load(a + at, 16);
    firstAReal = msub(y, other, firstAReal);
    firstAImag = madd(x, other, firstAImag);
    secondAReal = msub(v, other, secondAReal);
    secondAImag = madd(u, other, secondAImag);
    other = v128.load(b + at);
    firstBReal = madd(x, other, firstBReal);
    firstBImag = madd(y, other, firstBImag);
    secondBReal = madd(u, other, secondBReal);
    secondBImag = madd(v, other, secondBImag);
    other = v128.load(b + at, 16);
    firstBReal = msub(y, other, firstBReal);
    firstBImag = madd(x, other, firstBImag);
    secondBReal = msub(v, other, secondBReal);
    secondBImag = madd(u, other, secondBImag);
  }
  subtractSums(first + bytes, firstAReal, firstBReal);
  subtractSums(first + bytes + 16, firstAImag, firstBImag);
  subtractSums(second + bytes, secondAReal, secondBReal);
  subtractSums(second + bytes + 16, secondAImag, secondBImag);
}

function subtractSums(at: usize, a: v128, b: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), f64x2(sumOfLanes(a), sumOfLanes(b))));
}

/** entry *= factor */
function multiply(entry: usize, factor: usize): void {
  const real = load<f64>(entry);
  const imag = load<f64>(entry, 16);
  store<f64>(entry, real * load<f64>(factor) - imag * load<f64>(factor, 16));
  store<f64>(entry, real * load<f64>(factor, 16) + imag * load<f64>(factor), 16);
}

/** entry −= a · b */
function subtractProduct(entry: usize, a: usize, b: usize): void {
  const real = load<f64>(a) * load<f64>(b) - load<f64>(a, 16) * load<f64>(b, 16);
  const imag = load<f64>(a) * load<f64>(b, 16) + load<f64>(a, 16) * load<f64>(b);
  store<f64>(entry, load<f64>(entry) - real);
  store<f64>(entry, load<f64>(entry, 16) - imag, 16);
}

/** entry = 1 / √entry */
function invertRoot(entry: usize): void {
  const real = load<f64>(entry);
  const imag = load<f64>(entry, 16);
  const length = sqrt(real * real + imag * imag);
  const larger = sqrt((length + abs(real)) / 2);
  const smaller = imag / (2 * larger);
  store<f64>(entry, (real >= 0 ? larger : smaller) / length);
  store<f64>(entry, -(real >= 0 ? smaller : larger) / length, 16);
}

function finishPair(entries: usize, a: usize, b: usize): void {
  multiply(entries, a);
  subtractProduct(entries + 8, entries, b);
  multiply(entries + 8, b + 8);
}

/** Turns columns `from` to before `to` of rows `first` to before `end` into L's. All four are even. */
export function factorRows(table: usize, first: i32, end: i32, from: i32, to: i32): void {
  for (let column = from; column < min(to, end); column += 2) {
    const bytes = <usize>column * 16;
    const a = rowAt(table, column);
    const b = rowAt(table, column + 1);
    for (let row = max(first, column); row < end; row += 2) {
      const upper = rowAt(table, row);
      const lower = rowAt(table, row + 1);
      subtractProducts(upper, lower, a, b, bytes);
      if (row === column) {
        invertRoot(a + bytes);
        multiply(b + bytes, a + bytes);
        subtractProduct(b + bytes + 8, b + bytes, b + bytes);
        invertRoot(b + bytes + 8);
      } else {
        finishPair(upper + bytes, a + bytes, b + bytes);
        finishPair(lower + bytes, a + bytes, b + bytes);
      }
    }
  }
}

/** Turns each of rows `first` to before `end` from y into x, with Lᵀ x = y for the first `size` rows. */
export function substituteRows(table: usize, first: i32, end: i32, size: i32): void {
  for (let column = size - 2; column >= 0; column -= 2) {
    const bytes = <usize>column * 16;
    const a = rowAt(table, column);
    const b = rowAt(table, column + 1);
    for (let index = first; index < end; index++) {
      const row = rowAt(table, index);
      const entries = row + bytes;
      multiply(entries + 8, b + bytes + 8);
      subtractProduct(entries, entries + 8, b + bytes);
      multiply(entries, a + bytes);
      const aReal = v128.load64_splat(entries);
      const bReal = v128.load64_splat(entries, 8);
      const aImag = v128.load64_splat(entries, 16);
      const bImag = v128.load64_splat(entries, 24);
      for (let at: usize = 0; at < bytes; at += 32) {
        const x = v128.load(a + at);
        const y = v128.load(a + at, 16);
        const u = v128.load(b + at);
        const v = v128.load(b + at, 16);
        const real = madd(aImag, y, msub(aReal, x, v128.load(row + at)));
        const imag = msub(aImag, x, msub(aReal, y, v128.load(row + at, 16)));
        v128.store(row + at, madd(bImag, v, msub(bReal, u, real)));
        v128.store(row + at, msub(bImag, u, msub(bReal, v, imag)), 16);
      }
    }
  }
}
