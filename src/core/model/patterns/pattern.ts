/** A direction of arrival, as the sines and cosines that every pattern needs. */
export interface Direction {
  cosAzimuth: number;
  sinAzimuth: number;
  cosZenith: number;
  sinZenith: number;
}

/** The θ and φ components of a far field. */
export class Field {
  thetaReal = 0;
  thetaImag = 0;
  phiReal = 0;
  phiImag = 0;

  setReal(theta: number, phi: number): void {
    this.thetaReal = theta;
    this.phiReal = phi;
    this.thetaImag = this.phiImag = 0;
  }

  get power(): number {
    return this.thetaReal ** 2 + this.thetaImag ** 2 + this.phiReal ** 2 + this.phiImag ** 2;
  }
}

export interface Slant {
  cos: number;
  sin: number;
}

export interface Breaks {
  zenith: number[];
  azimuth: number[];
}

/** What it takes to integrate across a pattern's kinks without finding them. */
export interface Kink {
  /** The fastest variation per radian away from the kinks. */
  harmonics: number;
  /** The least amplitude in any direction. */
  floor: number;
  /** Upright, the field is a function of azimuth, with the kinks, times a smooth one of zenith. */
  followsMeridians?: boolean;
  /** The further variation to allow for, so that the kinks cost `error` where power is spread over `width`. */
  rate(error: number, width: number): number;
}

/** An element's far field in its own frame: boresight along +x, up along +z, peak amplitude 1, exp(+jωt). */
export interface Pattern {
  field(direction: Direction, slant: Slant, out: Field): void;
  /** What a correlation with this pattern is promised to be within. */
  accuracy: number;
  /** For a smooth pattern, the fastest variation per radian. Without it the quadrature probes the pattern. */
  harmonics?: number;
  /** The field vector jumps at the element's poles, so `harmonics` holds only while it is upright. */
  jumpsAtPoles?: boolean;
  /** Changes sign where the pattern has a kink. */
  edge?(direction: Direction, slant: Slant): number;
  kink?: Kink;
  /** Where a pattern that is smooth elsewhere drops to nothing. Only for one that is never turned or tilted. */
  breaks?: Breaks;
  /** What one `field` takes, on the scale of `Plan`, where that is more than a formula does. */
  fieldSeconds?: number;
  /** At the peak. Without it, it is found by integration. */
  directivity?: number;
  /** Whether turning the upright element about z leaves its field as it is. */
  isOmnidirectional?(slant: number): boolean;
}

export const SMOOTH_ACCURACY = 1e-9;
export const KINKED_ACCURACY = 1e-4;

export function directionAt(azimuth: number, zenith: number): Direction {
  return {
    cosAzimuth: Math.cos(azimuth),
    sinAzimuth: Math.sin(azimuth),
    cosZenith: Math.cos(zenith),
    sinZenith: Math.sin(zenith),
  };
}

export const FREE_SPACE_OHMS = 376.730313412;
