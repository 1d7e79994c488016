import { KINKED_ACCURACY, type Direction, type Pattern } from './pattern';

// cos(π/2) rounds to 6e-17, which a small exponent would turn into a visible field.
const GRAZING = 1e-14;

const forward = ({ sinZenith, cosAzimuth }: Direction): number => sinZenith * cosAzimuth - GRAZING;

export function cosine(exponent: number): Pattern {
  return {
    accuracy: KINKED_ACCURACY,
    edge: forward,
    field(direction, slant, out) {
      const ahead = Math.max(0, forward(direction));
      const amplitude = exponent === 1 ? ahead : ahead ** exponent;
      out.setReal(amplitude * slant.cos, amplitude * slant.sin);
    },
  };
}
