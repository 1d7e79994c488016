import { range, sum } from 'd3-array';
import { workMeter } from '../../numerics/algebra/workMeter';
import { ignoreProgress, type Progress } from '../../numerics/progress';

/** How far the singular values are followed beyond their limiting range, √long ± √short. */
const MARGIN = 7;
const RESCALE_ABOVE = 1e100;

/**
 * E log₂ det(I + gain · W Wᴴ) for W of independent unit Rayleigh entries, exactly: Telatar's integral of
 * log₂(1 + gain · x) over the density of the eigenvalues x of W Wᴴ.
 */
export function uncorrelatedCapacity(
  rows: number,
  columns: number,
  gain: number,
  progress: Progress = ignoreProgress,
): number {
  const short = Math.min(rows, columns);
  const long = Math.max(rows, columns);
  const density = eigenvalueDensity(short, long - short);
  // With √x = ln(1 + eᵗ), even steps in t follow both the density's ripples and the logarithm near 0.
  const step = (2 * Math.PI) / (4 * Math.sqrt(short) + 20);
  const lowEdge = Math.sqrt(long) - Math.sqrt(short) - MARGIN;
  const nodes = range(lowEdge > 0 ? lowEdge : -20, Math.sqrt(long) + Math.sqrt(short) + MARGIN, step);
  const spend = workMeter(progress, 2 * nodes.length * short);
  const total = sum(nodes, (t) => {
    spend(2 * short);
    const root = Math.log1p(Math.exp(t));
    return (Math.log1p(gain * root ** 2) * density(root ** 2) * 2 * root) / (1 + Math.exp(-t));
  });
  return (total * step) / Math.LN2;
}

/** The sum of the squares of the first `count` orthonormal Laguerre functions of order `order`. */
function eigenvalueDensity(count: number, order: number): (x: number) => number {
  const logFactorial = sum(range(1, order + 1), (k) => Math.log(k));
  const couplings = Float64Array.from({ length: count + 1 }, (_, k) => Math.sqrt(k * (k + order)));
  return (x) => {
    // The weight stays a logarithm: on its own it underflows where the polynomials overflow.
    let logWeight = order * Math.log(x) - x - logFactorial;
    let previous = 0;
    let current = 1;
    let squares = 0;
    for (let k = 0; k < count; k++) {
      squares += current * current;
      const next = ((2 * k + order + 1 - x) * current - couplings[k] * previous) / couplings[k + 1];
      previous = current;
      current = next;
      if (Math.abs(current) > RESCALE_ABOVE) {
        previous /= RESCALE_ABOVE;
        current /= RESCALE_ABOVE;
        squares /= RESCALE_ABOVE ** 2;
        logWeight += 2 * Math.log(RESCALE_ABOVE);
      }
    }
    return Math.exp(logWeight + Math.log(squares));
  };
}
