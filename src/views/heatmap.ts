import { degrees } from '../core/numerics/angles';
import type { Progress } from '../core/numerics/progress';
import { otherMethodMatrix, type Study } from '../document/study';
import { TOP_LEVEL, type HeatmapView, type Window } from './heatmapCells';
import { quantityInfo, type Quantity } from './quantities';

// 4096 elements then make blocks of 16 × 16, whose picks fit a byte.
const MAX_CELLS = 256;

export function heatmapOf(
  study: Study,
  wanted: Quantity,
  zoom: Window | undefined,
  progress: Progress,
): HeatmapView {
  const { size, real, imag } = study.matrix;
  const other = wanted === 'error' ? otherMethodMatrix(study, progress) : undefined;
  const quantity = wanted === 'error' && !other ? 'magnitude' : wanted;
  const fits = zoom && zoom.rows[0] < size && zoom.columns[0] < size;
  const clip = ([first, last]: [number, number] = [0, size]): [number, number] => [
    first,
    Math.min(last, size - 1),
  ];
  const window = { rows: clip(fits ? zoom.rows : undefined), columns: clip(fits ? zoom.columns : undefined) };
  const [[top, bottom], [left, right]] = [window.rows, window.columns];
  const block = Math.ceil((Math.max(bottom - top, right - left) + 1) / MAX_CELLS);
  const [rows, columns] = [Math.ceil((bottom - top + 1) / block), Math.ceil((right - left + 1) / block)];
  const values = new Float32Array(rows * columns);
  const picks = new Uint8Array(values.length);
  const over = new Uint8Array(values.length);
  const limit = study.threshold < 1 ? study.threshold ** 2 : Infinity;
  let largest = 0;

  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      const [firstM, firstN] = [top + row * block, left + column * block];
      let worst = -1;
      let at = firstM * size + firstN;
      for (let m = firstM; m < firstM + block && m <= bottom; m++) {
        for (let n = firstN; n < firstN + block && n <= right; n++) {
          if (m === n) continue;
          const i = m * size + n;
          const squared = real[i] * real[i] + imag[i] * imag[i];
          if (squared > limit) over[cell] = 1;
          const badness = other ? (real[i] - other.real[i]) ** 2 + (imag[i] - other.imag[i]) ** 2 : squared;
          if (badness <= worst) continue;
          worst = badness;
          at = i;
          picks[cell] = (m - firstM) * block + n - firstN;
        }
      }
      // The diagonal reads as 1 however it is pooled, unless its block has a bad pair to show.
      if (firstM === firstN && !over[cell] && !other) [at, picks[cell]] = [firstM * size + firstN, 0];
      values[cell] = other ? Math.sqrt(Math.max(0, worst)) : quantityOf(quantity, real[at], imag[at]);
      largest = Math.max(largest, values[cell]);
    }
  }
  const range = quantityInfo(quantity).range ?? [0, Math.max(0.05, Math.ceil(largest * 20) / 20)];
  const levels = new Uint16Array(values.length);
  const perUnit = TOP_LEVEL / (range[1] - range[0]);
  for (let cell = 0; cell < values.length; cell++)
    levels[cell] = Math.round((values[cell] - range[0]) * perUnit);
  return { quantity, range, size, window, block, rows, columns, levels, picks, over };
}

function quantityOf(quantity: Quantity, real: number, imag: number): number {
  switch (quantity) {
    case 'real':
      return real;
    case 'imag':
      return imag;
    case 'phase':
      return degrees(Math.atan2(imag, real));
    case 'ecc':
      return real * real + imag * imag;
    default:
      return Math.sqrt(real * real + imag * imag);
  }
}
