import { expect, it } from 'vitest';
import { performanceMetrics } from '../../../../src/index';
import { custom, SPHERE } from '../../../support/designs';

it.each([
  [0, '10.20'],
  [0.5, '8.79'],
  [0.9, '5.70'],
])('selection between two equal branches at ECC %f gains %s dB at 1%', (ecc, gain) => {
  // Two isotropic ports at one place correlate as the cosine of the angle between their slants.
  const slant = (Math.acos(Math.sqrt(ecc)) * 180) / Math.PI;
  const array = custom({ position: [0, 0, 0], slants: [-slant / 2, slant / 2] });
  const metrics = performanceMetrics({ array, channel: SPHERE });
  expect(metrics.maxCorrelation ** 2).toBeCloseTo(ecc, 9);
  expect(metrics.selectionGainDb.toFixed(2)).toBe(gain);
});

it.each([3, 4, 8])('selection among %i independent branches has its closed form', (count) => {
  const level = (branches) => -Math.log(1 - 0.01 ** (1 / branches));
  const { selectionGainDb } = performanceMetrics({
    array: { type: 'linear', count, spacing: 0.5 },
    channel: SPHERE,
  });
  expect(selectionGainDb).toBeCloseTo(10 * Math.log10(level(count) / level(1)), 1);
});
