import { describe, expect, it } from 'vitest';
import { outageProbability } from '../../../../src/core/analysis/metrics/outage';
import { independentModes } from '../../../../src/core/analysis/metrics/ricianModes';
import { ricianSnr } from '../../../../src/core/analysis/metrics/ricianOutage';
import { ricianSelectionLevel } from '../../../../src/core/analysis/ricianSelection';
import { zeroMatrix } from '../../../../src/core/numerics/matrix';
import { ignoreProgress } from '../../../../src/core/numerics/progress';
import { performanceMetrics, type Design } from '../../../../src/index';
import { custom, entry, gaussian, matrixOf, reference, ring } from '../../../support/designs';

const CASES = reference('fading.json').direct;
const BARE = { array: ring(0.3, 4), element: { pattern: '3gpp' }, channel: { azimuth: gaussian(20, 40) } };
const withK = (kDb, design: { channel: object; [key: string]: unknown } = BARE) =>
  ({
    ...design,
    channel: { ...design.channel, direct: { azimuth: 35, kDb } },
  }) as Design;

it.each<{ design: Design; streams: number; rho12: number }>(CASES)(
  'Rician case %# matches the reference',
  (expected) => {
    const metrics = performanceMetrics(expected.design, { transmit: expected.streams });
    expect(Math.abs(entry(matrixOf(expected.design), 1, 2).magnitude - expected.rho12)).toBeLessThan(1e-5);
    for (const [key, allowed] of Object.entries({
      diversityGainDb: 0.1,
      selectionGainDb: 0.2,
      capacity: 0.02,
    }))
      expect(Math.abs((metrics[key] ?? NaN) - expected[key]), key).toBeLessThan(allowed);
  },
);

it("CDL-D's fading part is far less correlated than the whole", () => {
  const { maxCorrelation, maxFadingCorrelation, notes } = performanceMetrics(CASES[0].design);
  expect([maxCorrelation.toFixed(3), maxFadingCorrelation.toFixed(3), notes]).toEqual(['0.909', '0.255', []]);
});

it.each([-60, -300])('at K = %d dB the figures are those of Rayleigh fading', (kDb) => {
  const [rician, rayleigh] = [withK(kDb), BARE].map((design) => performanceMetrics(design));
  const allowed = {
    diversityGainDb: 1e-3,
    uncorrelatedDiversityGainDb: 1e-3,
    selectionGainDb: 0.1,
    capacity: 0.02,
    uncorrelatedCapacity: 0.02,
  };
  for (const [key, most] of Object.entries(allowed))
    expect(Math.abs(rician[key] - rayleigh[key]), key).toBeLessThan(most);
});

it('at the highest K only the array gain is left', () => {
  const metrics = performanceMetrics(withK(100, { ...BARE, element: undefined }));
  expect(metrics.diversityGainDb).toBeCloseTo(10 * Math.log10(4), 3);
  expect(metrics.selectionGainDb).toBeCloseTo(0, 3);
  expect(metrics.capacity).toBeCloseTo(Math.log2(41), 3);
});

describe('the Rician outage', () => {
  /** Equal modes make a Poisson mixture of gamma distributions. */
  function series(count, steady, level) {
    let [total, weight] = [0, Math.exp(-steady)];
    for (let k = 0; k < steady + 12 * Math.sqrt(steady) + 20; weight *= steady / ++k)
      total += weight * outageProbability(new Float64Array(count + k).fill(1), level);
    return total;
  }

  it.each([
    [1, 0.01],
    [1, 4],
    [3, 100],
    [64, 2],
  ])('of %d modes with K = %d matches its series', (count, k) => {
    const snr = ricianSnr(independentModes(count, 1, k));
    for (const outage of [1e-9, 0.01, 0.999])
      expect(series(count, count * k, snr.levelAt(outage)) / outage).toBeCloseTo(1, 6);
  });

  it('is shifted by a mode that hardly fades', () => {
    for (const faint of [0, 1e-13]) {
      const snr = ricianSnr({ fading: Float64Array.of(1, faint), steady: Float64Array.of(0, 5) });
      expect(snr.below(5.1)).toBeCloseTo(-Math.expm1(-0.1), 8);
    }
  });
});

it.each([
  [2, 1e-9],
  [8, 1e-4],
  [64, 0.01],
  [3, 0.9],
])('selection among %d independent branches at an outage of %d', (count, outage) => {
  const fading = zeroMatrix(count);
  for (let m = 0; m < count; m++) fading.real[m * (count + 1)] = 1;
  const steady = new Float64Array(2 * count).fill(1);
  const level = ricianSelectionLevel({ fading, steady }, { outage, seed: 1 }, ignoreProgress);
  const exact = ricianSnr(independentModes(1, 1, 2)).levelAt(outage ** (1 / count));
  expect(Math.abs(10 * Math.log10(level / exact))).toBeLessThan(0.2);
});

describe('the notes say what is assumed', () => {
  const apart = { array: { type: 'linear', count: 2, spacing: 0.5 }, channel: { preset: 'isotropic' } };

  it('of the far end, which counts as its antennas do where they are uncorrelated', () => {
    const { capacity } = performanceMetrics(withK(5), { transmit: 2 });
    for (const [transmit, note] of [
      [apart, /in phase, with equal amplitudes/],
      [withK(0, apart), /two ends of one path/],
    ] as [Design, RegExp][]) {
      const metrics = performanceMetrics(withK(5), { transmit });
      expect(metrics.notes[0]).toMatch(note);
      expect(Math.abs(metrics.capacity - capacity)).toBeLessThan(0.02);
    }
    expect(performanceMetrics(BARE, { transmit: withK(0, apart) }).notes[0]).toMatch(/taken as Rayleigh/);
  });

  it('of a cluster from one direction', () => {
    const { notes } = performanceMetrics({
      array: custom([0, 0], [0, 1]),
      channel: { azimuth: 20 },
    } as Design);
    expect(notes[0]).toMatch(/single direction is taken to fade as Rayleigh/);
  });
});
