import type { Rows } from './linearSystem';
import { zeroMatrix, type ComplexMatrix } from './matrix';
import { ignoreProgress, type Progress } from './progress';

/** X Xᴴ, both triangles. */
export function gramOfRows(rows: Rows, progress: Progress = ignoreProgress): ComplexMatrix {
  const gram = zeroMatrix(rows.length);
  const { size, real, imag } = gram;
  rows.forEach((row, m) => {
    progress((m / size) ** 2);
    for (let n = 0; n <= m; n++) {
      const other = rows[n];
      let [sumReal, sumImag] = [0, 0];
      for (let at = 0; at < row.length; at += 2) {
        sumReal += row[at] * other[at] + row[at + 1] * other[at + 1];
        sumImag += row[at + 1] * other[at] - row[at] * other[at + 1];
      }
      real[n * size + m] = real[m * size + n] = sumReal;
      imag[n * size + m] = 0 - sumImag;
      imag[m * size + n] = sumImag;
    }
  });
  return gram;
}
