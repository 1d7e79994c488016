import type { ComplexMatrix } from '../matrix';
import type { Progress } from '../progress';
import { addMultiple, type ComplexVector, multiply } from './complexVector';
import { workMeter } from './workMeter';

/** matrix[order[m], order[n]] = scale · Σ column[m] · conj(column[n]) */
export interface CholeskyFactor {
  /** As many as the numerical rank. Column k is zero before entry k. */
  columns: ComplexVector[];
  order: number[];
  /** The largest diagonal entry, taken out so that no later step overflows or underflows. */
  scale: number;
}

/** No entry of what is left out exceeds this share of the largest diagonal entry. */
const RANK_TOLERANCE = 1e-13;

/** Factors a Hermitian positive semidefinite matrix in O(size · rank²), reading only `rank` of its rows. */
export function pivotedCholesky(matrix: ComplexMatrix, progress: Progress): CholeskyFactor {
  const { size, real, imag } = matrix;
  const order = Array.from({ length: size }, (_, m) => m);
  const diagonal = order.map((m) => real[m * size + m]);
  const scale = Math.max(0, ...diagonal);
  const columns: ComplexVector[] = [];
  if (scale === 0) return { columns, order, scale };

  const remaining = diagonal.map((entry) => entry / scale);
  const spend = workMeter(progress, size ** 3 / 6 + size ** 2);
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let m = k + 1; m < size; m++) if (remaining[m] > remaining[best]) best = m;
    const pivot = remaining[best];
    if (pivot <= RANK_TOLERANCE) break;
    swap(order, k, best);
    swap(remaining, k, best);

    const column = new Float64Array(2 * size);
    for (let m = k + 1; m < size; m++) {
      column[2 * m] = real[order[k] * size + order[m]] / scale;
      column[2 * m + 1] = -imag[order[k] * size + order[m]] / scale;
    }
    spend(size);
    for (const earlier of columns) {
      swap(earlier, 2 * k, 2 * best);
      swap(earlier, 2 * k + 1, 2 * best + 1);
      addMultiple(column, earlier, -earlier[2 * k], earlier[2 * k + 1], k + 1);
      spend(size - k);
    }
    // Nothing in a semidefinite remainder exceeds its pivot, so this one is only the input's rounding.
    if (column.some((part) => Math.abs(part) > 2 * pivot)) break;

    column[2 * k] = pivot;
    multiply(column, 1 / Math.sqrt(pivot), 0);
    for (let m = k + 1; m < size; m++) remaining[m] -= column[2 * m] ** 2 + column[2 * m + 1] ** 2;
    columns.push(column);
  }
  return { columns, order, scale };
}

function swap(values: number[] | Float64Array, a: number, b: number): void {
  const held = values[a];
  values[a] = values[b];
  values[b] = held;
}
