import type { Channel } from '../model';
import type { Distribution } from './distribution';

export function isotropicAzimuth(): Distribution {
  return { mean: 0, periodic: true, logDensity: () => 0, reach: () => Math.PI };
}

/** ∝ sin(zenith), which is the cosine of the offset from the horizon. */
export function isotropicZenith(): Distribution {
  return {
    mean: Math.PI / 2,
    logDensity: (x, y) => Math.log(Math.cos(x) ** 2 + Math.sinh(y) ** 2) / 2,
    reach: () => Math.PI,
  };
}

export const SPHERE: Channel = {
  clusters: [{ share: 1, azimuth: isotropicAzimuth(), zenith: isotropicZenith() }],
  xpr: 1,
};
