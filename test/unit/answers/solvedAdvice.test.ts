import { describe, expect, it } from 'vitest';
import { chosenBoundary } from '../../../src/answers/advice/constraints';
import { optimizeLayoutOf } from '../../../src/answers/advice/optimize';
import { remediesOf } from '../../../src/answers/advice/remedies';
import { smallestSizeOf } from '../../../src/answers/advice/size';
import { sweepOf } from '../../../src/answers/sweep';
import { applyEdits } from '../../../src/document/edits/edit';
import { realDipolesFix } from '../../../src/document/edits/realDipoles';
import { checkText } from '../../../src/document/findings';
import { customArrayOf } from '../../../src/document/model/customArray';
import { distanceOutside } from '../../../src/document/model/outline';
import { findings } from '../../../src/extension/worker/languageJobs';
import { custom, largestDifference, matrixOf, ring, sourceOf, textOf } from '../../support/designs';

const quietly = () => {};
const BAND = { from: '2.4 GHz', to: '2.48 GHz' };
const WIFI = { unit: 'mm', frequency: '2.44 GHz', channel: { preset: 'isotropic' } };
const dipole = (length, more = {}) => ({ antenna: { type: 'dipole', length, diameter: 0.5, ...more } });
const BOARD = {
  ...WIFI,
  array: custom([20, 15], [35, 15]),
  element: { antenna: { type: 'monopole', length: 29, diameter: 0.7 } },
  structure: { plates: [{ from: [0, 0, 0], to: [60, 30, 0] }] },
};

const valueOf = (text, key) => checkText(text).verdict.checks.find((check) => check.key === key).value;
const tuningFor = (text) =>
  remediesOf(sourceOf(text), {}, quietly).remedies.find(({ title }) => title.startsWith('Tune'));

describe('antennas on a plate', () => {
  it('are placed on it without an outline', () => {
    const design = { ...BOARD, limits: { minIsolationDb: 10 } };
    expect(checkText(textOf(design)).verdict.passes).toBe(false);
    const layout = optimizeLayoutOf(sourceOf(design), {}, quietly);
    expect([layout.passes, checkText(textOf(layout.design)).verdict.passes]).toEqual([true, true]);
    expect(layout.summary).toContain('within the 60 × 30 mm rectangle');
    expect(layout.design.structure).toEqual(BOARD.structure);
  });

  it('take a disc as their outline, wherever its middle is', () => {
    for (const center of [
      [0, 0],
      [30, 10],
    ]) {
      const source = sourceOf({ ...BOARD, structure: { plates: [{ center, radius: 40 }] } });
      const perMm = source.array.layout.positions[0][0] / 20;
      const outside = (x) =>
        distanceOutside(chosenBoundary(source, {}), [(center[0] + x) * perMm, center[1] * perMm, 0]) / perMm;
      expect([outside(39), outside(-41)]).toEqual([expect.closeTo(-1, 2), expect.closeTo(1, 2)]);
    }
  });

  it('need an outline where they only hang over it', () => {
    const design = { ...BOARD, array: custom([20, 15, 40], [35, 15, 40]), element: dipole(58) };
    expect(() => chosenBoundary(sourceOf(design), {})).toThrow('state an "outline"');
  });

  it('spread no further than its edge, and keep their metal', () => {
    const { explanation, fix } = smallestSizeOf(
      sourceOf({ ...BOARD, array: custom([10, 15], [50, 15]), limits: { minIsolationDb: 40 } }),
      {},
      quietly,
    );
    // Half the board is 0.244 λ, and a foot may overhang by its radius.
    expect(explanation).toContain('sampled up to 0.247 λ');
    expect([fix.design.element, fix.design.structure]).toEqual([BOARD.element, BOARD.structure]);
  });

  it('leave a gap in a sweep where they would be off it', () => {
    const { exact } = sweepOf(sourceOf(BOARD), { pair: [1, 2], from: 0.1, to: 0.4, points: 4 }, quietly);
    expect(exact.map(Number.isFinite)).toEqual([true, true, false, false]);
  });
});

it('listing a ring of Yagis keeps their facing', () => {
  const design = {
    ...WIFI,
    array: ring(60, 3),
    element: dipole(58, { parasitics: [{ offset: -25, length: 62 }] }),
  };
  const listed = { ...design, array: customArrayOf(sourceOf(design)) };
  expect(largestDifference(matrixOf(listed), matrixOf(design))).toBeLessThan(1e-6);
});

