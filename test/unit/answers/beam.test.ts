import { describe, expect, it } from 'vitest';
import { beamFigures, checkDesign } from '../../../src/index';
import { PAPER_RING, reference, ring, textOf } from '../../support/designs';

const ALLOWED = { directivityDbi: 0.05, sidelobeDb: 0.05, azimuthBeamwidth: 0.05, ambiguity: 0.005 };

it.each(reference('beam.json'))('beam %# matches the reference', (expected) => {
  const beam = beamFigures(expected.design, { azimuth: expected.azimuth });
  for (const [key, allowed] of Object.entries(ALLOWED))
    expect(Math.abs((beam[key] ?? NaN) - expected[key]), key).toBeLessThan(allowed);
});

describe('"bearings"', () => {
  const findingOf = (array, bearings) =>
    checkDesign(textOf({ ...PAPER_RING, array, bearings })).find(({ code }) => code === 'ambiguous-bearings');
  const line = { type: 'linear', count: 8, spacing: 0.5 };

  it("finds a line's front and back alike, unless the sector leaves one out", () => {
    expect(findingOf(line, {}).message).toMatch(/1\.000 between/);
    expect(findingOf(line, { from: -60, to: 60 })).toBeUndefined();
  });

  it('holds the array to "maxAmbiguity"', () => {
    expect(findingOf(ring(0.425325, 5), {})).toBeUndefined();
    expect(findingOf(ring(0.425325, 5), { maxAmbiguity: 0.6 }).message).toContain('0.611');
  });

  it('is not asked for by default', () => {
    expect(findingOf(line, undefined)).toBeUndefined();
  });
});
