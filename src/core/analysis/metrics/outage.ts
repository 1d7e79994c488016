import { sum } from 'd3-array';
import { ignoreProgress, type Progress } from '../../numerics/progress';
import { geometricBisection } from '../../numerics/scalarSearch';
import { descentIntegral } from './descentPath';
import type { SnrDistribution } from './outageCurves';

/**
 * P(Σ λₖ |gₖ|² < level) for independent unit Rayleigh gains: the outage of maximal-ratio combining.
 * It inverts the Laplace transform 1 / (s Π(1 + λₖ s)), since partial fractions fail at close `powers` λₖ.
 */
export function outageProbability(powers: Float64Array, level: number): number {
  // In units of the level, the integrand is exp(s) / (s Π(1 + λₖ s)).
  const relative = powers.map((power) => power / level);
  const saddle = findSaddle(relative);
  const weights = new Float64Array(powers.length + 1).fill(1 / saddle);
  let logPeak = saddle - Math.log(saddle);
  for (let k = 0; k < relative.length; k++) {
    weights[k] = relative[k] / (1 + relative[k] * saddle);
    logPeak -= Math.log1p(relative[k] * saddle);
  }
  return Math.min(1, Math.exp(logPeak) * descentIntegral(weights));
}

/** The level at which `outageProbability` equals `probability`. */
export function outageLevel(
  powers: Float64Array,
  probability: number,
  progress: Progress = ignoreProgress,
): number {
  // The strongest mode alone bounds it from below, and Markov's inequality from above.
  const low = Math.max(...powers) * singleBranchLevel(probability);
  const high = sum(powers) / (1 - probability);
  let steps = 0;
  return geometricBisection(low, high, (level) => {
    progress(1 - 0.9 ** steps++);
    return outageProbability(powers, level) < probability;
  });
}

export function singleBranchLevel(probability: number): number {
  return -Math.log1p(-probability);
}

export const rayleighSnr = (powers: Float64Array): SnrDistribution => ({
  below: (level) => outageProbability(powers, level),
  levelAt: (probability, progress) => outageLevel(powers, probability, progress),
});

export const SINGLE_RAYLEIGH: SnrDistribution = {
  below: (level) => -Math.expm1(-level),
  levelAt: singleBranchLevel,
};

/** Solves 1/s + Σ λ / (1 + λ s) = 1. The left side's reciprocal is concave, so Newton's steps on it only rise. */
function findSaddle(powers: Float64Array): number {
  for (let saddle = 1; ;) {
    let total = 1 / saddle;
    let squares = total * total;
    for (let k = 0; k < powers.length; k++) {
      const weight = powers[k] / (1 + powers[k] * saddle);
      total += weight;
      squares += weight * weight;
    }
    const step = (total * (total - 1)) / squares;
    saddle += step;
    if (!(step > 1e-9 * saddle)) return saddle;
  }
}
