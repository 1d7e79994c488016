import { KINKED_ACCURACY, type Direction, type Pattern } from './pattern';

const FLOOR_DB = 30;

/** TR 38.901 table 7.3-1, with one half-power beamwidth for both cuts. */
export function tr38901(beamwidth: number): Pattern {
  const attenuationDb = ({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction): number =>
    (12 * (Math.atan2(sinAzimuth, cosAzimuth) ** 2 + Math.atan2(cosZenith, sinZenith) ** 2)) / beamwidth ** 2;
  return {
    accuracy: KINKED_ACCURACY,
    edge: (direction) => FLOOR_DB - attenuationDb(direction),
    field(direction, slant, out) {
      const amplitude = Math.exp((-Math.LN10 / 20) * Math.min(attenuationDb(direction), FLOOR_DB));
      out.setReal(amplitude * slant.cos, amplitude * slant.sin);
    },
  };
}
