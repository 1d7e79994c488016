import { max } from 'd3-array';
import { directivityOf } from '../engine/gains';
import type { Fields, Mixing } from '../model/antennaArray';
import { positionOf, type Elements } from '../model/elements';
import type { Antenna } from '../model/patterns/antenna';
import { directionAt, Field } from '../model/patterns/pattern';
import { PARTS } from '../model/patterns/sampled/doubledSphere';
import { TWO_PI } from '../numerics/angles';
import type { Plan } from '../numerics/plan';
import { portion, type Progress } from '../numerics/progress';
import { dot, norm, type Vector } from '../numerics/vector';
import { patternRate } from './beam/steering';

const SECONDS = { term: 2e-7, product: 3e-9 };
// Mixing copies what it is given, so it gets this many complex numbers at a time.
const BATCH = 2_000_000;
// A tilted element's pole can fall on a sample, where rounding alone would decide how its θ and φ are turned.
const OFF_POLE = 1e-8;

/** Zenith runs from 0 to π in `steps`, and azimuth from 0 to one step short of 2π. */
export const directionCount = (steps: number): number => (steps + 1) * 2 * steps;

/**
 * For each port, Eθ and Eφ in every direction, with azimuth fastest: PARTS values a sample. |E|² is the realised
 * gain, or the directivity where the efficiency is not known. Phases are about the origin, in exp(+jωt).
 */
export function planFarFields({ elements, mixing }: Fields, steps: number): Plan<Float64Array[]> {
  const { ports } = elements;
  const count = directionCount(steps);
  const sampling =
    count *
    ports.reduce((total, { antenna }) => total + SECONDS.term + (antenna.pattern.fieldSeconds ?? 0), 0);
  const mixingSeconds = mixing
    ? Math.ceil((2 * count * ports.length) / BATCH) * mixing.seconds +
      2 * count * ports.length ** 2 * SECONDS.product
    : 0;
  const seconds = sampling + mixingSeconds;
  return {
    seconds,
    run(progress) {
      const own = ports.map((_, port) =>
        sampled(elements, port, steps, (done) =>
          progress((((port + done) / ports.length) * sampling) / seconds),
        ),
      );
      return mixing ? mixed(own, mixing, portion(progress, sampling / seconds, 1)) : own;
    },
  };
}

function sampled(elements: Elements, port: number, steps: number, progress: Progress): Float64Array {
  const { antenna, efficiency } = elements.ports[port];
  const amplitude = Math.sqrt(directivityOf(antenna.pattern) * (efficiency ?? 1));
  const position = positionOf(elements, port);
  const values = new Float64Array(PARTS * directionCount(steps));
  const field = new Field();
  for (let row = 0, at = 0; row <= steps; row++) {
    progress(row / (steps + 1));
    const zenith = (Math.PI * row) / steps + offPole(antenna, row / steps);
    for (let column = 0; column < 2 * steps; column++, at += PARTS) {
      const direction = directionAt((Math.PI * column) / steps, zenith);
      const { cosAzimuth, sinAzimuth, cosZenith, sinZenith } = direction;
      const along: Vector = [sinZenith * cosAzimuth, sinZenith * sinAzimuth, cosZenith];
      const phase = TWO_PI * dot(position, along);
      const [cos, sin] = [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
      antenna.receive(direction, 1, field);
      values[at] = cos * field.thetaReal - sin * field.thetaImag;
      values[at + 1] = sin * field.thetaReal + cos * field.thetaImag;
      values[at + 2] = cos * field.phiReal - sin * field.phiImag;
      values[at + 3] = sin * field.phiReal + cos * field.phiImag;
    }
  }
  return values;
}

const offPole = ({ downtilt }: Antenna, share: number): number =>
  downtilt === 0 ? 0 : share < 0.5 ? OFF_POLE : -OFF_POLE;

function mixed(elements: Float64Array[], mixing: Mixing, progress: Progress): Float64Array[] {
  const count = elements[0].length / 2;
  const batch = Math.ceil(BATCH / elements.length);
  let ports: Float64Array[] | undefined;
  for (let first = 0; first < count; first += batch) {
    const end = Math.min(count, first + batch);
    const responses = Array.from({ length: end - first }, (_, k) =>
      new Float64Array(2 * elements.length).map((_, at) => elements[at >> 1][2 * (first + k) + (at % 2)]),
    );
    const received = mixing.toPorts(responses, portion(progress, first / count, end / count));
    ports ??= Array.from({ length: received[0].length / 2 }, () => new Float64Array(2 * count));
    ports.forEach((values, port) =>
      received.forEach((response, k) => {
        values[2 * (first + k)] = response[2 * port];
        values[2 * (first + k) + 1] = response[2 * port + 1];
      }),
    );
  }
  return ports!;
}

/** The fewest steps from pole to pole that leave nothing out between the samples. */
export function stepsToResolve({ elements }: Fields): number {
  const reach = TWO_PI * max(elements.layout.positions, norm)! + patternRate(elements);
  // The harmonics of a phase centre's offset die away within about this many more.
  return Math.ceil(reach + 2 * Math.cbrt(reach));
}
