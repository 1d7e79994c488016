import { describe, expect, it } from 'vitest';
import { optimizeLayoutOf } from '../../../src/answers/advice/optimize';
import { bandFigures, beamFigures, optimizeLayout, readDesign, smallestSize } from '../../../src/index';
import { parsePolygon, parseRectangle } from '../../../src/text/outlineText';
import { custom, gaussian, ISOTROPIC, ring, sourceOf, studyFor } from '../../support/designs';

const worstOf = (design) => studyFor(design).ranking.groups[0].magnitude;
const positionsOf = ({ array }) => array.elements.map((site) => site.position ?? site);
const FOUR = { array: ring(0.2, 4), channel: { azimuth: gaussian(30, 20) } };

describe('the optimiser', () => {
  it('keeps a phone in its outline, about any origin, and a fixed element in place', () => {
    const elements = [
      [5, 5],
      [10, 20],
      [30, 20],
      [20, 40],
    ].map(([y, z], i) => ({ name: `A${i}`, position: [0, y, z] }));
    const channel = { azimuth: ISOTROPIC, zenith: gaussian(80, 20) };
    const source = sourceOf({ unit: 'mm', frequency: '900 MHz', array: custom(...elements), channel });
    const options = { outline: parseRectangle('0,0 70,150'), minSpacing: 20, fixed: ['A0'] };
    const result = optimizeLayoutOf(source, options, () => {});
    const [first, ...moved] = positionsOf(result.design);
    expect(first).toEqual([0, 5, 5]);
    for (const [x, y, z] of moved)
      expect([x, y >= 0 && y <= 70, z >= 0 && z <= 150]).toEqual([0, true, true]);
    expect(Math.max(...moved.map(([, , z]) => z))).toBe(150);
    expect(result.after).toBeCloseTo(worstOf(result.design), 9);
    expect(result.after).toBeLessThan(result.before - 0.2);
    expect(result.summary).toContain('within the 70 × 150 mm rectangle');
  });

  it.each([false, true])('keeps out of the notch of an L, with onRing %s', (onRing) => {
    const outline = parsePolygon('0,0 2,0 2,0.3 0.3,0.3 0.3,2 0,2 0,0');
    const { design, after } = optimizeLayout(FOUR, { outline, minSpacing: 0.2, onRing });
    for (const [x, y] of positionsOf(design)) {
      expect(Math.min(x, y) >= 0 && Math.min(x, y) <= 0.3 && Math.max(x, y) <= 2).toBe(true);
      const toEdge = Math.min(...[0, 0.3, 2].flatMap((line) => [Math.abs(x - line), Math.abs(y - line)]));
      if (onRing) expect(toEdge).toBeLessThan(1e-5);
    }
    expect(after).toBeLessThan(0.6);
  });

  it('takes the outline in the frame of a turned array', () => {
    const turned = { ...FOUR, orientation: { azimuth: 40, downtilt: 10 } };
    const { design, after } = optimizeLayout(turned, { outline: parseRectangle('3x0.1'), minSpacing: 0.1 });
    for (const [x, y, z = 0] of positionsOf(design))
      expect([Math.abs(x) <= 1.5, Math.abs(y) <= 0.05, z]).toEqual([true, true, 0]);
    expect(after).toBeCloseTo(worstOf(design), 9);
  });

  it('does better over a band than the best layout for its middle does', () => {
    const middle = { unit: 'mm', frequency: '3 GHz', array: ring(10, 3), channel: { azimuth: ISOTROPIC } };
    const band = { from: '2 GHz', to: '4 GHz' };
    const overBand = (design) =>
      Math.sqrt(
        Math.max(
          ...bandFigures({ ...design, band }, { points: 101 }).ecc.flatMap((ecc) => [
            ecc[0][1],
            ecc[0][2],
            ecc[1][2],
          ]),
        ),
      );
    const options = { maxRadius: 80, minSpacing: 10 };
    const { design, after } = optimizeLayout({ ...middle, band }, options);
    expect(after).toBeCloseTo(overBand(design), 3);
    expect(after).toBeLessThan(overBand(optimizeLayout(middle, options).design) - 0.02);
  });

  it('keeps to the bearings that it would otherwise give up', { timeout: 120_000 }, () => {
    const start = { array: ring(0.3, 5), channel: { azimuth: gaussian(30, 10) } };
    const options = { maxRadius: 1.5, minSpacing: 0.1 };
    const bearings = { from: -60, to: 60, maxAmbiguity: 0.5 };
    const ambiguityOf = (design) => beamFigures({ ...design, bearings }).ambiguity;
    expect(ambiguityOf(optimizeLayout(start, options).design)).toBeGreaterThan(0.5);
    const { design, before, after, effects } = optimizeLayout({ ...start, bearings }, options);
    expect(ambiguityOf(design)).toBeLessThanOrEqual(0.5);
    expect(effects.after.ambiguity).toBeCloseTo(ambiguityOf(design), 6);
    expect(after).toBeLessThan(before - 0.03);
  });

  it('judges coupled dipoles as coupled, and keeps to their least efficiency', { timeout: 120_000 }, () => {
    const start = {
      array: ring(0.1, 3),
      element: { pattern: 'dipole' },
      coupling: { model: 'dipoles' },
      channel: { azimuth: gaussian(0, 30) },
      limits: { minEfficiency: 0.8 },
    };
    const { design, after, effects } = optimizeLayout(start, { maxRadius: 0.4, minSpacing: 0.05 });
    const efficiency = Math.min(...bandFigures(design).totalEfficiency[0]);
    expect(efficiency).toBeGreaterThanOrEqual(0.8);
    expect(effects.after.efficiency).toBeCloseTo(efficiency, 9);
    expect(after).toBeCloseTo(worstOf(design), 9);
  });

  it('tells of ever better layouts on the way, without changing the result', () => {
    const told = [];
    const options = { maxRadius: 1, minSpacing: 0.2 };
    const result = optimizeLayoutOf(
      sourceOf(FOUR),
      options,
      () => {},
      (best) => told.push(best),
    );
    expect(told.length).toBeGreaterThan(0);
    for (const { design, after, before } of told) {
      expect(after).toBeLessThan(before);
      expect(worstOf(design)).toBeCloseTo(after, 9);
    }
    expect(result.design).toEqual(optimizeLayout(FOUR, options).design);
  });

  it.each([
    [{}, /either the largest radius or an outline/],
    [{ maxRadius: 1, outline: parseRectangle('1x1') }, /either the largest radius or an outline/],
    [{ outline: parsePolygon('0,0 1,1 1,0 0,1') }, /crosses itself/],
    [{ outline: parsePolygon('0,0 1,1 2,2') }, /encloses nothing/],
    [{ outline: [[0, 0], [1], [1, 1]] }, /Corner 2/],
    [{ outline: parseRectangle('0.05x0.05') }, /4 elements do not fit within the 0.05 × 0.05 λ rectangle/],
    [{ maxRadius: 1, fixed: [5] }, /no element "5"/],
    [{ maxRadius: 1, fixed: [1, 2, 3, 4] }, /Every element is fixed/],
  ])('refuses %j', (options, reason) => {
    expect(() => optimizeLayout(FOUR, { minSpacing: 0.2, ...options })).toThrow(reason);
  });

  it('and the size search say that ports from files have no size', async () => {
    const router = await readDesign('examples/router.array.json');
    expect(() => optimizeLayout(router, { maxRadius: 1, minSpacing: 0 })).toThrow(/has no size/);
    expect(() => smallestSize(router)).toThrow(/has no size/);
  });
});
