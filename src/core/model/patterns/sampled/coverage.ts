import { TWO_PI } from '../../../numerics/angles';
import type { Breaks } from '../pattern';
import { modulo, PARTS, zenithOfRow, type DoubledSphere } from './doubledSphere';

// In steps. A ray along the very edge, such as the horizon over ground, is inside.
const MARGIN = 1e-7;

/** The part of the sphere that has a field: the cells whose four corners are known. */
export class Coverage {
  readonly breaks: Breaks = { zenith: [], azimuth: [] };
  private readonly grid: Omit<DoubledSphere, 'values'>;
  private readonly cells: Uint8Array;

  constructor({ values, ...grid }: DoubledSphere) {
    const { rows, columns, firstAzimuth } = (this.grid = grid);
    const isKnown = (row: number, column: number): boolean =>
      !Number.isNaN(values[PARTS * ((row % rows) * columns + (column % columns))]);
    this.cells = new Uint8Array(rows * columns).map((_, cell) => {
      const [row, column] = [Math.floor(cell / columns), cell % columns];
      return Number([0, 1].every((down) => isKnown(row + down, column) && isKnown(row + down, column + 1)));
    });
    const [zeniths, azimuths] = [new Set<number>(), new Set<number>()];
    for (let row = 0; row < rows / 2; row++) {
      for (let column = 0; column < columns; column++) {
        if (this.hasCell(row, column) !== this.hasCell(row - 1, column)) zeniths.add(zenithOfRow(grid, row));
        if (this.hasCell(row, column) !== this.hasCell(row, column - 1))
          azimuths.add(firstAzimuth + (TWO_PI * column) / columns);
      }
    }
    this.breaks = { zenith: [...zeniths], azimuth: [...azimuths] };
  }

  hasCell(row: number, column: number): boolean {
    const { rows, columns } = this.grid;
    return this.cells[modulo(row, rows) * columns + modulo(column, columns)] === 1;
  }

  covers(azimuth: number, zenith: number): boolean {
    const { rows, columns, firstZenith, firstAzimuth } = this.grid;
    const row = ((zenith - firstZenith) * rows) / TWO_PI;
    const column = ((azimuth - firstAzimuth) * columns) / TWO_PI;
    for (let corner = 0; corner < 4; corner++) {
      const [down, right] = [corner & 1 ? MARGIN : -MARGIN, corner & 2 ? MARGIN : -MARGIN];
      if (this.hasCell(Math.floor(row + down), Math.floor(column + right))) return true;
    }
    return false;
  }
}
