import { KINKED_ACCURACY, type Direction, type Pattern } from './pattern';

const FLOOR_DB = 30;
const NEPERS_PER_DB = Math.LN10 / 20;
const FLOOR = Math.exp(-NEPERS_PER_DB * FLOOR_DB);

/** For the sine and cosine of one angle, and several times quicker than Math.atan2. */
function squaredAngle(sin: number, cos: number): number {
  const angle = cos > 0.7 ? Math.asin(sin) : Math.acos(Math.max(-1, cos));
  return angle * angle;
}

/** TR 38.901 table 7.3-1, with one half-power beamwidth for both cuts. */
export function tr38901(beamwidth: number): Pattern {
  const curvatureDb = 12 / beamwidth ** 2;
  const floorAngle = Math.min(Math.PI, Math.sqrt(FLOOR_DB / curvatureDb));
  const floorCosine = floorAngle < Math.PI ? Math.cos(floorAngle) - 1e-15 : -Infinity;
  // Of the amplitude's logarithm, where it meets the floor.
  const slope = 2 * NEPERS_PER_DB * curvatureDb * floorAngle;
  const attenuationDb = ({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction): number =>
    curvatureDb * (squaredAngle(sinAzimuth, cosAzimuth) + squaredAngle(cosZenith, sinZenith));
  return {
    accuracy: KINKED_ACCURACY,
    edge: (direction) => FLOOR_DB - attenuationDb(direction),
    kink: {
      harmonics: 7 / beamwidth,
      floor: FLOOR,
      // A rule with steps of 2π / rate errs by up to a twelfth of a step squared times the jump in slope.
      rate: (error, width) => Math.sqrt((8 * slope) / Math.min(width, 2 * beamwidth) / error),
    },
    field(direction, slant, out) {
      const lossDb = direction.cosAzimuth < floorCosine ? FLOOR_DB : attenuationDb(direction);
      const amplitude = lossDb < FLOOR_DB ? Math.exp(-NEPERS_PER_DB * lossDb) : FLOOR;
      out.setReal(amplitude * slant.cos, amplitude * slant.sin);
    },
  };
}
