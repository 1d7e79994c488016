import { zeroMatrix } from '../matrix';
import type { Progress } from '../progress';
import type { ComplexVector } from './complexVector';
import { fillLowerGram } from './gram';
import { tridiagonalise } from './householder';
import { diagonalise, ROTATION_WORK } from './implicitQl';
import { workMeter } from './workMeter';

/**
 * The eigenvalues of L Lᴴ that belong to its range, unsorted, from the small matrix Lᴴ L.
 * With `orthogonalise`, each column of L becomes an eigenvector times the root of its eigenvalue.
 */
export function factorSpectrum(
  columns: ComplexVector[],
  { orthogonalise }: { orthogonalise: boolean },
  progress: Progress,
): Float64Array {
  const rank = columns.length;
  const size = (columns[0]?.length ?? 0) / 2;
  const followers = orthogonalise ? columns : [];
  const spend = workMeter(
    progress,
    rank ** 2 * (size / 2 + rank / 3 + ROTATION_WORK + (orthogonalise ? 2 * size : 0)),
  );

  const gram = zeroMatrix(rank);
  fillLowerGram(gram, columns, 'triangular', spend);
  const tridiagonal = tridiagonalise(gram, followers, spend);
  diagonalise(tridiagonal, followers, spend);
  const rounding = Number.EPSILON * Math.max(0, ...tridiagonal.diagonal);
  return tridiagonal.diagonal.map((value) => (value > rounding ? value : 0));
}
