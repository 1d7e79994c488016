import { Field, FREE_SPACE_OHMS, type Direction } from '../../model/patterns/pattern';
import type { ComplexMatrix } from '../../numerics/matrix';
import { writePhasor } from '../../numerics/phasor';
import { gramOfRows } from '../../numerics/rowGram';
import type { Vector } from '../../numerics/vector';
import { losslessCovariance } from '../network';
import { AT, samplesOf, STRIDE } from './samples';
import { skinImpedance } from './skin';
import type { Problem, Solution } from './solve';

/** The ports' far fields, scaled so that |F|² is the realised gain, about a centre and in exp(+jωt). */
export class Radiation {
  /** For each Gauss point, k times its place, and its segment's axis. */
  private readonly points: Float64Array;
  /** For each port, the complex moment at each point. */
  private readonly moments: Float64Array[];
  /** For the last direction: each point's complex part in Eθ and in Eφ. */
  private readonly parts: Float64Array;
  private readonly last = [NaN, NaN, NaN, NaN];

  constructor({ mesh, currents }: Solution, { k, ohms, metal }: Problem, centre: Vector) {
    const images = metal.structure.hasGround ? ([1, -1] as const) : ([1] as const);
    const count = 2 * mesh.segments.length;
    this.points = new Float64Array(6 * count * images.length);
    this.parts = new Float64Array(4 * count * images.length);
    this.moments = currents.map(() => new Float64Array(2 * count * images.length));
    // −jηk/4π, for the volts of 1 W incident, over the field of an isotropic watt.
    const factor =
      ((FREE_SPACE_OHMS * k) / (4 * Math.PI)) * Math.sqrt((16 * Math.PI * ohms) / FREE_SPACE_OHMS);
    images.forEach((mirror, image) => {
      const { values } = samplesOf(mesh, k, mirror);
      for (let point = 0; point < count; point++) {
        const [at, to] = [STRIDE * (point >> 1), image * count + point];
        for (let axis = 0; axis < 3; axis++) {
          this.points[6 * to + axis] = k * (values[at + 3 * (point & 1) + axis] - centre[axis]);
          this.points[6 * to + 3 + axis] = values[at + AT.axis + axis];
        }
        const [near, far] = [mirror * factor * values[at + AT.high], mirror * factor * values[at + AT.low]];
        currents.forEach((halves, port) => {
          this.moments[port][2 * to] = near * halves[2 * point + 1] + far * halves[2 * (point ^ 1) + 1];
          this.moments[port][2 * to + 1] = -(near * halves[2 * point] + far * halves[2 * (point ^ 1)]);
        });
      }
    });
  }

  /** With a ground it is that of the metal and its image, also below. Ports in turn share a direction's work. */
  field(port: number, direction: Direction, out: Field): void {
    this.turnTo(direction);
    const { parts } = this;
    const moments = this.moments[port];
    let [thetaReal, thetaImag, phiReal, phiImag] = [0, 0, 0, 0];
    for (let at = 0; at < moments.length; at += 2) {
      const real = moments[at];
      const imag = moments[at + 1];
      thetaReal += real * parts[2 * at] - imag * parts[2 * at + 1];
      thetaImag += real * parts[2 * at + 1] + imag * parts[2 * at];
      phiReal += real * parts[2 * at + 2] - imag * parts[2 * at + 3];
      phiImag += real * parts[2 * at + 3] + imag * parts[2 * at + 2];
    }
    out.thetaReal = thetaReal;
    out.thetaImag = thetaImag;
    out.phiReal = phiReal;
    out.phiImag = phiImag;
  }

  private turnTo({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction): void {
    const { points, parts, last } = this;
    if (last[0] === cosAzimuth && last[1] === sinAzimuth && last[2] === cosZenith && last[3] === sinZenith)
      return;
    last.splice(0, 4, cosAzimuth, sinAzimuth, cosZenith, sinZenith);
    for (let at = 0, to = 0; at < points.length; at += 6, to += 4) {
      writePhasor(
        sinZenith * (cosAzimuth * points[at] + sinAzimuth * points[at + 1]) + cosZenith * points[at + 2],
        parts,
        to,
      );
      const theta =
        cosZenith * (cosAzimuth * points[at + 3] + sinAzimuth * points[at + 4]) - sinZenith * points[at + 5];
      const phi = cosAzimuth * points[at + 4] - sinAzimuth * points[at + 3];
      parts[to + 2] = phi * parts[to];
      parts[to + 3] = phi * parts[to + 1];
      parts[to] *= theta;
      parts[to + 1] *= theta;
    }
  }
}

/** The overlap of the ports' patterns on the sphere: what they accept, less what the metal turns to heat. */
export function sphereCovariance(
  { s, mesh, currents }: Solution,
  { k, ohms, scale }: Problem,
): ComplexMatrix {
  const covariance = losslessCovariance(s);
  const resistances = mesh.segments.map((segment) => skinImpedance(segment, scale)?.real ?? 0);
  if (!resistances.some(Boolean)) return covariance;
  const { values } = samplesOf(mesh, k);
  const heat = gramOfRows(
    currents.map((halves) =>
      halves.map((_, at) => {
        const [half, start] = [at >> 1, STRIDE * (at >> 2)];
        const weight = Math.sqrt((8 * ohms * resistances[half >> 1]) / values[start + AT.length]);
        return weight * (values[start + AT.high] * halves[at] + values[start + AT.low] * halves[at ^ 2]);
      }),
    ),
  );
  return {
    size: s.size,
    real: covariance.real.map((value, at) => value - heat.real[at]),
    imag: covariance.imag.map((value, at) => value - heat.imag[at]),
  };
}
