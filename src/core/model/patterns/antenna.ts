import { wrap } from '../../numerics/angles';
import type { Vector } from '../../numerics/vector';
import { directionAt, type Direction, type Field, type Pattern, type Slant } from './pattern';

export interface Mounting {
  azimuth: number;
  downtilt: number;
  slant: number;
}

/** A pattern, turned to its facing, tilted and slanted. */
export class Antenna {
  readonly azimuth: number;
  readonly downtilt: number;
  /** The pattern's `harmonics`, where they hold in the array's angles. */
  readonly harmonics: number | undefined;
  /** The same for two antennas that are turned, tilted and slanted alike. */
  readonly mounting: string;
  private readonly slant: Slant;
  private readonly cosFacing: number;
  private readonly sinFacing: number;
  private readonly cosTilt: number;
  private readonly sinTilt: number;
  private readonly local = directionAt(0.5, 0.5);
  // The angle from the array's θ direction to the element's (TR 38.901 eq. 7.1-15).
  private cosTurn = 1;
  private sinTurn = 0;

  constructor(
    readonly pattern: Pattern,
    { azimuth, downtilt, slant }: Mounting,
  ) {
    this.azimuth = azimuth;
    this.downtilt = downtilt;
    this.mounting = String([azimuth, downtilt, slant]);
    this.harmonics = downtilt !== 0 && pattern.jumpsAtPoles ? undefined : pattern.harmonics;
    this.slant = { cos: Math.cos(slant), sin: Math.sin(slant) };
    this.cosFacing = Math.cos(azimuth);
    this.sinFacing = Math.sin(azimuth);
    this.cosTilt = Math.cos(downtilt);
    this.sinTilt = Math.sin(downtilt);
  }

  /** The element's own +z after its slant, tilt and turn: a dipole's wire. */
  get up(): Vector {
    const { slant, cosFacing, sinFacing, cosTilt, sinTilt } = this;
    const [ahead, left] = [sinTilt * slant.cos, -slant.sin];
    return [cosFacing * ahead - sinFacing * left, sinFacing * ahead + cosFacing * left, cosTilt * slant.cos];
  }

  /** Whether this is `other`, turned about the z axis by `angle`. */
  isTurnedCopy(other: Antenna, angle: number): boolean {
    return (
      this.pattern === other.pattern &&
      this.downtilt === other.downtilt &&
      this.slant.cos === other.slant.cos &&
      this.slant.sin === other.slant.sin &&
      Math.abs(wrap(this.azimuth - other.azimuth - angle)) < 1e-12
    );
  }

  /** The field in the array's θ and φ, each weighted by the amplitude that the channel has in it. */
  receive(direction: Direction, xpr: number, out: Field): void {
    this.pattern.field(this.toLocal(direction), this.slant, out);
    const vertical = xpr < 1 ? Math.sqrt(xpr) : 1;
    const horizontal = xpr > 1 ? 1 / Math.sqrt(xpr) : 1;
    const { cosTurn, sinTurn } = this;
    const { thetaReal, thetaImag, phiReal, phiImag } = out;
    out.thetaReal = vertical * (cosTurn * thetaReal - sinTurn * phiReal);
    out.thetaImag = vertical * (cosTurn * thetaImag - sinTurn * phiImag);
    out.phiReal = horizontal * (sinTurn * thetaReal + cosTurn * phiReal);
    out.phiImag = horizontal * (sinTurn * thetaImag + cosTurn * phiImag);
  }

  edge(direction: Direction): number {
    return this.pattern.edge?.(this.toLocal(direction), this.slant) ?? 1;
  }

  private toLocal({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction): Direction {
    const { local, cosTilt, sinTilt } = this;
    const cos = cosAzimuth * this.cosFacing + sinAzimuth * this.sinFacing;
    const sin = sinAzimuth * this.cosFacing - cosAzimuth * this.sinFacing;
    const x = cosTilt * sinZenith * cos - sinTilt * cosZenith;
    const y = sinZenith * sin;
    const across = Math.sqrt(x * x + y * y);
    local.cosZenith = sinTilt * sinZenith * cos + cosTilt * cosZenith;
    local.sinZenith = across;
    // At the element's pole its azimuth is undefined: take the limit along the array's meridian.
    const atPole = across < 1e-100;
    local.cosAzimuth = atPole ? cos : x / across;
    local.sinAzimuth = atPole ? sin : y / across;
    if (sinTilt !== 0) {
      this.cosTurn = atPole ? 1 : (cosTilt * sinZenith - sinTilt * cosZenith * cos) / across;
      this.sinTurn = atPole ? 0 : (sinTilt * sin) / across;
    }
    return local;
  }
}

/** Hands out one object for all ports that receive alike, so that the engine evaluates it once. */
export class AntennaPool {
  private readonly antennas = new Map<Pattern, Map<string, Antenna>>();

  get(pattern: Pattern, mounting: Mounting): Antenna {
    const { downtilt, slant } = mounting;
    const azimuth = downtilt === 0 && pattern.isOmnidirectional?.(slant) ? 0 : mounting.azimuth;
    const mounted = this.antennas.get(pattern) ?? new Map<string, Antenna>();
    const key = `${azimuth} ${downtilt} ${slant}`;
    const antenna = mounted.get(key) ?? new Antenna(pattern, { azimuth, downtilt, slant });
    this.antennas.set(pattern, mounted.set(key, antenna));
    return antenna;
  }
}
