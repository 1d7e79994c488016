import { expect, it } from 'vitest';
import { discreteGauss } from '../../../src/core/numerics/discreteGauss';
import { correlationMatrix, readDesign } from '../../../src/index';
import { correlate } from '../../../src/core/model/scenario';
import { largestDifference, sourceOf } from '../../support/designs';

const POINTS = [0.0447, 0.1413, 0.2492, 0.3715, 0.5129, 0.6797, 0.8844, 1.1481, 1.5195, 2.1551].flatMap(
  (x) => [x, -x],
);

it.each([1, 2, 7, 12, 16])('a Gauss rule of order %i keeps the moments of twenty rays', (order) => {
  const { nodes, weights } = discreteGauss(POINTS, order);
  for (let degree = 0; degree < 2 * order; degree++) {
    const wanted = POINTS.reduce((sum, x) => sum + (x / 2.1551) ** degree, 0) / POINTS.length;
    expect(nodes.reduce((sum, x, i) => sum + weights[i] * (x / 2.1551) ** degree, 0)).toBeCloseTo(wanted, 12);
  }
});

it.each(['CDL-A', 'CDL-C', 'SCME-UMi'])('far fields in %s give the sum over every single ray', (preset) => {
  const orientation = { azimuth: 20, downtilt: 50, roll: 30 };
  const design = { ...readDesign('examples/router.array.json'), orientation, channel: { preset, xprDb: 7 } };
  const source = sourceOf(design);
  const one = (angle, offset) => ({ ...angle, mean: angle.mean + offset, offsets: [0] });
  const clusters = source.channel.clusters.flatMap(({ share, azimuth, zenith }) =>
    azimuth.offsets.flatMap((across) =>
      zenith.offsets.map((down) => ({
        share: share / azimuth.offsets.length / zenith.offsets.length,
        azimuth: one(azimuth, across),
        zenith: one(zenith, down),
      })),
    ),
  );
  const { matrix } = correlate({ ...source, channel: { ...source.channel, clusters } }, () => {});
  expect(largestDifference(correlationMatrix(design), matrix)).toBeLessThan(1e-6);
});
