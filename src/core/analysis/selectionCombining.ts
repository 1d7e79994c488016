import { randomLcg, randomNormal } from 'd3-random';
import { pivotedCholesky } from '../numerics/algebra/pivotedCholesky';
import type { ComplexMatrix } from '../numerics/matrix';
import type { Progress } from '../numerics/progress';
import { gramOfRows } from '../numerics/rowGram';
import { geometricBisection } from '../numerics/scalarSearch';
import { singleBranchLevel } from './metrics/outage';

export const MOST_SELECTED_BRANCHES = 128;

const WORK_BUDGET = 3e7;
const SAMPLES = { fewest: 2000, most: 40_000 };
const BINS_PER_NEPER = 400;
// Fewer samples than this carry too little of the estimate to trust it.
const FEWEST_EFFECTIVE = 20;

/**
 * Of taking the strongest branch in Rayleigh fading, over one branch of mean power. `covariance` has a mean
 * diagonal of 1, and `modes` are its eigenvalues. Exact for two branches, and a seeded estimate for more; null
 * where that would be too slow or too loose.
 */
export function selectionGainDb(
  covariance: ComplexMatrix,
  modes: number[],
  { outage, seed }: { outage: number; seed: number },
  progress: Progress,
): number | null {
  const { size } = covariance;
  if (size > MOST_SELECTED_BRANCHES) return null;
  const estimate =
    size === 2 ? twoBranches(covariance) : sampled(covariance, tiltFor(modes, outage), seed, progress);
  const single = singleBranchLevel(outage);
  const level = geometricBisection(
    single / 2,
    (2 * size) / (1 - outage),
    (at) => estimate(at).probability < outage,
  );
  return estimate(level).isSound ? 10 * Math.log10(level / single) : null;
}

/** The probability that every branch is below the level. */
type Estimate = (level: number) => { probability: number; isSound: boolean };

/** The chance that a sum of `count` unit exponentials is below `level`. */
function gammaBelow(count: number, level: number): number {
  if (level > count + 12 * Math.sqrt(count) + 40) return 1;
  let term = Math.exp(-level);
  for (let k = 1; k <= count; k++) term *= level / k;
  let total = 0;
  for (let k = count + 1; term > 1e-17 * total; k++) {
    total += term;
    term *= level / k;
  }
  return total;
}

/** (1 − e) Σ eⁿ P(n + 1, x₁) P(n + 1, x₂), with e the ECC and each x the level over that branch's unshared power. */
function twoBranches({ real, imag }: ComplexMatrix): Estimate {
  const [first, second] = [real[0], real[3]];
  const ecc = (real[1] ** 2 + imag[1] ** 2) / (first * second);
  return (level) => {
    if (!(ecc < 1 - 1e-5))
      return { probability: -Math.expm1(-level / Math.max(first, second)), isSound: true };
    const [x, y] = [first, second].map((power) => level / power / (1 - ecc));
    let [belowX, belowY, logX, logY] = [-Math.expm1(-x), -Math.expm1(-y), -x, -y];
    let probability = 0;
    for (
      let n = 1, weight = 1 - ecc;
      weight * belowX * belowY > 1e-13 * (1 - ecc) * probability;
      n++, weight *= ecc
    ) {
      probability += weight * belowX * belowY;
      belowX -= Math.exp((logX += Math.log(x / n)));
      belowY -= Math.exp((logY += Math.log(y / n)));
      if (Math.min(belowX, belowY) <= 0) break;
    }
    return { probability, isSound: true };
  };
}

/** The t at which weighing fades by exp(−t ‖h‖²) makes ones as rare as the outage typical. */
function tiltFor(modes: number[], outage: number): number {
  const rarity = (t: number): number =>
    modes.reduce((sum, mode) => sum + Math.log1p(t * mode) - (t * mode) / (1 + t * mode), 0);
  return geometricBisection(1e-9, 1e12, (t) => rarity(t) < -0.7 * Math.log(outage));
}

/**
 * With h = L g, the length of g is integrated exactly and only its direction is drawn, mostly from where the
 * strong modes are weak: g = K⁻ᴴ z, with K Kᴴ = I + t Lᴴ L.
 */
function sampled(covariance: ComplexMatrix, tilt: number, seed: number, progress: Progress): Estimate {
  const { columns, scale } = pivotedCholesky(covariance, () => progress(0));
  const [rank, size] = [columns.length, covariance.size];
  const precision = gramOfRows(columns);
  precision.real.forEach(
    (value, at, real) => (real[at] = tilt * scale * value + Number(at % (rank + 1) === 0)),
  );
  precision.imag.forEach((value, at, imag) => (imag[at] = -tilt * scale * value));
  const factor = pivotedCholesky(precision, () => progress(0));
  const root = factor.columns.map((column) => column.map((part) => part * Math.sqrt(factor.scale)));
  if (root.length < rank) return () => ({ probability: NaN, isSound: false });
  const logDeterminant = root.reduce((sum, column, k) => sum + 2 * Math.log(column[2 * k]), 0);

  const samples = Math.min(
    SAMPLES.most,
    Math.max(SAMPLES.fewest, Math.floor(WORK_BUDGET / (rank * (size + rank + 40)))),
  );
  const normal = randomNormal.source(randomLcg(seed))();
  const [g, h] = [new Float64Array(2 * rank), new Float64Array(2 * size)];
  const bins = new Map<number, { weight: number; squares: number }>();
  for (let sample = 0; sample < samples; sample++) {
    if (sample % 64 === 0) progress(sample / samples);
    let [drawn, length, strongest] = [0, 0, 0];
    h.fill(0);
    for (let k = rank - 1; k >= 0; k--) {
      const [own, mode] = [root[k], columns[factor.order[k]]];
      let [real, imag] = [normal(), normal()];
      drawn += real * real + imag * imag;
      for (let at = 2 * k + 2; at < g.length; at += 2) {
        real -= own[at] * g[at] + own[at + 1] * g[at + 1];
        imag -= own[at] * g[at + 1] - own[at + 1] * g[at];
      }
      g[2 * k] = real /= own[2 * k];
      g[2 * k + 1] = imag /= own[2 * k];
      length += real * real + imag * imag;
      for (let at = 0; at < h.length; at += 2) {
        h[at] += real * mode[at] - imag * mode[at + 1];
        h[at + 1] += real * mode[at + 1] + imag * mode[at];
      }
    }
    for (let at = 0; at < h.length; at += 2) strongest = Math.max(strongest, h[at] ** 2 + h[at + 1] ** 2);
    const weight = Math.exp(rank * Math.log(drawn / length) - logDeterminant);
    const key = Math.round(BINS_PER_NEPER * Math.log((scale * strongest) / length));
    const bin = bins.get(key) ?? bins.set(key, { weight: 0, squares: 0 }).get(key)!;
    bin.weight += weight;
    bin.squares += weight * weight;
  }
  return (level) => {
    let [total, squares] = [0, 0];
    bins.forEach((bin, key) => {
      const below = gammaBelow(rank, level * Math.exp(-key / BINS_PER_NEPER));
      total += bin.weight * below;
      squares += bin.squares * below * below;
    });
    return { probability: total / samples, isSound: total * total >= FEWEST_EFFECTIVE * squares };
  };
}
