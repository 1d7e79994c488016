import { NEGLIGIBLE_WIDTH, singleRay, type Distribution } from './distribution';

export function laplacian(mean: number, sigma: number): Distribution {
  if (sigma < NEGLIGIBLE_WIDTH) return singleRay(mean);
  const decay = Math.SQRT2 / sigma;
  return { mean, cusp: true, logDensity: (x) => -decay * x, reach: (depth) => depth / decay };
}
