import { placeInRow, rowLength } from './algebra/complexVector';
import { withWorkspace } from './kernel/workspace';
import { zeroMatrix, type ComplexMatrix } from './matrix';
import { ignoreProgress, portion, type Progress } from './progress';

// Columns that are eliminated in one pass over the rest. It must be even.
const PANEL = 8;

/** Rows of complex numbers, real and imaginary parts interleaved. */
export type Rows = Float64Array[];

/**
 * X with matrix · X = right, by Gaussian elimination with row pivoting.
 * Undefined where the matrix is singular.
 */
export function solve(
  matrix: ComplexMatrix,
  right: Rows,
  progress: Progress = ignoreProgress,
): Rows | undefined {
  const { size, real, imag } = matrix;
  const [start, count] = [rowLength(size), right[0].length / 2];
  const width = start + rowLength(count);
  return withWorkspace((workspace) => {
    const [memory] = workspace.layOut([(size + 1) * width]);
    memory.fill(0);
    for (let m = 0; m < size; m++) {
      for (let n = 0; n < size; n++) {
        memory[m * width + placeInRow(n)] = real[m * size + n];
        memory[m * width + placeInRow(n) + 2] = imag[m * size + n];
      }
      for (let n = 0; n < count; n++) {
        memory[m * width + start + placeInRow(n)] = right[m][2 * n];
        memory[m * width + start + placeInRow(n) + 2] = right[m][2 * n + 1];
      }
    }
    const { byteOffset } = memory;
    const eliminate: Elimination = (m, first, end, from) =>
      workspace.exports.eliminate(byteOffset + 8 * m * width, byteOffset, 8 * width, first, end, 8 * from);
    if (!triangulate({ memory, size, width }, eliminate, portion(progress, 0, 0.7))) return undefined;

    const solution = new Float64Array(2 * size * count);
    for (let m = size - 1; m >= 0; m--) {
      progress(0.7 + 0.3 * (1 - m / size) ** 2);
      eliminate(m, m + 1, size, start);
      for (let n = 0; n < count; n++) {
        solution[2 * (m * count + n)] = memory[m * width + start + placeInRow(n)];
        solution[2 * (m * count + n) + 1] = memory[m * width + start + placeInRow(n) + 2];
      }
    }
    return right.map((_, m) => solution.subarray(2 * m * count, 2 * (m + 1) * count));
  });
}

/** The matrix with the right side beside it, as the kernel's rows, and a spare row. */
interface System {
  memory: Float64Array;
  size: number;
  width: number;
}

/** Takes row[k] · (row k) from row m, for k from `first` to before `end`, from a place in the row onwards. */
type Elimination = (m: number, first: number, end: number, from: number) => void;

/** Leaves a unit upper triangle. False where there is no pivot. */
function triangulate(system: System, eliminate: Elimination, progress: Progress): boolean {
  const { memory, size, width } = system;
  const copyRow = (to: number, from: number): unknown =>
    memory.copyWithin(to * width, from * width, (from + 1) * width);
  for (let first = 0; first < size; first += PANEL) {
    progress(1 - (1 - first / size) ** 2);
    const end = Math.min(first + PANEL, size);
    for (let k = first; k < end; k++) {
      const best = updateColumn(system, first, k);
      if (best < 0) return false;
      if (best !== k) {
        copyRow(size, k);
        copyRow(k, best);
        copyRow(best, size);
      }
      // The kernel works on pairs, and may write over the pivot.
      const real = memory[k * width + placeInRow(k)];
      const imag = memory[k * width + placeInRow(k) + 2];
      const from = 4 * ((k + 1) >> 1);
      eliminate(k, first, k, from);
      divide(memory, k * width + from, (k + 1) * width, real, imag);
    }
    for (let m = end; m < size; m++) eliminate(m, first, end, rowLength(end));
  }
  return true;
}

/** Brings column k up to date with its panel. Returns the row of its largest entry, or −1 if all are 0. */
function updateColumn({ memory, size, width }: System, first: number, k: number): number {
  const own = placeInRow(k);
  let best = -1;
  let largest = 0;
  for (let m = k, row = k * width; m < size; m++, row += width) {
    let real = memory[row + own];
    let imag = memory[row + own + 2];
    for (let j = first; j < k; j++) {
      const factor = row + placeInRow(j);
      const above = j * width + own;
      real -= memory[factor] * memory[above] - memory[factor + 2] * memory[above + 2];
      imag -= memory[factor] * memory[above + 2] + memory[factor + 2] * memory[above];
    }
    memory[row + own] = real;
    memory[row + own + 2] = imag;
    if (Math.abs(real) + Math.abs(imag) > largest) {
      largest = Math.abs(real) + Math.abs(imag);
      best = m;
    }
  }
  return best;
}

function divide(memory: Float64Array, from: number, to: number, byReal: number, byImag: number): void {
  const real = byReal / (byReal ** 2 + byImag ** 2);
  const imag = -byImag / (byReal ** 2 + byImag ** 2);
  for (let at = from; at < to; at += at & 1 ? 3 : 1) {
    const old = memory[at];
    memory[at] = real * old - imag * memory[at + 2];
    memory[at + 2] = real * memory[at + 2] + imag * old;
  }
}

export function inverse(matrix: ComplexMatrix, progress?: Progress): ComplexMatrix | undefined {
  const identity = Array.from({ length: matrix.size }, (_, m) =>
    new Float64Array(2 * matrix.size).fill(1, 2 * m, 2 * m + 1),
  );
  const rows = solve(matrix, identity, progress);
  return rows && matrixOfRows(rows);
}

export function rowsOf({ size, real, imag }: ComplexMatrix): Rows {
  return Array.from({ length: size }, (_, m) => {
    const row = new Float64Array(2 * size);
    for (let n = 0; n < size; n++) {
      row[2 * n] = real[m * size + n];
      row[2 * n + 1] = imag[m * size + n];
    }
    return row;
  });
}

export function matrixOfRows(rows: Rows): ComplexMatrix {
  const matrix = zeroMatrix(rows.length);
  rows.forEach((row, m) => {
    for (let n = 0, at = m * rows.length; n < rows.length; n++, at++) {
      matrix.real[at] = row[2 * n];
      matrix.imag[at] = row[2 * n + 1];
    }
  });
  return matrix;
}
