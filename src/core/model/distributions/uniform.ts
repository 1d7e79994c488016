import { NEGLIGIBLE_WIDTH, singleRay, type Distribution, type PaperSpectrum } from './distribution';

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

/** Eq. 3. */
export function uniform(mean: number, halfWidth: number): Distribution {
  const paper: PaperSpectrum = {
    cosineMoment: (k) => sinc(k * halfWidth), // eqs. 8, 9
    envelope: (slope) => sinc(slope * halfWidth), // eq. 12
  };
  if (halfWidth < NEGLIGIBLE_WIDTH) return { ...singleRay(mean), paper };
  return { mean, paper, logDensity: () => 0, reach: () => halfWidth, periodic: halfWidth >= Math.PI };
}
