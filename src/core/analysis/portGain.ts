import { directivityOf } from '../engine/gains';
import type { Fields } from '../model/antennaArray';
import { radians } from '../numerics/angles';
import type { Plan } from '../numerics/plan';
import { overlap, Steering, type Polarisation } from './beam/steering';

const SECONDS = { direction: 6e-7, term: 1.2e-7 };

/**
 * One port's realised gain towards a direction, with the other ports terminated. Where the port's efficiency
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

/** `portGain` in equal steps, row by row: azimuth from −π to π, and zenith from 0 to π. */
export function planGainMap(
  fields: Fields,
  port: number,
  polarisation: Polarisation | 'total',
  { columns, rows }: { columns: number; rows: number },
): Plan<Float64Array> {
  const terms = fields.mixing ? fields.elements.ports.length : 1;
  return {
    seconds: (fields.mixing?.seconds ?? 0) + columns * rows * (SECONDS.direction + terms * SECONDS.term),
    run(progress) {
      const gain = portGain(fields, port, polarisation);
      return Float64Array.from({ length: columns * rows }, (_, cell) => {
        const [row, column] = [Math.floor(cell / columns), cell % columns];
        if (column === 0) progress(row / rows);
        return gain(radians((360 * column) / (columns - 1) - 180), radians((180 * row) / (rows - 1)));
      });
    },
  };
}
