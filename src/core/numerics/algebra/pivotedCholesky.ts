import { withWorkspace } from '../kernel/workspace';
import type { ComplexMatrix } from '../matrix';
import type { Progress } from '../progress';
import { type ComplexVector, placeInRow, rowLength } from './complexVector';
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
export const RANK_TOLERANCE = 1e-13;

/**
 * Factors a Hermitian positive semidefinite matrix in O(size · rank²), reading only `rank` of its rows.
 * It stops short at `mostColumns`.
 */
export function pivotedCholesky(
  matrix: ComplexMatrix,
  progress: Progress,
  mostColumns = matrix.size,
): CholeskyFactor {
  const { size, real, imag } = matrix;
  const order = Array.from({ length: size }, (_, m) => m);
  const diagonal = order.map((m) => real[m * size + m]);
  const scale = Math.max(0, ...diagonal);
  if (scale === 0) return { columns: [], order, scale };

  const remaining = diagonal.map((entry) => entry / scale);
  const spend = workMeter(progress, mostColumns ** 2 * (size / 2 - mostColumns / 3) + mostColumns * size);
  const length = rowLength(size);
  return withWorkspace((workspace) => {
    const [factor] = workspace.layOut([mostColumns * length]);
    let rank = 0;
    for (; rank < mostColumns; rank++) {
      let best = rank;
      for (let m = rank + 1; m < size; m++) if (remaining[m] > remaining[best]) best = m;
      const pivot = remaining[best];
      if (pivot <= RANK_TOLERANCE) break;
      swap(order, rank, best);
      swap(remaining, rank, best);
      for (let part = 0; part < rank * length; part += length) {
        swap(factor, part + placeInRow(rank), part + placeInRow(best));
        swap(factor, part + placeInRow(rank) + 2, part + placeInRow(best) + 2);
      }

      const column = factor.subarray(rank * length, (rank + 1) * length).fill(0);
      for (let m = rank + 1; m < size; m++) {
        column[placeInRow(m)] = real[order[rank] * size + order[m]] / scale;
        column[placeInRow(m) + 2] = -imag[order[rank] * size + order[m]] / scale;
      }
      workspace.exports.subtractProjections(column.byteOffset, factor.byteOffset, 8 * length, rank, rank);
      spend(size + rank * (size - rank));
      if (!finishColumn(column, rank, remaining)) break;
    }
    const columns = Array.from({ length: rank }, (_, k) => {
      const column = new Float64Array(2 * size);
      for (let m = k; m < size; m++) {
        column[2 * m] = factor[k * length + placeInRow(m)];
        column[2 * m + 1] = factor[k * length + placeInRow(m) + 2];
      }
      return column;
    });
    return { columns, order, scale };
  });
}

/** Scales column k, and takes its power from the diagonal. False if it is only the input's rounding. */
function finishColumn(column: Float64Array, k: number, remaining: number[]): boolean {
  const pivot = remaining[k];
  const root = Math.sqrt(pivot);
  for (let m = k + 1; m < remaining.length; m++) {
    const at = placeInRow(m);
    // Nothing in a semidefinite remainder exceeds its pivot.
    if (Math.abs(column[at]) > 2 * pivot || Math.abs(column[at + 2]) > 2 * pivot) return false;
    remaining[m] -= (column[at] /= root) ** 2 + (column[at + 2] /= root) ** 2;
  }
  column[placeInRow(k)] = root;
  column[placeInRow(k) + 2] = 0;
  return true;
}

function swap(values: number[] | Float64Array, a: number, b: number): void {
  const held = values[a];
  values[a] = values[b];
  values[b] = held;
}
