import { expect, it } from 'vitest';
import { overlap, Steering } from '../../../src/core/analysis/beam/steering';
import { weightedSum } from '../../../src/core/analysis/beam/weightedSum';
import { EXAMPLES, modelOf } from '../../support/designs';

it.each(Object.entries(EXAMPLES))('the sum by columns equals the sum over every port, for %s', (_, text) => {
  const model = modelOf(text);
  const weights = Float64Array.from({ length: 2 * model.ports.length }, (_, at) => Math.sin(1 + at * at));
  const [quick, steering] = [weightedSum(model, 'rhcp', weights), new Steering(model, 'rhcp')];
  for (const [azimuth, zenith] of [
    [0.3, 1.2],
    [-0.8, 1.2],
    [0.1, 2],
    [2.5, -0.7],
    [0.4, 3.9],
  ])
    expect(quick(azimuth, zenith) / overlap(weights, steering.towards(azimuth, zenith))).toBeCloseTo(1, 10);
});
