import { SMOOTH_ACCURACY, type Pattern } from './pattern';

/** A half-wave dipole along (0, −sin slant, cos slant). */
export const dipole: Pattern = {
  accuracy: SMOOTH_ACCURACY,
  harmonics: 3, // π/2 for the quarter-wave arms, 1 for the projection on θ or φ
  isOmnidirectional: (slant) => slant === 0,
  field({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }, slant, out) {
    const theta = slant.cos * sinZenith + slant.sin * cosZenith * sinAzimuth;
    const phi = slant.sin * cosAzimuth;
    const along = Math.abs(slant.cos * cosZenith - slant.sin * sinZenith * sinAzimuth);
    // cos(π/2 · along) / (1 − along²), rearranged to stay exact on the axis.
    const offAxis = theta * theta + phi * phi;
    const gain = offAxis === 0 ? 0 : Math.sin(((Math.PI / 2) * offAxis) / (1 + along)) / offAxis;
    out.setReal(gain * theta, gain * phi);
  },
};
