import { type ComplexMatrix, zeroMatrix } from '../matrix';
import { ignoreProgress, portion, type Progress } from '../progress';
import { fillLowerGram } from './gram';
import { pivotedCholesky } from './pivotedCholesky';
import { factorSpectrum } from './spectrum';
import { type WorkMeter, workMeter } from './workMeter';

/** The work of moving an entry against the grain of memory. */
const TRANSPOSE_WORK = 30;

/** The Hermitian positive semidefinite S with S · S = matrix. The matrix may be singular. */
export function hermitianSquareRoot(
  matrix: ComplexMatrix,
  progress: Progress = ignoreProgress,
): ComplexMatrix {
  const { size } = matrix;
  const { columns, order, scale } = pivotedCholesky(matrix, portion(progress, 0, 0.05));
  const rank = columns.length;
  // Finding the eigenvectors takes about 4 · size · rank², and the product size² · rank / 2.
  const split = 0.05 + (0.95 * 8 * rank) / (8 * rank + size);
  const spectrum = factorSpectrum(columns, { orthogonalise: true }, portion(progress, 0.05, split));
  const spend = workMeter(
    portion(progress, split, 1),
    (size ** 2 * rank) / 2 + TRANSPOSE_WORK * size * (rank + size / 2),
  );

  // S = B Bᴴ, where B's columns are the eigenvectors times λ^¼; ours have length λ^½.
  const weights = spectrum.map((value) => (value > 0 ? scale ** 0.25 / value ** 0.25 : 0));
  const rows = order.map(() => new Float64Array(2 * rank));
  order.forEach((row, m) => {
    for (let k = 0; k < rank; k++) {
      rows[row][2 * k] = weights[k] * columns[k][2 * m];
      rows[row][2 * k + 1] = weights[k] * columns[k][2 * m + 1];
    }
    spend(TRANSPOSE_WORK * rank);
  });
  const root = zeroMatrix(size);
  fillLowerGram(root, rows, 'full', spend);
  mirrorLowerTriangle(root, spend);
  return root;
}

function mirrorLowerTriangle({ size, real, imag }: ComplexMatrix, spend: WorkMeter): void {
  for (let m = 0; m < size; m++) {
    for (let n = m + 1; n < size; n++) {
      real[m * size + n] = real[n * size + m];
      imag[m * size + n] = 0 - imag[n * size + m];
    }
    spend(TRANSPOSE_WORK * (size - m));
  }
}
