import { directivityOf } from '../engine/gains';
import type { Fields } from '../model/antennaArray';
import { overlap, Steering, type Polarisation } from './beam/steering';

/**
 * One port's realised gain towards a direction, with the other ports in their loads. Where the port's efficiency
 * is not known, it is the directivity. A zenith past a pole goes on over it.
 */
export function portGain(
  { elements, mixing }: Fields,
  port: number,
  polarisation: Polarisation | 'total',
): (azimuth: number, zenith: number) => number {
  const sources = mixing ? elements : { ...elements, ports: [elements.ports[port]] };
  const own = new Float64Array(2 * sources.ports.length);
  own[mixing ? 2 * port : 0] = 1;
  const weights = mixing?.toElements(own) ?? own;
  const amplitudes = sources.ports.map(({ antenna, efficiency }) =>
    Math.sqrt(directivityOf(antenna.pattern) * (efficiency ?? 1)),
  );
  const parts = (polarisation === 'total' ? (['vertical', 'horizontal'] as const) : [polarisation]).map(
    (part) => new Steering(sources, part, amplitudes),
  );
  return (azimuth, zenith) =>
    parts.reduce((sum, steering) => sum + overlap(weights, steering.towards(azimuth, zenith)), 0);
}
