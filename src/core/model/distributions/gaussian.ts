import { faddeevaReal } from '../../numerics/faddeeva';
import { NEGLIGIBLE_WIDTH, singleRay, type Distribution, type PaperSpectrum } from './distribution';

/** Eq. 1. */
export function gaussian(mean: number, sigma: number): Distribution {
  const paper: PaperSpectrum = {
    cosineMoment: sigma <= Math.PI ? truncatedCosineMoment(sigma) : undefined,
    envelope: (slope) => Math.exp(-((slope * sigma) ** 2) / 2), // eq. 19, without its κ
  };
  if (sigma < NEGLIGIBLE_WIDTH) return { ...singleRay(mean), paper };
  return {
    mean,
    paper,
    logDensity: (x, y) => (y * y - x * x) / (2 * sigma * sigma),
    reach: (depth) => sigma * Math.sqrt(2 * depth),
  };
}

/** The integrals of eqs. 15 and 16: the whole Gaussian's transform, less that of its tails beyond ±π. */
function truncatedCosineMoment(sigma: number): (k: number) => number {
  const cut = Math.PI / (sigma * Math.SQRT2);
  const densityAtCut = Math.exp(-cut * cut);
  const transform = (k: number): number => {
    const x = (k * sigma) / Math.SQRT2;
    const tails = densityAtCut < 1e-18 ? 0 : densityAtCut * faddeevaReal(x, cut);
    return Math.exp(-x * x) - (k % 2 ? -tails : tails);
  };
  const inverseKappa = transform(0); // eq. 2
  return (k) => transform(k) / inverseKappa;
}
