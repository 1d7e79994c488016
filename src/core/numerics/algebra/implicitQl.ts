import { type ComplexVector, rotate } from './complexVector';
import type { Tridiagonal } from './householder';
import type { WorkMeter } from './workMeter';

/** An eigenvalue usually needs two. */
const MAX_SWEEPS = 100;

/** The work of finding one rotation. */
export const ROTATION_WORK = 10;

/**
 * Leaves the eigenvalues, unsorted, on the diagonal: QL with implicit Wilkinson shifts.
 * `followers`, one for each row or none, take the same rotations.
 */
export function diagonalise(matrix: Tridiagonal, followers: ComplexVector[], spend: WorkMeter): void {
  const { diagonal, offDiagonal } = matrix;
  const negligible = (Number.EPSILON / 4) * Math.max(0, ...diagonal);
  for (let first = 0; first < diagonal.length; first++) {
    for (let sweeps = 0; Math.abs(offDiagonal[first]) > negligible; sweeps++) {
      if (sweeps === MAX_SWEEPS) throw new Error('The eigenvalues did not converge.');
      let last = first + 1;
      while (Math.abs(offDiagonal[last]) > negligible) last++;
      sweep(matrix, first, last, followers, spend);
    }
  }
}

/** Chases the bulge from `last` up to `first`, in a block with no zero off the diagonal. */
function sweep(
  { diagonal, offDiagonal }: Tridiagonal,
  first: number,
  last: number,
  followers: ComplexVector[],
  spend: WorkMeter,
): void {
  const gap = (diagonal[first + 1] - diagonal[first]) / (2 * offDiagonal[first]);
  const shift = diagonal[first] - offDiagonal[first] / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, 1));
  const work = ROTATION_WORK + (followers[0]?.length ?? 0) / 2;
  let lead = diagonal[last] - shift;
  let sine = 1;
  let cosine = 1;
  let moved = 0;
  for (let k = last - 1; k >= first; k--) {
    const bulge = sine * offDiagonal[k];
    const coupling = cosine * offDiagonal[k];
    const length = Math.hypot(bulge, lead);
    offDiagonal[k + 1] = length;
    sine = length > 0 ? bulge / length : 0;
    cosine = length > 0 ? lead / length : 1;
    const lower = diagonal[k + 1] - moved;
    const mixed = (diagonal[k] - lower) * sine + 2 * cosine * coupling;
    moved = sine * mixed;
    diagonal[k + 1] = lower + moved;
    lead = cosine * mixed - coupling;
    if (followers.length > 0) rotate(followers[k], followers[k + 1], cosine, sine);
    spend(work);
  }
  diagonal[first] -= moved;
  offDiagonal[first] = lead;
  offDiagonal[last] = 0;
}
