import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outageLevel, outageProbability } from '../../../../src/core/analysis/metrics/outage';

const OUTAGES = [1e-9, 1e-4, 0.01, 0.5, 0.999];

/** For equal powers: the chance of at least `count` Poisson events. */
function erlang(count: number, level: number): number {
  let term = Math.exp(sum(range(1, count + 1), (k) => Math.log(level / k)) - level);
  let total = 0;
  for (let k = count + 1; term > total * 1e-17; k++) {
    total += term;
    term *= level / k;
  }
  return total;
}

describe('the outage of maximal-ratio combining', () => {
  it.each([1, 2, 3, 64, 4096])('follows the Erlang distribution for %d equal powers', (count) => {
    for (const outage of OUTAGES) {
      const level = outageLevel(new Float64Array(count).fill(1), outage);
      expect(erlang(count, level) / outage).toBeCloseTo(1, 6);
    }
  });

  it.each([1e-15, 1e-10, 1e-6])('stays right when the powers differ by only %d', (gap) => {
    const powers = Float64Array.from(range(16), (k) => 1 + (k - 7.5) * gap);
    for (const level of [2, 8, 16, 30]) {
      expect(outageProbability(powers, level) / erlang(16, level)).toBeCloseTo(1, 8);
    }
  });

  it.each([2, 10, 1000])(
    'is exact for %d distinct powers 1/k, which sum like the largest of equal ones',
    (count) => {
      const powers = Float64Array.from(range(1, count + 1), (k) => 1 / k);
      for (const outage of OUTAGES) {
        expect(outageProbability(powers, -Math.log(1 - outage ** (1 / count))) / outage).toBeCloseTo(1, 9);
      }
    },
  );

  it('counts a power nine decades down at an outage of the same order', () => {
    for (const level of [1e-10, 1e-9, 1e-8]) {
      const exact = (1e-9 * Math.expm1(-level / 1e-9) - Math.expm1(-level)) / (1 - 1e-9);
      expect(outageProbability(Float64Array.of(1, 1e-9), level) / exact).toBeCloseTo(1, 9);
    }
  });

  it('handles one strong mode over thousands of weak ones', () => {
    const powers = new Float64Array(4096).fill(0.5).fill(2048.5, 0, 1);
    for (const level of [1900, 2050, 2500, 15000]) {
      const rate = 1 / 0.5 - 1 / 2048.5;
      const exact =
        (level < 2400 ? erlang(4095, level / 0.5) : 1) -
        Math.exp(-level / 2048.5) * (0.5 * rate) ** -4095 * (level < 2400 ? erlang(4095, level * rate) : 1);
      expect(outageProbability(powers, level) / exact).toBeCloseTo(1, 7);
    }
  });

  it('inverts for any mixture of clusters of powers', () => {
    const cluster = fc.tuple(fc.integer({ min: -140, max: 0 }), fc.constantFrom(1, 2, 5, 200));
    fc.assert(
      fc.property(
        fc.array(cluster, { minLength: 1, maxLength: 5 }),
        fc.constantFrom(...OUTAGES),
        (clusters, outage) => {
          const powers = Float64Array.from(
            clusters.flatMap(([db, count]) => range(count).map(() => 10 ** (db / 10))),
          );
          expect(outageProbability(powers, outageLevel(powers, outage)) / outage).toBeCloseTo(1, 6);
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  });
});
