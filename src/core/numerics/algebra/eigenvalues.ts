import type { ComplexMatrix } from '../matrix';
import { ignoreProgress, portion, type Progress } from '../progress';
import { pivotedCholesky, RANK_TOLERANCE } from './pivotedCholesky';
import { factorSpectrum, hermitianSpectrum } from './spectrum';

/** Up to this size the factor costs too little to give up on. */
const ALWAYS_FACTORED = 128;

/** All eigenvalues of a Hermitian positive semidefinite matrix, falling. Those lost in rounding are 0. */
export function eigenvalues(matrix: ComplexMatrix, progress: Progress = ignoreProgress): Float64Array {
  const { size } = matrix;
  // A factor of low rank shrinks the problem. One of high rank would only add to the work.
  const mostColumns = size <= ALWAYS_FACTORED ? size : Math.ceil(size / 2);
  const { columns, scale } = pivotedCholesky(matrix, portion(progress, 0, 0.15), mostColumns);
  const rest = portion(progress, 0.15, 1);
  const spectrum =
    columns.length === mostColumns && mostColumns < size
      ? withoutNoise(hermitianSpectrum(matrix, scale, [], rest))
      : factorSpectrum(columns, { orthogonalise: false }, rest);
  const values = new Float64Array(size);
  values.set(spectrum.map((value) => value * scale));
  return values.sort().reverse();
}

/** Drops what the factor would have left out. */
function withoutNoise(spectrum: Float64Array): Float64Array {
  return spectrum.map((value) => (value > RANK_TOLERANCE ? value : 0));
}
