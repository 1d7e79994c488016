import { withWorkspace } from '../kernel/workspace';
import { type ComplexMatrix, zeroMatrix } from '../matrix';
import { portion, type Progress } from '../progress';
import type { ComplexVector } from './complexVector';
import { Followers } from './followers';
import { fillLowerGram } from './gram';
import { reductionLength, reductionWork, tridiagonalise } from './householder';
import { diagonalise, ROTATION_WORK } from './implicitQl';
import { workMeter } from './workMeter';

/** QL takes about this many rotations, times the size squared. */
const ROTATIONS = 1.1;

function spectrumWork(size: number, followerEntries: number): number {
  const rotation = ROTATION_WORK + 2 * followerEntries;
  return reductionWork(size) + size ** 2 * (followerEntries + ROTATIONS * rotation);
}

/**
 * The eigenvalues, unsorted, of matrix / scale, which is Hermitian and held in its lower triangle.
 * `vectors`, one for each row or none, are mixed by the U that makes U · matrix · Uᴴ diagonal.
 */
export function hermitianSpectrum(
  matrix: ComplexMatrix,
  scale: number,
  vectors: ComplexVector[],
  progress: Progress,
): Float64Array {
  const spend = workMeter(progress, spectrumWork(matrix.size, (vectors[0]?.length ?? 0) / 2));
  return withWorkspace((workspace) => {
    const { exports } = workspace;
    const [memory, strips] = workspace.layOut([
      reductionLength(matrix.size),
      vectors.length && Followers.lengthFor(vectors),
    ]);
    const reduction = tridiagonalise(matrix, scale, { exports, memory }, spend);
    const followers = vectors.length > 0 ? new Followers(vectors, exports, strips, spend) : undefined;
    followers?.reflect(reduction);
    diagonalise(reduction, followers, spend);
    followers?.finish();
    const rounding = Number.EPSILON * Math.max(0, ...reduction.diagonal);
    return reduction.diagonal.map((value) => (value > rounding ? value : 0));
  });
}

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
  if (rank === 0) return new Float64Array(0);
  const size = columns[0].length / 2;
  const gramWork = rank ** 2 * (size / 2 - rank / 3);
  const split = gramWork / (gramWork + spectrumWork(rank, orthogonalise ? size : 0));
  const gram = zeroMatrix(rank);
  fillLowerGram(gram, columns, 'triangular', workMeter(portion(progress, 0, split), gramWork));
  return hermitianSpectrum(gram, 1, orthogonalise ? columns : [], portion(progress, split, 1));
}
