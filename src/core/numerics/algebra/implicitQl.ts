import type { Tridiagonal } from './householder';
import type { WorkMeter } from './workMeter';

/** An eigenvalue usually needs two. */
const MAX_SWEEPS = 100;

/** The work of finding one rotation. */
export const ROTATION_WORK = 40;

/** Hears of each rotation. Those of a sweep join k and k + 1, for k from `last` − 1 down to `first`. */
export interface RotationLog {
  startSweep(first: number, last: number): void;
  rotate(cosine: number, sine: number): void;
}

/** Leaves the eigenvalues, unsorted, on the diagonal: QL with implicit Wilkinson shifts. */
export function diagonalise(matrix: Tridiagonal, log: RotationLog | undefined, spend: WorkMeter): void {
  const { diagonal, offDiagonal } = matrix;
  // Any less, and a shift could round back to the diagonal entry and stall the sweeps.
  const negligible = Number.EPSILON * Math.max(0, ...diagonal);
  for (let first = 0; first < diagonal.length; first++) {
    for (let sweeps = 0; Math.abs(offDiagonal[first]) > negligible; sweeps++) {
      if (sweeps === MAX_SWEEPS) throw new Error('The eigenvalues did not converge.');
      let last = first + 1;
      while (Math.abs(offDiagonal[last]) > negligible) last++;
      log?.startSweep(first, last);
      sweep(matrix, first, last, log);
      spend(ROTATION_WORK * (last - first));
    }
  }
}

/** Chases the bulge from `last` up to `first`, in a block with no zero off the diagonal. */
function sweep(
  { diagonal, offDiagonal }: Tridiagonal,
  first: number,
  last: number,
  log: RotationLog | undefined,
): void {
  const gap = (diagonal[first + 1] - diagonal[first]) / (2 * offDiagonal[first]);
  const shift = diagonal[first] - offDiagonal[first] / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, 1));
  let lead = diagonal[last] - shift;
  let sine = 1;
  let cosine = 1;
  let moved = 0;
  for (let k = last - 1; k >= first; k--) {
    const bulge = sine * offDiagonal[k];
    const coupling = cosine * offDiagonal[k];
    const squares = bulge * bulge + lead * lead;
    // Math.hypot is slow, and is needed only where squares underflow.
    const length = squares > 1e-280 ? Math.sqrt(squares) : Math.hypot(bulge, lead);
    offDiagonal[k + 1] = length;
    sine = length > 0 ? bulge / length : 0;
    cosine = length > 0 ? lead / length : 1;
    const lower = diagonal[k + 1] - moved;
    const mixed = (diagonal[k] - lower) * sine + 2 * cosine * coupling;
    moved = sine * mixed;
    diagonal[k + 1] = lower + moved;
    lead = cosine * mixed - coupling;
    log?.rotate(cosine, sine);
  }
  diagonal[first] -= moved;
  offDiagonal[first] = lead;
  offDiagonal[last] = 0;
}
