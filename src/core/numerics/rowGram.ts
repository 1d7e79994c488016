import { fillLowerGram } from './algebra/gram';
import { workMeter } from './algebra/workMeter';
import type { Rows } from './linearSystem';
import { zeroMatrix, type ComplexMatrix } from './matrix';
import { ignoreProgress, type Progress } from './progress';

/** X Xᴴ, both triangles. */
export function gramOfRows(rows: Rows, progress: Progress = ignoreProgress): ComplexMatrix {
  const gram = zeroMatrix(rows.length);
  const { size, real, imag } = gram;
  fillLowerGram(gram, rows, 'full', workMeter(progress, (size * size * rows[0].length) / 4));
  for (let m = 0; m < size; m++) {
    for (let n = 0; n < m; n++) {
      real[n * size + m] = real[m * size + n];
      imag[n * size + m] = 0 - imag[m * size + n];
    }
  }
  return gram;
}
