import { KINKED_ACCURACY, SMOOTH_ACCURACY, type Direction, type Pattern } from './pattern';

/** The slant splits the field as in TR 38.901's polarisation model 2. */
export const isotropic: Pattern = {
  accuracy: SMOOTH_ACCURACY,
  harmonics: 0,
  jumpsAtPoles: true,
  isOmnidirectional: () => true,
  field: (_direction, slant, out) => out.setReal(slant.cos, slant.sin),
};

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
