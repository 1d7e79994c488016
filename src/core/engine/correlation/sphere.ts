import type { Correlation } from '../../model/antennaArray';
import { SPHERE, type Channel } from '../../model/channel';
import { isRays, type Distribution } from '../../model/distributions';
import type { ElementsInChannel, Pair } from '../../model/elements';
import { Antenna } from '../../model/patterns/antenna';
import { directionAt, Field } from '../../model/patterns/pattern';
import { TWO_PI } from '../../numerics/angles';
import { zeroMatrix } from '../../numerics/matrix';
import type { Plan } from '../../numerics/plan';
import type { PlacedAntenna } from './product';

const SECONDS_PER_PAIR = 4e-8;

function hasSameShape(a: Distribution, b: Distribution): boolean {
  if (isRays(a) || isRays(b) || a.reach(1) < b.reach(1)) return false;
  return [0.5, 1.5].every((offset) => a.logDensity(offset, 0) === b.logDensity(offset, 0));
}

export function isSphere({ clusters }: Channel): boolean {
  const [sphere] = SPHERE.clusters;
  return clusters.every(
    ({ azimuth, zenith }) =>
      hasSameShape(azimuth, sphere.azimuth) &&
      hasSameShape(zenith, sphere.zenith) &&
      zenith.mean === sphere.zenith.mean,
  );
}

/** Whether equal power comes from every direction to elements whose field is the same in all. */
export function isBareOnSphere({ ports, channel }: ElementsInChannel): boolean {
  return isSphere(channel) && ports.every(({ antenna }) => antenna.harmonics === 0);
}

function fieldOf(antenna: Antenna, xpr: number): Field {
  const field = new Field();
  antenna.receive(directionAt(0, 1), xpr, field);
  return field;
}

/** Such fields are real. */
function match(a: Field, b: Field): number {
  const powers = a.power * b.power;
  return powers > 0 ? (a.thetaReal * b.thetaReal + a.phiReal * b.phiReal) / Math.sqrt(powers) : 0;
}

const fading = (distance: number): number =>
  distance === 0 ? 1 : Math.sin(TWO_PI * distance) / (TWO_PI * distance);

/** The pair's ρ, which is real, by its distance. */
export function pairOnSphere(
  { ports, channel }: ElementsInChannel,
  pair: Pair,
): (distance: number) => number {
  const [a, b] = pair.map((port) => fieldOf(ports[port].antenna, channel.xpr));
  return (distance) => match(a, b) * fading(distance);
}

/** ρ is the match of the two polarisations times sinc 2πd. */
export function onSphere({ channel }: ElementsInChannel, ports: PlacedAntenna[]): Plan<Correlation> {
  return {
    seconds: (SECONDS_PER_PAIR * ports.length ** 2) / 2,
    run(progress) {
      const fields = ports.map(({ antenna }) => fieldOf(antenna, channel.xpr));
      const places = Float64Array.from(ports.flatMap(({ position }) => position));
      const matrix = zeroMatrix(ports.length);
      const { size, real } = matrix;
      for (let m = 0; m < size; m++) {
        progress((m / size) ** 2);
        for (let n = 0; n < m; n++) {
          const x = places[3 * m] - places[3 * n];
          const y = places[3 * m + 1] - places[3 * n + 1];
          const z = places[3 * m + 2] - places[3 * n + 2];
          const value = match(fields[m], fields[n]) * fading(Math.sqrt(x * x + y * y + z * z));
          real[m * size + n] = real[n * size + m] = 0 + value;
        }
        real[m * size + m] = 1;
      }
      return { matrix, powers: Float64Array.from(fields, ({ power }) => power) };
    },
  };
}