describe('tuning', () => {
  const PAIR = { ...WIFI, array: ring(60, 2), element: dipole(45), limits: { minReturnLossDb: 10 } };

  it.each([undefined, BAND])('finds the length with the best return loss, with the band %j', (band) => {
    const text = textOf({ ...PAIR, band });
    const { changes, edits, passes } = tuningFor(text);
    expect(changes.map(({ key }) => key)).toEqual(['element.antenna.length']);
    const tuned = applyEdits(text, edits);
    expect([passes, checkText(tuned).verdict.passes]).toEqual([true, true]);
    for (const step of [-0.2, 0.2]) {
      const other = textOf({ ...PAIR, band, element: dipole(changes[0].to + step) });
      expect(valueOf(other, 'limits.minReturnLossDb')).toBeLessThan(valueOf(tuned, 'limits.minReturnLossDb'));
    }
  });

  it('gives each written antenna its own length, spelled as it was', () => {
    const array = custom({ position: [0, 0], ...dipole('70 mm') }, [120, 0]);
    const text = textOf({ ...PAIR, array });
    const tuned = applyEdits(text, tuningFor(text).edits);
    expect(checkText(tuned).verdict.passes).toBe(true);
    expect(tuned).toMatch(/"length": "5\d\.?\d* mm"/);
  });

  it('serves a single antenna', () => {
    expect(tuningFor(textOf({ ...PAIR, array: custom([0, 0]) })).passes).toBe(true);
  });

  it('stops short of the best match where that would break the isolation', () => {
    const close = { ...PAIR, array: ring(30, 2) };
    // No remedy reaches this return loss, so those that only help are listed.
    const free = tuningFor(textOf({ ...close, limits: { minReturnLossDb: 60, minIsolationDb: 0 } }));
    const minIsolationDb = free.requirements.find(({ key }) => key === 'limits.minIsolationDb').after + 1;
    const held = tuningFor(textOf({ ...close, limits: { minReturnLossDb: 60, minIsolationDb } }));
    expect(held.changes[0].to).toBeLessThan(free.changes[0].to);
    expect(valueOf(textOf(held.design), 'limits.minIsolationDb')).toBeGreaterThanOrEqual(minIsolationDb);
  });
});

describe('the fix that makes ideal dipoles real', () => {
  const IDEAL = {
    ...WIFI,
    band: BAND,
    array: ring(60, 2),
    element: { pattern: 'dipole' },
    coupling: { model: 'dipoles' },
    limits: { minReturnLossDb: 10 },
  };
  const converted = (design) => {
    const text = textOf(design);
    return JSON.parse(applyEdits(text, realDipolesFix(sourceOf(text)).edits));
  };

  it('is offered on an optimistic figure, and gives resonant wires', () => {
    const text = `// Kept\n${textOf(IDEAL)}`;
    const { fixes } = checkText(text).findings.find(({ code }) => code === 'optimistic-figure');
    expect(fixes[0].title).toBe('Solve real dipoles, 57.7 mm long, into 73 Ω');
    const real = applyEdits(text, fixes[0].edits);
    expect(real).toMatch(/^\/\/ Kept/);
    expect(real).not.toMatch(/coupling|pattern/);
    expect(checkText(real).findings).toEqual([]);
    expect(valueOf(real, 'limits.minReturnLossDb')).toBeGreaterThan(15);
  });

  it('is offered on the key "coupling" too, with no finding there', () => {
    const text = textOf({ ...IDEAL, limits: undefined });
    const { rewrites } = findings(
      { design: { text, files: {}, defaultThreshold: 0.7, allowLong: false } },
      quietly,
    );
    expect(rewrites.map(({ range: [{ line }] }) => text.split('\n')[line - 1].trim())).toEqual([
      '"coupling": {',
    ]);
  });

  it('keeps the load, and reaches the patterns of listed elements', () => {
    const array = custom({ position: [0, 0], pattern: 'dipole' }, [60, 0]);
    const real = converted({ ...IDEAL, array, coupling: { model: 'dipoles', load: 50 } });
    expect([real.impedance, real.array.elements[0].antenna]).toEqual([50, real.element.antenna]);
  });

  it('works in wavelengths', () => {
    const { channel, element, coupling } = IDEAL;
    expect(converted({ array: ring(0.5, 2), channel, element, coupling }).element).toEqual({
      antenna: { type: 'dipole', length: 0.47, diameter: 0.004 },
    });
  });

  it('is not offered where the wires would touch', () => {
    expect(realDipolesFix(sourceOf({ ...IDEAL, array: custom([0, 0], [0.3, 0]) }))).toBeUndefined();
  });
});
