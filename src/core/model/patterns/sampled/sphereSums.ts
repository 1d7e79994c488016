import { TWO_PI } from '../../../numerics/angles';
import { scale, type Vector } from '../../../numerics/vector';
import type { Coverage } from './coverage';
import { powerAt, zenithOfRow, type DoubledSphere } from './doubledSphere';

export interface SphereSums {
  /** The largest |E|² among the samples. */
  peak: number;
  /** ∮ |E|² dΩ / 4π */
  mean: number;
  /** The mean direction of the power: 0 long for an omnidirectional pattern, and 1 for a pencil beam. */
  heading: Vector;
  /** Of the sphere, the part that has a field. */
  covered: number;
}

/** With the Fourier series of |sin θ|, which integrates every harmonic that the rows hold. They sum to 1. */
function exactRowWeights(sphere: DoubledSphere): number[] {
  const { rows } = sphere;
  return Array.from({ length: rows }, (_, row) => {
    let weight = 1;
    for (let k = 2; 2 * k <= rows; k += 2)
      weight -= ((2 * k === rows ? 1 : 2) * Math.cos(k * zenithOfRow(sphere, row))) / (k * k - 1);
    return weight / rows;
  });
}

/** A sample's part of the covered cells around it, each shared out as linear interpolation does. */
function cellWeights(sphere: DoubledSphere, coverage: Coverage): (row: number, column: number) => number {
  const step = TWO_PI / sphere.rows;
  const side = (row: number, way: number): number =>
    (step * Math.abs(Math.sin(zenithOfRow(sphere, row + way / 3)))) / 16;
  return (row, column) =>
    side(row, 1) * (Number(coverage.hasCell(row, column)) + Number(coverage.hasCell(row, column - 1))) +
    side(row, -1) *
      (Number(coverage.hasCell(row - 1, column)) + Number(coverage.hasCell(row - 1, column - 1)));
}

export function sphereSums(sphere: DoubledSphere, coverage: Coverage | undefined): SphereSums {
  const { rows, columns, values, firstAzimuth } = sphere;
  const rowWeights = exactRowWeights(sphere);
  const weightOf = coverage ? cellWeights(sphere, coverage) : (row: number): number => rowWeights[row];
  const [cos, sin] = [Math.cos, Math.sin].map((f) =>
    Float64Array.from({ length: columns }, (_, column) => f(firstAzimuth + (TWO_PI * column) / columns)),
  );
  let [peak, mean, covered, x, y, z] = [0, 0, 0, 0, 0, 0];
  for (let row = 0; row < rows; row++) {
    const [across, up] = [Math.sin(zenithOfRow(sphere, row)), Math.cos(zenithOfRow(sphere, row))];
    for (let column = 0; column < columns; column++) {
      const power = powerAt(values, row * columns + column);
      if (Number.isNaN(power)) continue;
      const weight = weightOf(row, column) / columns;
      if (power > peak) peak = power;
      covered += weight;
      mean += weight * power;
      x += weight * power * across * cos[column];
      y += weight * power * across * sin[column];
      z += weight * power * up;
    }
  }
  return { peak, mean, covered, heading: scale([x, y, z], 1 / (mean || 1)) };
}
