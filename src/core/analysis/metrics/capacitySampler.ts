import { sum } from 'd3-array';
import { randomGamma, randomLcg } from 'd3-random';
import type { ComplexVector } from '../../numerics/algebra/complexVector';
import { fillLowerGram } from '../../numerics/algebra/gram';
import type { WorkMeter } from '../../numerics/algebra/workMeter';
import { zeroMatrix } from '../../numerics/matrix';
import { geometricBisection } from '../../numerics/scalarSearch';
import { logDeterminantPlusIdentity } from './logDeterminant';

/** The work of drawing one Rayleigh gain. */
const DRAW_WORK = 20;

export function isFlat(fallingPowers: Float64Array): boolean {
  return fallingPowers[fallingPowers.length - 1] > fallingPowers[0] * (1 - 1e-9);
}

/** A direct ray adds √(rows[m] · columns[n]) to H(m, n). */
export interface SteadyPowers {
  rows: Float64Array;
  columns: Float64Array;
}

export function sampleWork(
  rowPowers: Float64Array,
  columnPowers: Float64Array,
  steady?: SteadyPowers,
): number {
  const rows = rowPowers.length;
  const columns = !steady && isFlat(columnPowers) ? rows : columnPowers.length;
  const determinants = steady ? 2 : 1;
  return rows * columns * (DRAW_WORK + (determinants * rows) / 2) + (determinants * rows ** 3) / 6;
}

/**
 * Draws unbiased estimates of E log₂ det(I + H Hᴴ), where H(m, n) is Rayleigh with mean power
 * rowPowers[m] · columnPowers[n]. The rows must be the shorter side.
 */
export function capacitySampler(
  rowPowers: Float64Array,
  columnPowers: Float64Array,
  seed: number,
  spend: WorkMeter,
  steady?: SteadyPowers,
): () => number {
  const random = randomLcg(seed);
  const rows = rowPowers.length;
  const columns = columnPowers.length;
  const [rowSlopes, columnSlopes] = sensitivities(rowPowers, columnPowers);
  // The ray fills its modes, so their fading counts for less.
  steady?.rows.forEach(
    (power, m) =>
      (rowSlopes[m] /= 1 + (power * sum(steady.columns)) / (1 + rowPowers[m] * sum(columnPowers)) / rows),
  );
  // Bartlett's decomposition: equal columns fold into a triangle, whose diagonal holds the rest of each row.
  const folded = !steady && isFlat(columnPowers);
  const gamma = randomGamma.source(random);
  const restOfRow = Array.from(rowPowers, (_, m) => gamma(columns - m));
  const channel = Array.from(rowPowers, () => new Float64Array(2 * (folded ? rows : columns)));
  const gram = zeroMatrix(rows);
  const logDeterminant = (): number => {
    fillLowerGram(gram, channel, 'full', spend);
    return logDeterminantPlusIdentity(gram, spend);
  };
  const afterAdding = (ray: SteadyPowers, times: number): number => {
    channel.forEach((row, m) =>
      ray.columns.forEach((power, n) => (row[2 * n] += times * Math.sqrt(ray.rows[m] * power))),
    );
    return logDeterminant();
  };
  return () => {
    // The part of the result that is linear in the fading powers: its mean is 0, and it is most of the scatter.
    let control = 0;
    for (let m = 0; m < rows; m++) {
      const drawn = folded ? m : columns;
      for (let n = 0; n < drawn; n++) {
        const fading = drawRayleigh(channel[m], n, rowPowers[m] * columnPowers[n], random);
        control += rowSlopes[m] * columnSlopes[n] * (fading - 1);
      }
      if (folded) {
        const fading = restOfRow[m]();
        channel[m][2 * m] = Math.sqrt(fading * rowPowers[m] * columnPowers[m]);
        control += rowSlopes[m] * columnSlopes[m] * (fading - (columns - m));
      }
      spend((DRAW_WORK * channel[m].length) / 2);
    }
    // The ray with each sign in turn cancels the scatter that is odd in the fading.
    const drawn = steady ? (afterAdding(steady, 1) + afterAdding(steady, -2)) / 2 : logDeterminant();
    return (drawn - control) / Math.LN2;
  };
}

/** Draws entry n of `row` by Marsaglia's polar method, and returns its power over the mean. */
function drawRayleigh(row: ComplexVector, n: number, meanPower: number, random: () => number): number {
  for (;;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    const radiusSquared = x * x + y * y;
    if (radiusSquared >= 1 || radiusSquared === 0) continue;
    const fading = -Math.log(radiusSquared);
    const amplitude = Math.sqrt((fading * meanPower) / radiusSquared);
    row[2 * n] = amplitude * x;
    row[2 * n + 1] = amplitude * y;
    return fading;
  }
}

/**
 * In the limit of many antennas, ln det grows with the fading power of entry (m, n) at the rate a[m] · b[n],
 * where a = rowPowers / (1 + rowPowers · Σb) and b likewise. For few antennas that costs variance, never bias.
 */
function sensitivities(rowPowers: Float64Array, columnPowers: Float64Array): [Float64Array, Float64Array] {
  const damped = (powers: Float64Array, load: number): Float64Array =>
    powers.map((power) => power / (1 + power * load));
  const rowSlopesAt = (rowTotal: number): Float64Array =>
    damped(rowPowers, sum(damped(columnPowers, rowTotal)));
  const rowTotal = geometricBisection(
    sum(rowSlopesAt(0)),
    sum(rowPowers),
    (total) => total < sum(rowSlopesAt(total)),
  );
  return [rowSlopesAt(rowTotal), damped(columnPowers, rowTotal)];
}
