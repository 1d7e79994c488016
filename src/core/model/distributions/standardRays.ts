import { singleRay, type Distribution } from './distribution';

// TR 38.901 table 7.5-3, for an RMS spread of 1.
const RAY_OFFSETS = [0.0447, 0.1413, 0.2492, 0.3715, 0.5129, 0.6797, 0.8844, 1.1481, 1.5195, 2.1551];

export function standardRays(mean: number, spread: number): Distribution {
  if (spread === 0) return singleRay(mean);
  return { mean, offsets: RAY_OFFSETS.flatMap((offset) => [-offset * spread, offset * spread]) };
}
