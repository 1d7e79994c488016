import type { ComplexMatrix } from '../matrix';

export const TILE = 64;

/** A square of the matrix in the kernel's memory: TILE rows of real parts, then as many of imaginary ones. */
export class Tile {
  /** Made once, since a view costs more than copying a row. */
  private readonly rows: Float64Array[] = [];

  constructor(readonly values: Float64Array) {}

  load({ size, real, imag }: ComplexMatrix, top: number, left: number): void {
    const width = Math.min(TILE, size - left);
    for (let row = 0, at = top * size + left; row < TILE && top + row < size; row++, at += size) {
      this.values.set(real.subarray(at, at + width), row * TILE);
      this.values.set(imag.subarray(at, at + width), (TILE + row) * TILE);
    }
  }

  store({ size, real, imag }: ComplexMatrix, top: number, left: number): void {
    const width = Math.min(TILE, size - left);
    for (let row = 0, at = top * size + left; row < TILE && top + row < size; row++, at += size) {
      real.set(this.row(row, width), at);
      imag.set(this.row(TILE + row, width), at);
    }
  }

  /** For a tile on the diagonal, of which only the lower triangle has been computed. */
  completeHermitian(size: number): void {
    const { values } = this;
    for (let m = 0; m < size; m++) {
      for (let n = 0; n < m; n++) {
        values[n * TILE + m] = values[m * TILE + n];
        values[(TILE + n) * TILE + m] = 0 - values[(TILE + m) * TILE + n];
      }
      values[m * TILE + m] = 1;
      values[(TILE + m) * TILE + m] = 0;
    }
  }

  private row(index: number, width: number): Float64Array {
    if (this.rows[index]?.length !== width)
      this.rows[index] = this.values.subarray(index * TILE, index * TILE + width);
    return this.rows[index];
  }
}
