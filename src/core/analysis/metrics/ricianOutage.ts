import { sum } from 'd3-array';
import { ignoreProgress, type Progress } from '../../numerics/progress';
import { geometricBisection } from '../../numerics/scalarSearch';
import type { SnrDistribution } from './outageCurves';
import type { RicianModes } from './ricianModes';

/** The integrand only falls between the vertical and 45° to its left, so the path leans by half of that. */
const LEAN = Math.PI / 8;
/** The trapezoidal rule then errs by about exp(−2π LEAN / STEP). */
const STEP = 0.1;
const NEGLIGIBLE_TERM = 1e-14;

/** The SNR of maximal-ratio combining, Σ |μₖ + √λₖ gₖ|². */
export function ricianSnr(modes: RicianModes): SnrDistribution {
  const mean = sum(modes.fading) + sum(modes.steady);
  return {
    below: (level) => probabilityBelow(modes, level),
    levelAt(probability: number, progress: Progress = ignoreProgress) {
      // The strongest mode alone, were all of it to fade, bounds it from below, and Markov's inequality from above.
      const low = (mean * probability) / (2 * modes.fading.length);
      let steps = 0;
      return geometricBisection(low, mean / (1 - probability), (level) => {
        progress(1 - 0.9 ** steps++);
        return probabilityBelow(modes, level) < probability;
      });
    },
  };
}

/** Inverts the Laplace transform Π exp(−s |μₖ|² / (1 + s λₖ)) / (1 + s λₖ), over s, through its saddle point. */
function probabilityBelow({ fading, steady }: RicianModes, level: number): number {
  const excess = level - sum(steady, (power, k) => (fading[k] > 0 ? 0 : power));
  if (excess <= 0) return 0;
  const lambda = fading.filter((power) => power > 0).map((power) => power / excess);
  const mu = steady.filter((_, k) => fading[k] > 0).map((power) => power / excess);
  const slopeAt = (s: number): number =>
    lambda.reduce((total, power, k) => total + (power + mu[k] / (1 + s * power)) / (1 + s * power), 1 / s);
  const beyond = 2 * (lambda.length + 1) + Math.sqrt(2 * sum(mu, (power, k) => power / lambda[k] ** 2));
  const saddle = geometricBisection(1, beyond, (s) => slopeAt(s) > 1);
  const logPeak = lambda.reduce(
    (total, power, k) => total - Math.log1p(saddle * power) - (saddle * mu[k]) / (1 + saddle * power),
    saddle - Math.log(saddle),
  );
  if (logPeak < -745) return 0;
  const poles = [...lambda.map((power) => power / (1 + saddle * power)), 1 / saddle];
  const shifts = [...mu.map((power, k) => power / (1 + saddle * lambda[k]) ** 2), 0];
  return Math.min(1, Math.exp(logPeak) * alongHyperbola(poles, shifts));
}

/**
 * (1 / 2πj) ∫ exp ψ(z) dz upwards through 0, for ψ(z) = z − Σ (ln(1 + w z) + b z / (1 + w z)). A fixed path serves
 * here, because with a direct ray the path of steepest descent can run into other saddles.
 */
function alongHyperbola(poles: number[], shifts: number[]): number {
  const width = 1 / Math.sqrt(sum(poles, (w, k) => w * (w + 2 * shifts[k])));
  const [left, up] = [width * Math.sin(LEAN), width * Math.cos(LEAN)];
  let total = up / 2;
  for (let u = STEP, size = 1; size > NEGLIGIBLE_TERM; u += STEP) {
    const [x, y] = [left * (1 - Math.cosh(u)), up * Math.sinh(u)];
    let [real, imag] = [x, y];
    for (let k = 0; k < poles.length; k++) {
      const [factorReal, factorImag] = [1 + poles[k] * x, poles[k] * y];
      const squared = factorReal * factorReal + factorImag * factorImag;
      real -= Math.log(squared) / 2 + (shifts[k] * (x * factorReal + y * factorImag)) / squared;
      imag -= Math.atan2(factorImag, factorReal) + (shifts[k] * y) / squared;
    }
    total += Math.exp(real) * (up * Math.cosh(u) * Math.cos(imag) - left * Math.sinh(u) * Math.sin(imag));
    size = Math.exp(real) * Math.cosh(u);
  }
  return (total * STEP) / Math.PI;
}
