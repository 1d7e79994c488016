import { readFileSync } from 'node:fs';
import { randomLcg } from 'd3-random';

const gaussian = (mean, sigma) => ({ distribution: 'gaussian', mean, sigma });

export const FLAT = { azimuth: gaussian(30, 10) };
export const SOLID = { ...FLAT, zenith: gaussian(90, 5) };

/** Seeded random positions in a square or a cube. */
export function irregular(count, side, dimensions = 2) {
  const random = randomLcg(count);
  const coordinate = () => Number((side * (random() - 0.5)).toFixed(4));
  return {
    type: 'custom',
    elements: Array.from({ length: count }, () => Array.from({ length: dimensions }, coordinate)),
  };
}

/** With the channel first, so that its numbers are in view, and one element a line. */
export function typedDesign(count) {
  const elements = irregular(count, Math.sqrt(count) / 2).elements.map(
    (position) => `    ${JSON.stringify(position)}`,
  );
  return `{
  "channel": { "azimuth": { "distribution": "gaussian", "sigma": 10,
    "mean": 30
  } },
  "array": { "type": "custom", "elements": [
${elements.join(',\n')}
  ] }
}
`;
}

export const slowDesign = (name) => JSON.parse(readFileSync(`bench/slow/${name}.array.json`, 'utf8'));
