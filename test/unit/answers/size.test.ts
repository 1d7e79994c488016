import { describe, expect, it } from 'vitest';
import { smallestSizeOf } from '../../../src/answers/advice/size';
import { applyEdits } from '../../../src/document/edits/edit';
import { smallestSize } from '../../../src/index';
import {
  custom,
  QUICK_EXAMPLES,
  gaussian,
  ISOTROPIC,
  PAPER_RING,
  ring,
  sourceOf,
  studyFor,
  textOf,
} from '../../support/designs';

const worstOf = (design) => studyFor(design).ranking.groups[0].magnitude;
const answerFor = (design, request = {}) => smallestSizeOf(sourceOf(design), request, () => {});

describe('the smallest size', () => {
  it.each([
    [0, 6.597],
    [30, 7.64],
  ])('of the ring at a mean of %d° is %d λ', (mean, expected) => {
    const channel = { azimuth: gaussian(mean, 10) };
    const { size, maxCorrelation } = smallestSize({ array: ring(0.5), channel });
    expect(Number(size.toFixed(3))).toBe(expected);
    expect(maxCorrelation).toBeCloseTo(worstOf({ array: ring(size), channel }), 9);
    expect(maxCorrelation).toBeLessThanOrEqual(0.7);
    expect(worstOf({ array: ring(size - 1e-4), channel })).toBeGreaterThan(0.7);
  });

  it('is the first crossing, even of a narrow window, and says where sizes fail again', () => {
    const at = (spacing) => ({
      array: { type: 'linear', count: 4, spacing },
      channel: { azimuth: ISOTROPIC },
      threshold: 0.3,
    });
    const { size, failsAgainAt, explanation } = smallestSize(at(5));
    for (let spacing = 0; spacing < size; spacing += 0.001) expect(worstOf(at(spacing))).toBeGreaterThan(0.3);
    expect(worstOf(at(size))).toBeLessThanOrEqual(0.3);
    expect(failsAgainAt - size).toBeLessThan(0.01);
    expect(worstOf(at(failsAgainAt))).toBeGreaterThan(0.3);
    expect(explanation).toContain('fails again');
  });

  it('for any azimuth passes at every azimuth, and only just', () => {
    const { size } = smallestSize(
      { array: ring(1, 5), channel: { azimuth: gaussian(7, 20) } },
      { anyAzimuth: true },
    );
    const worst = Math.max(
      ...Array.from({ length: 360 }, (_, mean) =>
        worstOf({ array: ring(size, 5), channel: { azimuth: gaussian(mean, 20) } }),
      ),
    );
    expect(worst).toBeLessThanOrEqual(0.7);
    expect(worst).toBeGreaterThan(0.6999);
  });

  it.each([
    [
      { array: { type: 'linear', count: 3, spacing: 1, axis: 'z' } },
      /^No size helps. Elements 1 and 2 .* stacked vertically/,
    ],
    [
      { element: { slants: [45, -45] }, channel: { ...PAPER_RING.channel, xprDb: 10 } },
      /^No size helps.* polarisation is unbalanced/,
    ],
    [{ channel: { ...PAPER_RING.channel, zenith: 0 } }, /^No size helps.* straight above or below/],
    [{ channel: { azimuth: 30 } }, /^No size helps.* one direction/],
    [{ channel: { preset: 'CDL-D' } }, /^No size up to .* direct ray carries 89%/],
    [{ array: custom([1, 1], [1, 1]) }, /^No size helps.* same position/],
  ])('does not exist for %j, and the answer says why', (change, reason) => {
    const { size, maxCorrelation, explanation } = smallestSize({ ...PAPER_RING, ...change });
    expect(size).toBeNull();
    expect(maxCorrelation).toBeGreaterThan(0.7);
    expect(explanation).toMatch(reason);
  });

  it('is 0 where there is nothing to part', () => {
    expect(smallestSize({ ...PAPER_RING, array: ring(1, 1) }).size).toBe(0);
    expect(smallestSize({ ...PAPER_RING, array: ring(1, 1), element: { slants: [0, 90] } }).size).toBe(0);
  });

  it('says when it only passes because elements receive nothing', () => {
    const design = { ...PAPER_RING, element: { pattern: 'dipole' }, channel: { azimuth: 0, zenith: 0 } };
    expect(smallestSize(design).explanation).toContain('8 elements without power');
  });

  it('is offered as a short value', () => {
    expect(answerFor(PAPER_RING).fix.title).toBe('Set radius to 7.64 λ');
  });

  const others = [
    { type: 'cylindrical', count: 4, radius: 0.2, rows: 2, rowSpacing: 0.3 },
    {
      type: 'concentric',
      rings: [
        { radius: 0, count: 1 },
        { radius: 0.3, count: 5 },
      ],
    },
    { type: 'hexagonal', rings: 1, spacing: 0.1 },
    ring(0),
  ].map((array) => textOf({ array, channel: { azimuth: gaussian(30, 25), zenith: gaussian(90, 15) } }));
  it.each(
    [...Object.values(QUICK_EXAMPLES).filter((text) => !/"(embedded|bearings)"/.test(text)), ...others].map(
      (text, index) => [index, text],
    ),
  )('as written into design %d passes, with its comments', (_index, text) => {
    const { size, fix } = answerFor(text);
    const edited = studyFor(applyEdits(text, fix.edits));
    expect(edited.ranking.overThreshold).toBe(0);
    expect(Math.abs(edited.array.geometry.size / size - 1)).toBeLessThan(0.011);
    expect(edited.text.replace(/-?[\d.]+/g, '')).toBe(text.replace(/-?[\d.]+/g, ''));
  });
});
