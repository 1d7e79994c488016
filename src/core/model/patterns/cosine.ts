import { KINKED_ACCURACY, type Direction, type Pattern } from './pattern';

// cos(π/2) rounds to 6e-17, which a small exponent would turn into a visible field.
const GRAZING = 1e-14;

const forward = ({ sinZenith, cosAzimuth }: Direction): number => sinZenith * cosAzimuth - GRAZING;

export function cosine(exponent: number): Pattern {
  return {
    accuracy: KINKED_ACCURACY,
    edge: forward,
    kink: {
      harmonics: 4 * Math.sqrt(exponent),
      floor: 0,
      // Below 1, the field's slope is infinite at the poles.
      followsMeridians: exponent >= 1,
      // The edge's spectrum falls as a power. Beyond the third, the fall of the density asks for more.
      rate: (error, width) => (4 / Math.min(width, 0.7)) * error ** (-1 / (1 + Math.min(exponent, 3))),
    },
    field(direction, slant, out) {
      const ahead = Math.max(0, forward(direction));
      const amplitude = exponent === 1 ? ahead : ahead ** exponent;
      out.setReal(amplitude * slant.cos, amplitude * slant.sin);
    },
  };
}
