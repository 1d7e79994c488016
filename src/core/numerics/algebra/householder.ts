import type { KernelExports } from '../kernel/instance';
import type { ComplexMatrix } from '../matrix';
import { placeInRow, rowLength } from './complexVector';
import type { WorkMeter } from './workMeter';

/** Real and symmetric. `offDiagonal[k]` joins k and k + 1; its last entry is 0. */
export interface Tridiagonal {
  diagonal: Float64Array;
  offDiagonal: Float64Array;
}

/** The tridiagonal is U · matrix · Uᴴ, where U is the reflections from the last down, and then the phases. */
export interface Reduction extends Tridiagonal {
  /** Reflection m is I − v vᴴ, for the first m entries of this row of the kernel's. */
  reflections: Float64Array[];
  phases: [real: number, imag: number][];
}

/** Far below the rounding of a matrix of order 1, and far above where squares underflow. */
const NEGLIGIBLE = 1e-50;
const ROWS_BETWEEN_REPORTS = 256;

export function reductionLength(size: number): number {
  return (size + 3) * rowLength(size);
}

export function reductionWork(size: number): number {
  return (2 * size ** 3) / 3;
}

/**
 * Reduces matrix / scale, which is Hermitian, of order 1 and held in its lower triangle.
 * `memory` is `reductionLength` of the kernel's.
 */
export function tridiagonalise(
  { size, real, imag }: ComplexMatrix,
  scale: number,
  { exports, memory }: { exports: KernelExports; memory: Float64Array },
  spend: WorkMeter,
): Reduction {
  const length = rowLength(size);
  const rowAt = (m: number): Float64Array => memory.subarray(m * length, (m + 1) * length);
  const rows = Array.from({ length: size }, (_, m) => {
    const row = rowAt(m).fill(0, 0, rowLength(m + 1));
    for (let n = 0; n <= m; n++) {
      row[placeInRow(n)] = real[m * size + n] / scale;
      row[placeInRow(n) + 2] = imag[m * size + n] / scale;
    }
    return row;
  });
  const [diagonal, offDiagonal] = [new Float64Array(size), new Float64Array(size)];
  const phases: Reduction['phases'] = rows.map(() => [1, 0]);
  // (I − v vᴴ) A (I − v vᴴ) = A − v qᴴ − q vᴴ, with q = A v − (vᴴ A v / 2) v. This one is yet to be applied.
  let [v, q, product] = [0, 1, 2].map((spare) => rowAt(size + spare).fill(0));
  for (let m = size - 1; m >= 0; m--) {
    const next = rows[m];
    exports.updateRow(next.byteOffset, m, v.byteOffset, q.byteOffset);
    diagonal[m] = next[placeInRow(m)];
    if (m === 0) break;
    const { norm, cosine, sine } = turnIntoReflection(next, m);
    offDiagonal[m - 1] = norm;
    // The running phase makes the off-diagonal real.
    const [x, y] = phases[m];
    const unit = Math.hypot(x, y);
    phases[m - 1] = [-(x * cosine + y * sine) / unit, (x * sine - y * cosine) / unit];

    product.fill(0);
    const vectors = [v, q, next, product].map(({ byteOffset }) => byteOffset);
    for (let from = 0; from < m; from += ROWS_BETWEEN_REPORTS) {
      const to = Math.min(m, from + ROWS_BETWEEN_REPORTS);
      exports.reflectRows(memory.byteOffset, 8 * length, from, to, ...vectors);
      spend(2 * (to * to - from * from));
    }
    [v, q, product] = [next, product, q];
    subtractHalfProjection(q, v, rowLength(m));
  }
  return { diagonal, offDiagonal, reflections: rows, phases };
}

/** Overwrites row m with the v that turns its column into −norm · (cosine + j sine) in the last place. */
function turnIntoReflection(row: Float64Array, m: number): { norm: number; cosine: number; sine: number } {
  const end = rowLength(m);
  row[placeInRow(m)] = row[placeInRow(m) + 2] = 0;
  let squares = 0;
  for (let at = 0; at < end; at++) squares += row[at] * row[at];
  const norm = Math.sqrt(squares);
  if (norm < NEGLIGIBLE) {
    row.fill(0, 0, end);
    return { norm: 0, cosine: -1, sine: 0 };
  }
  const last = placeInRow(m - 1);
  const magnitude = Math.hypot(row[last], row[last + 2]);
  const [cosine, sine] =
    magnitude > NEGLIGIBLE ** 2 ? [row[last] / magnitude, -row[last + 2] / magnitude] : [1, 0];
  row[last] += cosine * norm;
  row[last + 2] -= sine * norm;
  const factor = 1 / Math.sqrt(norm * (norm + magnitude));
  for (let at = 0; at < end; at++) row[at] *= at & 2 ? -factor : factor;
  return { norm, cosine, sine };
}

function subtractHalfProjection(q: Float64Array, v: Float64Array, end: number): void {
  let projection = 0;
  for (let at = 0; at < end; at++) projection += v[at] * q[at];
  for (let at = 0; at < end; at++) q[at] -= (projection / 2) * v[at];
}
