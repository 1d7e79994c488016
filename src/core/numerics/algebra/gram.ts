import { BLOCK_COLUMNS, withKernel } from '../kernel/kernel';
import type { ComplexMatrix } from '../matrix';
import type { ComplexVector } from './complexVector';
import type { WorkMeter } from './workMeter';

type Shape = 'full' | 'triangular';

/** Below this many vectors, packing them for the kernel costs more than it saves. */
const FEWEST_FOR_KERNEL = 24;

/**
 * Fills the lower triangle of `gram` with Σₖ vectors[m][k] · conj(vectors[n][k]); the rest is scratch.
 * `triangular` promises that vector m is zero before entry m.
 */
export function fillLowerGram(
  gram: ComplexMatrix,
  vectors: ComplexVector[],
  shape: Shape,
  spend: WorkMeter,
): void {
  (gram.size < FEWEST_FOR_KERNEL ? sumPlainly : sumInKernel)(gram, vectors, shape, spend);
}

function sumInKernel(gram: ComplexMatrix, vectors: ComplexVector[], shape: Shape, spend: WorkMeter): void {
  const { size } = gram;
  const entries = vectors[0].length / 2;
  gram.real.fill(0);
  gram.imag.fill(0);
  withKernel(size, 0, (kernel) => {
    for (let first = 0; first < entries; first += BLOCK_COLUMNS) {
      const columns = Math.min(BLOCK_COLUMNS, entries - first);
      const rows = shape === 'triangular' ? Math.min(size, first + columns) : size;
      let reported = 0;
      const report = (done: number): void => {
        spend(((done - reported) * rows * rows * columns) / 2);
        reported = done;
      };
      kernel.pack(vectors, first, columns);
      kernel.addFormed(gram, { columns, rows, isFirst: false, isLast: false }, report);
      report(1);
    }
  });
  // Three real products in place of four leave rounding here.
  for (let m = 0; m < size; m++) gram.imag[m * size + m] = 0;
}

function sumPlainly(gram: ComplexMatrix, vectors: ComplexVector[], shape: Shape, spend: WorkMeter): void {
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
