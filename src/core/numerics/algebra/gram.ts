import type { ComplexMatrix } from '../matrix';
import type { ComplexVector } from './complexVector';
import type { WorkMeter } from './workMeter';

/**
 * Fills the lower triangle of `gram` with Σₖ vectors[m][k] · conj(vectors[n][k]); the rest is scratch.
 * `triangular` promises that vector m is zero before entry m.
 */
export function fillLowerGram(
  gram: ComplexMatrix,
  vectors: ComplexVector[],
  shape: 'full' | 'triangular',
  spend: WorkMeter,
): void {
  const { size, real, imag } = gram;
  // Blocks of 2 × 2 halve the loads. At an odd size the last row pairs with itself.
  for (let m = 0; m < size; m += 2) {
    const nextM = Math.min(m + 1, size - 1);
    const a = vectors[m];
    const b = vectors[nextM];
    const start = shape === 'triangular' ? 2 * m : 0;
    for (let n = 0; n <= m; n += 2) {
      const nextN = Math.min(n + 1, size - 1);
      const c = vectors[n];
      const d = vectors[nextN];
      let acReal = 0;
      let acImag = 0;
      let adReal = 0;
      let adImag = 0;
      let bcReal = 0;
      let bcImag = 0;
      let bdReal = 0;
      let bdImag = 0;
      for (let at = start; at < a.length; at += 2) {
        const aReal = a[at];
        const aImag = a[at + 1];
        const bReal = b[at];
        const bImag = b[at + 1];
        const cReal = c[at];
        const cImag = c[at + 1];
        acReal += aReal * cReal + aImag * cImag;
        acImag += aImag * cReal - aReal * cImag;
        bcReal += bReal * cReal + bImag * cImag;
        bcImag += bImag * cReal - bReal * cImag;
        const dReal = d[at];
        const dImag = d[at + 1];
        adReal += aReal * dReal + aImag * dImag;
        adImag += aImag * dReal - aReal * dImag;
        bdReal += bReal * dReal + bImag * dImag;
        bdImag += bImag * dReal - bReal * dImag;
      }
      real[m * size + n] = acReal;
      imag[m * size + n] = acImag;
      real[m * size + nextN] = adReal;
      imag[m * size + nextN] = adImag;
      real[nextM * size + n] = bcReal;
      imag[nextM * size + n] = bcImag;
      real[nextM * size + nextN] = bdReal;
      imag[nextM * size + nextN] = bdImag;
      spend(2 * (a.length - start));
    }
  }
}
