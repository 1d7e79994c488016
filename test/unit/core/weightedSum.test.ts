import { expect, it } from 'vitest';
import { overlap, Steering } from '../../../src/core/analysis/beam/steering';
import { weightedSum } from '../../../src/core/analysis/beam/weightedSum';
import { EXAMPLES, sourceOf } from '../../support/designs';

it.each(Object.entries(EXAMPLES))('the sum by columns equals the sum over every port, for %s', (_, text) => {
  const elements = sourceOf(text).array.fields.elements;
  const weights = Float64Array.from({ length: 2 * elements.ports.length }, (_, at) => Math.sin(1 + at * at));
  const [quick, steering] = [weightedSum(elements, 'rhcp', weights), new Steering(elements, 'rhcp')];
  for (const [azimuth, zenith] of [
    [0.3, 1.2],
    [-0.8, 1.2],
    [0.1, 2],
    [2.5, -0.7],
    [0.4, 3.9],
  ])
    expect(quick(azimuth, zenith) / overlap(weights, steering.towards(azimuth, zenith))).toBeCloseTo(1, 10);
});
