import { TWO_PI } from '../../../numerics/angles';

/** Eθ real, Eθ imaginary, Eφ real, Eφ imaginary. */
export const PARTS = 4;

/**
 * A far field in even steps, with the zenith running on to 2π: (−θ, φ) holds the field at (θ, φ + π),
 * negated. A smooth field is then periodic along both axes.
 */
export interface DoubledSphere {
  rows: number;
  columns: number;
  /** The zenith of row 0: 0, or half a step. */
  firstZenith: number;
  firstAzimuth: number;
  /** PARTS values for each sample, row by row. NaN where the field is not known. */
  values: Float64Array;
}

export const modulo = (index: number, count: number): number => ((index % count) + count) % count;

export function zenithOfRow({ rows, firstZenith }: Omit<DoubledSphere, 'values'>, row: number): number {
  return firstZenith + (TWO_PI * row) / rows;
}

export function powerAt(values: Float64Array, sample: number): number {
  const at = PARTS * sample;
  return values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2 + values[at + 3] ** 2;
}

/** Visits each closed line of samples, first those along the azimuth. `at` gives where a sample's values start. */
export function eachLine(
  { rows, columns }: DoubledSphere,
  visit: (length: number, at: (index: number) => number) => void,
): void {
  for (let row = 0; row < rows; row++)
    visit(columns, (column) => PARTS * (row * columns + modulo(column, columns)));
  for (let column = 0; column < columns; column++)
    visit(rows, (row) => PARTS * (modulo(row, rows) * columns + column));
}
