import type { ComplexMatrix } from '../matrix';
import { addMultiple, type ComplexVector, multiply } from './complexVector';
import type { WorkMeter } from './workMeter';

/** Real and symmetric. `offDiagonal[k]` joins k and k + 1; its last entry is 0. */
export interface Tridiagonal {
  diagonal: Float64Array;
  offDiagonal: Float64Array;
}

/** I − v vᴴ, which turns a column into `norm` · phase in its last place. */
interface Reflection {
  v: ComplexVector;
  norm: number;
  phaseReal: number;
  phaseImag: number;
}

/** Far below the rounding of a matrix of order 1, and far above where squares underflow. */
const NEGLIGIBLE = 1e-50;

/**
 * Reduces a Hermitian matrix of order 1, held in its lower triangle, to U · matrix · Uᴴ, and destroys it.
 * `followers`, one for each row or none, are mixed by the same U.
 */
export function tridiagonalise(
  matrix: ComplexMatrix,
  followers: ComplexVector[],
  spend: WorkMeter,
): Tridiagonal {
  const { size, real } = matrix;
  const offDiagonal = new Float64Array(size);
  // The running phase that makes the off-diagonal real.
  const turn = Float64Array.of(1, 0);
  for (let row = size - 1; row > 0; row--) {
    const reflection = reflectionForRow(matrix, row);
    if (!reflection) continue;
    offDiagonal[row - 1] = reflection.norm;
    reflectBothSides(matrix, reflection.v, spend);
    if (followers.length === 0) continue;
    reflectVectors(followers.slice(0, row), reflection.v, spend);
    multiply(turn, reflection.phaseReal, -reflection.phaseImag);
    multiply(turn, 1 / Math.hypot(turn[0], turn[1]), 0);
    multiply(followers[row - 1], turn[0], turn[1]);
  }
  return { diagonal: offDiagonal.map((_, m) => real[m * size + m]), offDiagonal };
}

function reflectionForRow({ size, real, imag }: ComplexMatrix, row: number): Reflection | undefined {
  const v = new Float64Array(2 * row);
  for (let n = 0; n < row; n++) {
    v[2 * n] = real[row * size + n];
    v[2 * n + 1] = -imag[row * size + n];
  }
  const norm = Math.sqrt(v.reduce((total, part) => total + part * part, 0));
  if (norm < NEGLIGIBLE) return undefined;
  const last = v.length - 2;
  const magnitude = Math.hypot(v[last], v[last + 1]);
  const [cosine, sine] =
    magnitude > NEGLIGIBLE ** 2 ? [v[last] / magnitude, v[last + 1] / magnitude] : [1, 0];
  v[last] += cosine * norm;
  v[last + 1] += sine * norm;
  multiply(v, 1 / Math.sqrt(norm * (norm + magnitude)), 0);
  return { v, norm, phaseReal: -cosine, phaseImag: -sine };
}

/** On the leading block, (I − v vᴴ) A (I − v vᴴ) = A − v qᴴ − q vᴴ with q = A v − (vᴴ A v / 2) v. */
function reflectBothSides(matrix: ComplexMatrix, v: ComplexVector, spend: WorkMeter): void {
  const { size, real, imag } = matrix;
  const q = leadingBlockTimes(matrix, v, spend);
  addMultiple(q, v, -v.reduce((total, part, at) => total + part * q[at], 0) / 2, 0);
  for (let m = 0; 2 * m < v.length; m++) {
    const vReal = v[2 * m];
    const vImag = v[2 * m + 1];
    const qReal = q[2 * m];
    const qImag = q[2 * m + 1];
    for (let at = m * size, n = 0; n <= 2 * m; at++, n += 2) {
      real[at] -= vReal * q[n] + vImag * q[n + 1] + qReal * v[n] + qImag * v[n + 1];
      imag[at] -= vImag * q[n] - vReal * q[n + 1] + qImag * v[n] - qReal * v[n + 1];
    }
    spend(2 * m);
  }
}

function leadingBlockTimes(
  { size, real, imag }: ComplexMatrix,
  v: ComplexVector,
  spend: WorkMeter,
): ComplexVector {
  const product = new Float64Array(v.length);
  for (let m = 0; 2 * m < v.length; m++) {
    const vReal = v[2 * m];
    const vImag = v[2 * m + 1];
    let sumReal = real[m * size + m] * vReal;
    let sumImag = real[m * size + m] * vImag;
    for (let at = m * size, n = 0; n < 2 * m; at++, n += 2) {
      const entryReal = real[at];
      const entryImag = imag[at];
      sumReal += entryReal * v[n] - entryImag * v[n + 1];
      sumImag += entryReal * v[n + 1] + entryImag * v[n];
      product[n] += entryReal * vReal + entryImag * vImag;
      product[n + 1] += entryReal * vImag - entryImag * vReal;
    }
    product[2 * m] = sumReal;
    product[2 * m + 1] = sumImag;
    spend(2 * m);
  }
  return product;
}

function reflectVectors(vectors: ComplexVector[], v: ComplexVector, spend: WorkMeter): void {
  const projection = new Float64Array(vectors[0].length);
  vectors.forEach((vector, m) => {
    addMultiple(projection, vector, v[2 * m], -v[2 * m + 1]);
    spend(vector.length / 2);
  });
  vectors.forEach((vector, m) => {
    addMultiple(vector, projection, -v[2 * m], -v[2 * m + 1]);
    spend(vector.length / 2);
  });
}
