import type { ComplexMatrix } from '../matrix';
import { ignoreProgress, portion, type Progress } from '../progress';
import { factorSpectrum } from './factorSpectrum';
import { pivotedCholesky } from './pivotedCholesky';

/** All eigenvalues of a Hermitian positive semidefinite matrix, falling. Those lost in rounding are 0. */
export function eigenvalues(matrix: ComplexMatrix, progress: Progress = ignoreProgress): Float64Array {
  const { columns, scale } = pivotedCholesky(matrix, portion(progress, 0, 0.2));
  const spectrum = factorSpectrum(columns, { orthogonalise: false }, portion(progress, 0.2, 1));
  const values = new Float64Array(matrix.size);
  values.set(spectrum.map((value) => value * scale));
  return values.sort().reverse();
}
