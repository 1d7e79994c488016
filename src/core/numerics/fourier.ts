import { TWO_PI } from './angles';

/** Complex values, real and imaginary parts interleaved, in `rows` × `columns` cells of `depth` values each. */
export interface SampleGrid {
  rows: number;
  columns: number;
  depth: number;
  values: Float64Array;
}

/** The unscaled discrete Fourier transform along both axes, with exp(sign · j…). Any size will do. */
export function transformGrid(sheet: SampleGrid, sign: 1 | -1): SampleGrid {
  return transposed(transformRows(transposed(transformRows(sheet, sign)), sign));
}

/** The first size from here on that has no prime factor above 5. */
export function quickSize(least: number): number {
  for (let size = Math.ceil(least); ; size++) {
    let rest = size;
    for (const factor of [2, 3, 5]) while (rest % factor === 0) rest /= factor;
    if (rest === 1) return size;
  }
}

/** Stockham's self-sorting form, whose innermost loop runs along whole rows. */
function transformRows(sheet: SampleGrid, sign: number): SampleGrid {
  const { rows } = sheet;
  const cos = Float64Array.from({ length: rows }, (_, k) => Math.cos((TWO_PI * k) / rows));
  const sin = Float64Array.from({ length: rows }, (_, k) => sign * Math.sin((TWO_PI * k) / rows));
  let [from, to] = [sheet.values.slice(), new Float64Array(sheet.values.length)];
  for (let length = rows, run = 2 * sheet.columns * sheet.depth; length > 1;) {
    let radix = 2;
    while (length % radix !== 0) radix++;
    const rest = length / radix;
    for (let j = 0; j < rest; j++) {
      for (let k = 0; k < radix; k++) {
        const out = run * (radix * j + k);
        to.fill(0, out, out + run);
        for (let r = 0; r < radix; r++) {
          const turn = ((k * (j + r * rest)) % length) * (rows / length);
          addTurned(to, out, from, run * (j + r * rest), run, cos[turn], sin[turn]);
        }
      }
    }
    [from, to, length, run] = [to, from, rest, run * radix];
  }
  return { ...sheet, values: from };
}

function addTurned(
  to: Float64Array,
  out: number,
  from: Float64Array,
  at: number,
  count: number,
  cos: number,
  sin: number,
): void {
  for (const end = at + count; at < end; at += 2, out += 2) {
    const real = from[at];
    const imag = from[at + 1];
    to[out] += cos * real - sin * imag;
    to[out + 1] += cos * imag + sin * real;
  }
}

function transposed({ rows, columns, depth, values }: SampleGrid): SampleGrid {
  const cell = 2 * depth;
  const turned = new Float64Array(values.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      for (let part = 0, to = cell * (column * rows + row); part < cell; part++) turned[to++] = values[at++];
    }
  }
  return { rows: columns, columns: rows, depth, values: turned };
}
