import { describe, expect, it } from 'vitest';
import { optimizeLayout, performanceMetrics } from '../../../src/index';
import { custom, gaussian, ISOTROPIC, ring, SPHERE, studyFor } from '../../support/designs';

const START = { array: ring(1.5), channel: { azimuth: gaussian(30, 20) } };
const ROOM = { maxRadius: 1.5, minSpacing: 0.25 };

const positionsOf = ({ array }) => array.elements.map((site) => site.position ?? site);
const worstOf = (design) => studyFor(design).ranking.groups[0].magnitude;

function expectWithin(positions, { maxRadius, minSpacing }) {
  positions.forEach((a, m) => {
    expect(Math.hypot(...a)).toBeLessThanOrEqual(maxRadius);
    for (const b of positions.slice(0, m))
      expect(Math.hypot(...a.map((value, axis) => value - b[axis]))).toBeGreaterThanOrEqual(minSpacing);
  });
}

describe('the optimiser', () => {
  it.each([1, 2, 3, 4, 5])('takes the ring of eight from 0.848 to 0.612 or less, with seed %d', (seed) => {
    const { design, before, after } = optimizeLayout(START, { ...ROOM, seed });
    expect(before).toBeCloseTo(0.848, 3);
    expect(after).toBeLessThanOrEqual(0.612);
    expect(worstOf(design)).toBeCloseTo(after, 9);
    expectWithin(positionsOf(design), ROOM);
  });

  it('gives the same layout for the same seed, and another for another', () => {
    const [a, b, c] = [7, 7, 8].map((seed) => optimizeLayout(START, { ...ROOM, seed }).design);
    expect(a).toEqual(b);
    expect(a).not.toEqual(c);
  });

  it('can keep the sites on the ring', () => {
    const options = { maxRadius: 1.5, minSpacing: 0.9, onRing: true };
    const { design, before, after } = optimizeLayout(START, options);
    for (const position of positionsOf(design)) expect(Math.hypot(...position)).toBeCloseTo(1.5, 5);
    expectWithin(positionsOf(design), options);
    expect(after).toBeLessThan(before);
  });

  it('can serve any azimuth', () => {
    const { design, before, after } = optimizeLayout(START, { ...ROOM, anyAzimuth: true });
    const worst = Math.max(
      ...Array.from({ length: 360 }, (_, mean) =>
        worstOf({ ...design, channel: { azimuth: gaussian(mean / 2, 20) } }),
      ),
    );
    expect(worst).toBeCloseTo(after, 3);
    expect(after).toBeLessThan(before);
  });

  it('works in the unit of the file and in the plane of a panel', () => {
    const array = { type: 'rectangular', rows: 2, columns: 2, spacing: 20 };
    const options = { maxRadius: 60, minSpacing: 30 };
    const { design, after } = optimizeLayout(
      { unit: 'mm', frequency: '3.5 GHz', array, channel: SPHERE },
      options,
    );
    expect(positionsOf(design).map(([x]) => x)).toEqual([0, 0, 0, 0]);
    expectWithin(positionsOf(design), options);
    // The best of 300 runs of SciPy's SLSQP on sinc(2πd).
    expect(after).toBeCloseTo(0.0113, 3);
  });

  it('moves the ports of a site together, and keeps names and facings', () => {
    const site = (name, x, slant) => ({ name, position: [x, 0], slants: [slant] });
    const array = custom(site('a', 0, 45), site('b', 0, -45), site('c', 0.3, 45), site('d', 0.3, -45));
    const { elements } = optimizeLayout({ ...START, array }, ROOM).design.array;
    expect(elements.map(({ name, slants }) => name + slants)).toEqual(['a45', 'b-45', 'c45', 'd-45']);
    expect([elements[1].position, elements[3].position]).toEqual([
      elements[0].position,
      elements[2].position,
    ]);

    const sectors = optimizeLayout(
      { ...START, array: ring(0.5, 3), element: { pattern: '3gpp' } },
      ROOM,
    ).design;
    expect(sectors.array.elements.map(({ azimuth }) => azimuth)).toEqual([0, 120, 240]);
  });

  it('keeps a start that meets the constraints and cannot be beaten', () => {
    const design = { array: custom([-0.1, 0], [0.1, 0]), channel: { azimuth: ISOTROPIC } };
    expect(optimizeLayout(design, { maxRadius: 0.1, minSpacing: 0.2 })).toMatchObject({
      design,
      moved: false,
    });
  });

  it.each([
    [{ maxRadius: 1, minSpacing: 0.99 }, /8 elements do not fit/],
    [{ maxRadius: 1, minSpacing: 5 }, /8 elements do not fit/],
    [{ maxRadius: -1, minSpacing: 0 }, /radius must be above 0/],
    [{ maxRadius: 1, minSpacing: NaN }, /spacing must be 0 or more/],
  ])('refuses %j', (options, message) => {
    expect(() => optimizeLayout(START, options)).toThrow(message);
  });
});

describe('the metrics of a design', () => {
  it('count the unequal powers of directional elements', () => {
    const array = custom([0, 0], { position: [1, 0], azimuth: 180 });
    const metrics = performanceMetrics({
      array,
      element: { pattern: 'cosine' },
      channel: { azimuth: gaussian(0, 5) },
    });
    expect(metrics.eigenvalues).toEqual([expect.closeTo(2, 9), 0]);
    expect(metrics.diversityGainDb).toBeCloseTo(10 * Math.log10(2), 4);
  });

  it('are the textbook ones for independent branches, and fall with a correlated far end', () => {
    const design = { array: { type: 'linear', count: 4, spacing: 0.5 }, channel: SPHERE };
    const { diversityGainDb, capacity, effectiveRank } = performanceMetrics(design);
    expect([diversityGainDb.toFixed(3), capacity.toFixed(1), effectiveRank.toFixed(6)]).toEqual([
      '19.134',
      '10.9',
      '4.000000',
    ]);
    expect(performanceMetrics(design, { transmit: { ...START, array: ring(0.1, 4) } }).capacity).toBeLessThan(
      8,
    );
    expect(performanceMetrics({ ...design, array: ring(1, 1) }).capacity).toBeCloseTo(2.907, 3);
  });
});
