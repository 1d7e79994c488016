import type { WorkMeter } from '../../numerics/algebra/workMeter';
import type { ComplexMatrix } from '../../numerics/matrix';

/** ln det(I + A) by Cholesky, for a positive semidefinite A held in its lower triangle. Destroys A. */
export function logDeterminantPlusIdentity({ size, real, imag }: ComplexMatrix, spend: WorkMeter): number {
  let total = 0;
  for (let m = 0; m < size; m++) {
    const row = m * size;
    // The pivot less 1, kept apart so that a low SNR is not rounded away.
    let excess = real[row + m];
    for (let n = 0; n < m; n++) {
      const earlier = n * size;
      let sumReal = real[row + n];
      let sumImag = imag[row + n];
      for (let k = 0; k < n; k++) {
        sumReal -= real[row + k] * real[earlier + k] + imag[row + k] * imag[earlier + k];
        sumImag -= imag[row + k] * real[earlier + k] - real[row + k] * imag[earlier + k];
      }
      real[row + n] = sumReal / real[earlier + n];
      imag[row + n] = sumImag / real[earlier + n];
      excess -= real[row + n] ** 2 + imag[row + n] ** 2;
      spend(n);
    }
    excess = Math.max(0, excess);
    real[row + m] = Math.sqrt(1 + excess);
    total += Math.log1p(excess);
  }
  return total;
}
