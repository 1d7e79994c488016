import { directivityOf } from '../engine/gains';
import type { Model } from '../model/model';
import { coupledResponses } from './beam/coupledResponses';
import { overlap, Steering, type Polarisation } from './beam/steering';

/**
 * One port's realised gain towards a direction, with the other ports in their loads. Where the port's efficiency
 * is not known, it is the directivity. A zenith past a pole goes on over it.
 */
export function portGain(
  model: Model,
  port: number,
  polarisation: Polarisation | 'total',
): (azimuth: number, zenith: number) => number {
  const sources = model.coupling ? model : { ...model, ports: [model.ports[port]] };
  const own = new Float64Array(2 * sources.ports.length);
  own[model.coupling ? 2 * port : 0] = 1;
  // T is symmetric, so its column is the port's row. `overlap` conjugates it back.
  const weights = coupledResponses(sources, [own])[0].map((part, at) => (at % 2 ? -part : part));
  const amplitudes = sources.ports.map(({ antenna, efficiency }) =>
    Math.sqrt(directivityOf(antenna.pattern) * (efficiency ?? 1)),
  );
  const parts = (polarisation === 'total' ? (['vertical', 'horizontal'] as const) : [polarisation]).map(
    (part) => new Steering(sources, part, amplitudes),
  );
  return (azimuth, zenith) =>
    parts.reduce((sum, steering) => sum + overlap(weights, steering.towards(azimuth, zenith)), 0);
}
