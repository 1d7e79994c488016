import { NEGLIGIBLE_WIDTH, singleRay, type Distribution } from './distribution';

export function vonMises(mean: number, kappa: number): Distribution {
  if (1 / Math.sqrt(kappa) < NEGLIGIBLE_WIDTH) return singleRay(mean);
  return {
    mean,
    periodic: true,
    // κ (cos x cosh y − 1), in half angles so that a large κ loses no digits.
    logDensity: (x, y) => 2 * kappa * (Math.cos(x) * Math.sinh(y / 2) ** 2 - Math.sin(x / 2) ** 2),
    reach: (depth) => 2 * Math.asin(Math.min(1, Math.sqrt(depth / (2 * kappa)))),
  };
}
