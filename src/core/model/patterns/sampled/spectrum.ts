import { sum } from 'd3-array';
import { transformGrid, type SampleGrid } from '../../../numerics/fourier';
import { powerAt, type DoubledSphere } from './doubledSphere';

/** A field's Fourier series on the doubled sphere. */
export interface Spectrum {
  /** Unscaled. */
  coefficients: SampleGrid;
  /** The share of the power in each harmonic, from 0 to the highest that the grid holds. */
  zenithShares: Float64Array;
  azimuthShares: Float64Array;
}

const TOP_HARMONICS = 0.85;

export function spectrumOf({ rows, columns, values }: DoubledSphere): Spectrum {
  const coefficients = transformGrid({ rows, columns, depth: 2, values }, -1);
  const [zenith, azimuth] = [rows, columns].map((count) => new Float64Array((count >> 1) + 1));
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const power = powerAt(coefficients.values, row * columns + column);
      zenith[Math.min(row, rows - row)] += power;
      azimuth[Math.min(column, columns - column)] += power;
    }
  }
  const total = sum(zenith) || 1;
  const [zenithShares, azimuthShares] = [zenith, azimuth].map((powers) =>
    powers.map((power) => power / total),
  );
  return { coefficients, zenithShares, azimuthShares };
}

/** The harmonic beyond which lies less than `tail` of the power, along either axis. */
export function bandwidthOf({ zenithShares, azimuthShares }: Spectrum, tail: number): number {
  const along = (shares: Float64Array): number => {
    let [last, beyond] = [shares.length - 1, 0];
    while (last > 0 && (beyond += shares[last]) < tail) last--;
    return last;
  };
  return Math.max(along(zenithShares), along(azimuthShares));
}

/** The share of the power in the highest harmonics. Detail finer than the grid folds into them. */
export function aliasedShare({ zenithShares, azimuthShares }: Spectrum): number {
  // Two at least, because a symmetric antenna has only odd ones or only even ones.
  const top = (shares: Float64Array): number =>
    sum(
      shares.subarray(
        Math.max(2, Math.min(shares.length - 2, Math.ceil(TOP_HARMONICS * (shares.length - 1)))),
      ),
    );
  return Math.max(top(zenithShares), top(azimuthShares));
}
