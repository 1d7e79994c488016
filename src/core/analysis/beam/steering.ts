import { elementWeights } from '../../engine/gains';
import { distinctAntennas, positionOf, type Elements } from '../../model/elements';
import { Antenna } from '../../model/patterns/antenna';
import { directionAt, Field } from '../../model/patterns/pattern';
import { receiveAs, type Polarisation } from '../../model/polarisation';
import { TWO_PI } from '../../numerics/angles';
import { centroid, subtract } from '../../numerics/vector';

export { POLARISATIONS, type Polarisation } from '../../model/polarisation';

export const CROSS_POLAR: Record<Polarisation, Polarisation> = {
  vertical: 'horizontal',
  horizontal: 'vertical',
  '+45': '-45',
  '-45': '+45',
  rhcp: 'lhcp',
  lhcp: 'rhcp',
};

/** What each port receives from a plane wave before coupling, in exp(+jωt), with the phase about the centroid. */
export class Steering {
  /** Real and imaginary parts, interleaved. Overwritten by each call of `towards`. */
  readonly response: Float64Array;
  private readonly antennas: Antenna[];
  private readonly antennaOf: Int32Array;
  private readonly amplitudes: Float64Array;
  private readonly received: Float64Array;
  private readonly field = new Field();
  // A lattice has few distinct coordinates, so each axis gets its own table of phases.
  private readonly axes: { values: number[]; indices: Int32Array; turns: Float64Array }[];

  /** `amplitudes` weigh the ports, in place of their own gains. */
  constructor(
    elements: Elements,
    private readonly polarisation: Polarisation,
    amplitudes = elementWeights(elements).map(Math.sqrt),
  ) {
    const { ports } = elements;
    this.antennas = distinctAntennas(ports);
    const indexOf = new Map(this.antennas.map((antenna, index) => [antenna, index]));
    this.antennaOf = Int32Array.from(ports, ({ antenna }) => indexOf.get(antenna)!);
    this.amplitudes = Float64Array.from(amplitudes);
    this.received = new Float64Array(2 * this.antennas.length);
    this.response = new Float64Array(2 * ports.length);
    const centre = centroid(elements.layout.positions);
    const positions = ports.map((_, port) => subtract(positionOf(elements, port), centre));
    this.axes = [0, 1, 2].map((axis) => {
      const seen = new Map<number, number>();
      const indices = Int32Array.from(
        positions,
        ({ [axis]: value }) => 2 * (seen.get(value) ?? seen.set(value, seen.size).size - 1),
      );
      return { values: [...seen.keys()], indices, turns: new Float64Array(2 * seen.size) };
    });
  }

  /** A zenith past a pole goes on over it. */
  towards(azimuth: number, zenith: number): Float64Array {
    const { field, received, response, antennaOf, amplitudes } = this;
    const direction =
      Math.sin(zenith) < 0 ? directionAt(azimuth + Math.PI, -zenith) : directionAt(azimuth, zenith);
    this.antennas.forEach((antenna, index) => {
      receiveAs(antenna, direction, this.polarisation, field);
      received[2 * index] = field.thetaReal;
      received[2 * index + 1] = field.thetaImag;
    });
    const { cosAzimuth, sinAzimuth, cosZenith, sinZenith } = direction;
    const along = [sinZenith * cosAzimuth, sinZenith * sinAzimuth, cosZenith];
    for (let port = 0; port < antennaOf.length; port++) {
      response[2 * port] = amplitudes[port] * received[2 * antennaOf[port]];
      response[2 * port + 1] = amplitudes[port] * received[2 * antennaOf[port] + 1];
    }
    this.axes.forEach(({ values, indices, turns }, axis) => {
      if (values.length === 1) return;
      for (let k = 0; k < values.length; k++) {
        turns[2 * k] = Math.cos(TWO_PI * values[k] * along[axis]);
        turns[2 * k + 1] = Math.sin(TWO_PI * values[k] * along[axis]);
      }
      for (let port = 0; port < indices.length; port++) {
        const cos = turns[indices[port]];
        const sin = turns[indices[port] + 1];
        const real = response[2 * port];
        response[2 * port] = cos * real - sin * response[2 * port + 1];
        response[2 * port + 1] = sin * real + cos * response[2 * port + 1];
      }
    });
    return response;
  }
}

/** |aᴴ b|² */
export function overlap(a: Float64Array, b: Float64Array): number {
  let real = 0;
  let imag = 0;
  for (let at = 0; at < a.length; at += 2) {
    real += a[at] * b[at] + a[at + 1] * b[at + 1];
    imag += a[at] * b[at + 1] - a[at + 1] * b[at];
  }
  return real * real + imag * imag;
}

export const powerOf = (response: Float64Array): number =>
  response.reduce((sum, part) => sum + part * part, 0);

/** The fastest that one of the patterns varies, per radian. */
export function patternRate({ ports }: Elements): number {
  return Math.max(...distinctAntennas(ports).map(({ harmonics }) => harmonics ?? 6));
}
