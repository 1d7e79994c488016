import { deviation, mean, pairs, range, sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { type ComplexMatrix, zeroMatrix } from '../../../../src/core/numerics/matrix';
import {
  type MetricsOptions,
  type PerformanceMetrics,
  performanceMetrics,
} from '../../../../src/core/analysis/metrics';
import { ergodicCapacity } from '../../../../src/core/analysis/metrics/capacity';
import { singleStreamCapacity } from '../../../../src/core/analysis/metrics/singleStreamCapacity';
import { uncorrelatedCapacity } from '../../../../src/core/analysis/metrics/uncorrelatedCapacity';
import { diagonalMatrix, identity, lineCorrelation, withSpectrum } from '../algebra/matrices';
import { drawChannels, mutualInformation } from './simulation';

const defaults: MetricsOptions = { snrDb: 10, outage: 0.01, transmit: 1, seed: 1 };

function metricsOf(covariance: ComplexMatrix, options: Partial<MetricsOptions> = {}): PerformanceMetrics {
  return performanceMetrics(covariance, { ...defaults, ...options });
}

describe('diversity gain', () => {
  it.each([
    [1, 0],
    [2, 11.697],
    [4, 19.134],
    [64, 36.687],
  ])('is, for %d independent branches, %d dB at 1 percent', (size, gainDb) => {
    expect(metricsOf(identity(size)).diversityGainDb).toBeCloseTo(gainDb, 3);
    expect(metricsOf(lineCorrelation(size, 0.2)).uncorrelatedDiversityGainDb).toBeCloseTo(gainDb, 3);
  });

  it.each([2, 8, 100])('is only the array gain for %d identical branches', (size) => {
    const metrics = metricsOf(lineCorrelation(size, 0));
    expect(metrics.diversityGainDb).toBeCloseTo(10 * Math.log10(size), 7);
    expect(metrics.effectiveRank).toBeCloseTo(1, 12);
  });

  it('stays right at nearly equal eigenvalues', () => {
    const covariance = withSpectrum([1, 1 + 1e-13, 1 - 1e-9, 1 + 1e-7], 1);
    expect(metricsOf(covariance).diversityGainDb).toBeCloseTo(19.134, 3);
  });

  it('agrees with simulated combining of correlated branches', () => {
    const covariance = lineCorrelation(4, 0.3);
    const level = -Math.log(0.9) * 10 ** (metricsOf(covariance, { outage: 0.1 }).diversityGainDb / 10);
    const channels = drawChannels(covariance, identity(1), 40_000);
    const outage = mean(channels, ({ real, imag }) => Number(Math.hypot(...real, ...imag) ** 2 < level))!;
    expect(Math.abs(outage - 0.1)).toBeLessThan(4 * Math.sqrt((0.1 * 0.9) / channels.length));
  });
});

describe('capacity', () => {
  it('is 2.907 for one antenna at each end and 10.9 for four uncorrelated ones, at 10 dB', () => {
    expect(metricsOf(identity(1)).capacity).toBeCloseTo(2.907, 3);
    expect(metricsOf(identity(4), { transmit: 4 }).capacity).toBeCloseTo(10.9, 1);
    expect(
      metricsOf(lineCorrelation(4, 0.2), { transmit: lineCorrelation(4, 0.1) }).uncorrelatedCapacity,
    ).toBeCloseTo(10.9, 1);
  });

  it.each([
    ['an uncorrelated far end', lineCorrelation(5, 0.4), identity(3)],
    ['a larger uncorrelated far end', lineCorrelation(3, 0.4), identity(5)],
    ['both ends correlated', lineCorrelation(4, 0.5), lineCorrelation(3, 0.3)],
    ['unequal branch powers', diagonalMatrix([2.5, 0.5, 0]), identity(2)],
    ['a far end of rank one', lineCorrelation(3, 0.5), lineCorrelation(3, 0)],
  ])('agrees with simulation for %s', (_, receive, transmit) => {
    const rates = drawChannels(receive, transmit, 20_000).map((channel) =>
      mutualInformation(channel, 10 / transmit.size),
    );
    const { capacity, capacityStandardError } = metricsOf(receive, { transmit });
    const error = Math.hypot(capacityStandardError, deviation(rates)! / Math.sqrt(rates.length));
    expect(capacityStandardError).toBeLessThan(0.005);
    expect(Math.abs(capacity - mean(rates)!)).toBeLessThan(4 * error);
  });

  it.each([
    [2, 2],
    [4, 64],
    [48, 48],
    [30, 4096],
  ])('estimates the exact value for %d × %d nearly uncorrelated antennas', (size, transmit) => {
    const metrics = metricsOf(lineCorrelation(size, 3), { transmit });
    expect(metrics.capacityStandardError).toBeGreaterThan(0);
    expect(Math.abs(metrics.capacity - metrics.uncorrelatedCapacity)).toBeLessThan(
      4 * metrics.capacityStandardError,
    );
  });

  it('has exact forms that agree with each other', () => {
    for (const count of [1, 7, 4096]) {
      for (const gain of [1e-10, 1, 1e10]) {
        const single = singleStreamCapacity(new Float64Array(count).fill(gain));
        expect(uncorrelatedCapacity(count, 1, gain) / single).toBeCloseTo(1, 9);
      }
    }
  });

  it('reaches the large-system limit for many uncorrelated antennas', () => {
    const root = Math.sqrt(41);
    const perAntenna = 2 * Math.log2((1 + root) / 2) - (root - 1) ** 2 / (40 * Math.LN2);
    expect(uncorrelatedCapacity(2048, 2048, 10 / 2048)).toBeCloseTo(2048 * perAntenna, 3);
  });

  it('repeats for a seed, and scatters between seeds by its standard error', () => {
    const estimate = (seed: number) =>
      ergodicCapacity(Float64Array.of(30, 20, 9, 1), Float64Array.from(range(24, 0, -1)), {
        gain: 0.1,
        seed,
      });
    const estimates = range(60).map(estimate);
    expect(estimate(5)).toEqual(estimates[5]);
    const ratio = deviation(estimates, (each) => each.mean)! / mean(estimates, (each) => each.standardError)!;
    expect(ratio).toBeGreaterThan(0.7);
    expect(ratio).toBeLessThan(1.3);
  });

  it('is the received power at a very low SNR', () => {
    const { capacity } = metricsOf(lineCorrelation(6, 0.3), { snrDb: -100, transmit: 4 });
    expect((capacity * Math.LN2) / 6e-10).toBeCloseTo(1, 6);
  });
});

describe('outage curves', () => {
  it.each([
    [1, 0.01],
    [8, 1e-9],
    [8, 0.999],
    [512, 0.01],
  ])('rise in small steps from the floor to 1 for %d elements at an outage of %d', (size, outage) => {
    const { levelDb, ...curves } = metricsOf(lineCorrelation(size, 3 / size), { outage }).outageCurves;
    const floor = Math.min(1e-4, outage / 10);
    expect(pairs(levelDb).every(([a, b]) => a < b)).toBe(true);
    for (const curve of Object.values(curves)) {
      expect(curve).toHaveLength(levelDb.length);
      expect(curve[0]).toBeLessThan(floor * 1.000001);
      expect(curve.at(-1)).toBeCloseTo(1, 3);
      const heights = curve.map(
        (probability) => 1 - Math.log(Math.max(floor, probability)) / Math.log(floor),
      );
      const steps = pairs(heights, (a, b) => b - a);
      expect(Math.min(...steps)).toBeGreaterThan(-1e-10);
      expect(Math.max(...steps)).toBeLessThan(0.07);
    }
  });

  it('match the closed forms for two branches', () => {
    const { levelDb, array, uncorrelated, single } = metricsOf(withSpectrum([1.5, 0.5], 1)).outageCurves;
    levelDb.forEach((db, k) => {
      const x = 10 ** (db / 10);
      expect(array[k]).toBeCloseTo(1 - 1.5 * Math.exp(-x / 1.5) + 0.5 * Math.exp(-x / 0.5), 10);
      expect(uncorrelated[k]).toBeCloseTo(1 - (1 + x) * Math.exp(-x), 10);
      expect(single[k]).toBeCloseTo(1 - Math.exp(-x), 10);
    });
  });
});

describe('performanceMetrics', () => {
  it('scales both ends to a mean branch power of 1, keeping unequal powers', () => {
    const scaled = metricsOf(diagonalMatrix([1e-200, 0, 3e-200]), { transmit: diagonalMatrix([50, 50]) });
    [2.25, 0.75, 0].forEach((value, k) => expect(scaled.eigenvalues[k]).toBeCloseTo(value, 12));
    expect(scaled.effectiveRank).toBeCloseTo(1.6, 12);
    expect(scaled.capacity).toBeCloseTo(
      metricsOf(diagonalMatrix([0.75, 0, 2.25]), { transmit: 2 }).capacity,
      9,
    );
  });

  it('survives a JSON round trip at the limits of its options', () => {
    for (const options of [
      { snrDb: 100, outage: 1e-9, transmit: lineCorrelation(9, 0.05) },
      { snrDb: -100, outage: 0.999, transmit: 4096 },
    ]) {
      const metrics = metricsOf(lineCorrelation(12, 0.1), options);
      expect(JSON.parse(JSON.stringify(metrics))).toEqual(metrics);
      expect(sum(metrics.eigenvalues)).toBeCloseTo(12, 12);
    }
  });

  it('says which end has no power', () => {
    expect(() => metricsOf(zeroMatrix(2))).toThrow('No element of this array');
    expect(() => metricsOf(identity(2), { transmit: zeroMatrix(2) })).toThrow(
      'No element of the transmit array',
    );
  });

  it.each([
    { snrDb: NaN },
    { snrDb: 101 },
    { outage: 0 },
    { outage: 1 },
    { transmit: 0 },
    { transmit: 1.5 },
    { transmit: 4097 },
    { seed: 0.5 },
  ])('refuses %o', (options) => {
    expect(() => metricsOf(identity(2), options)).toThrow(RangeError);
  });

  it('reports rising progress, and stops when that throws', () => {
    const run = (progress: (fraction: number) => void) =>
      performanceMetrics(
        lineCorrelation(16, 0.3),
        { ...defaults, transmit: lineCorrelation(4, 0.3) },
        progress,
      );
    const reports: number[] = [];
    run((fraction) => reports.push(fraction));
    expect(reports).toEqual(reports.toSorted((a, b) => a - b));
    expect(reports.at(-1)).toBeCloseTo(1, 2);
    expect(() =>
      run(() => {
        throw new Error('Cancelled');
      }),
    ).toThrow('Cancelled');
  });
});
