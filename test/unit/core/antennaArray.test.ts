import { describe, expect, it } from 'vitest';
import { overlap } from '../../../src/core/analysis/beam/steering';
import { atFrequency, correlate, pairAlone, withArray } from '../../../src/core/model/scenario';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { entry, largestDifference, matrixOf, ring, sourceOf } from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';

describe.each(Object.entries(KIND_SAMPLES))('an array of the kind %s', (_, design) => {
  const scenario = sourceOf(design);
  const { array } = scenario;
  const { matrix } = correlate(scenario);

  it('gives one value for each port', () => {
    const lists = [
      array.ports,
      array.efficiencies().run(ignoreProgress),
      array.peakGains(),
      array.branchWeights(),
    ];
    expect([matrix.size, ...lists.map(({ length }) => length)]).toEqual([3, 3, 3, 3, 3]);
  });

  it('at another frequency equals the design that is written for it', () => {
    const tuned = correlate(atFrequency(scenario, 2.48e9)).matrix;
    expect(largestDifference(tuned, matrixOf({ ...design, frequency: 2.48e9 }))).toBeLessThan(1e-9);
    expect(largestDifference(tuned, matrix)).toBeGreaterThan(1e-4);
  });

  it('conjugates its matrix with the phase sign', () => {
    const { real, imag } = matrixOf({ ...design, phaseSign: 1 });
    expect(largestDifference({ real, imag: imag.map((value) => -value) }, matrix)).toBeLessThan(1e-9);
  });

  if (array.pair)
    it('gives a pair alone the ρ that it has in the array, at any frequency', () => {
      const alone = correlate(atFrequency(pairAlone(scenario, [2, 0]), 2.4e9)).matrix;
      const whole = correlate(atFrequency(scenario, 2.4e9)).matrix;
      expect(entry(alone, 1, 2).magnitude).toBeCloseTo(entry(whole, 3, 1).magnitude, 5);
    });

  if (array.geometry)
    it('resized or moved equals the design that is written so', () => {
      const larger = sourceOf({ ...design, array: ring(45, 3) });
      const { geometry } = array;
      for (const changed of [
        geometry.resized(1.5 * geometry.size),
        geometry.moved(larger.array.layout.positions),
      ]) {
        expect(
          largestDifference(correlate(withArray(scenario, changed)).matrix, correlate(larger).matrix),
        ).toBeLessThan(1e-6);
        expect(changed.geometry.size).toBeCloseTo(larger.array.geometry.size, 9);
      }
    });

  if (array.fields?.mixing)
    it('mixes weights by the adjoint of its responses', () => {
      const { toPorts, toElements } = array.fields.mixing;
      const [a, w] = [1, 2].map((seed) =>
        Float64Array.from({ length: 6 }, (_, at) => Math.sin(seed + at * at)),
      );
      expect(overlap(w, toPorts([a])[0])).toBeCloseTo(overlap(toElements(w), a), 12);
    });
});
