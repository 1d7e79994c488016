import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { remediesOf } from '../../../src/answers/advice/remedies';
import { smallestSizeOf } from '../../../src/answers/advice/size';
import { applyEdits } from '../../../src/document/edits/edit';
import {
  bandFigures,
  beamFigures,
  checkDesign,
  findRemedies,
  parseDesign,
  smallestSize,
} from '../../../src/index';
import { gaussian, ISOTROPIC, PAPER_RING, ring, sourceOf, studyFor, textOf } from '../../support/designs';

const ignore = () => {};
const worstOf = (design) => studyFor(design).ranking.groups[0].magnitude;
const example = (name) => readFileSync(`examples/${name}.array.json`, 'utf8');

/** As someone would who reads the listed keys and types their values. */
function followed(text, changes) {
  const design = parse(text);
  for (const { key, to } of changes) {
    const steps = key.split(/[.[\]]+/).filter(Boolean);
    const owner = steps.slice(0, -1).reduce((parent, step) => (parent[step] ??= {}), design);
    if (to === null) delete owner[steps.at(-1)];
    else owner[steps.at(-1)] = to;
  }
  return design;
}

function expectKept(text, mend) {
  for (const edited of [applyEdits(text, mend.edits), followed(text, mend.changes), mend.design])
    expect(worstOf(edited), mend.title).toBeCloseTo(mend.after.maxCorrelation, 9);
  expect(mend.before.maxCorrelation).toBeCloseTo(worstOf(text), 9);
  expect(mend.passes).toBe(mend.after.maxCorrelation <= (parse(text).threshold ?? 0.7));
}

describe('a remedy', () => {
  const length = fc.integer({ min: 5, max: 60 }).map((hundredths) => hundredths / 100);
  const count = fc.integer({ min: 2, max: 3 });
  const designs = fc.record({
    array: fc.oneof(
      fc.record({
        type: fc.constant('linear'),
        count,
        spacing: length,
        axis: fc.constantFrom('x', 'y', 'z'),
      }),
      fc.record({ type: fc.constant('circular'), count, radius: length }),
      fc.record({
        type: fc.constant('rectangular'),
        rows: fc.constant(2),
        columns: fc.constant(2),
        spacing: length,
      }),
      fc.record({
        type: fc.constant('custom'),
        elements: fc
          .tuple(length, length)
          .map(([x, y]) => [[0, 0], { name: 'B', position: [x, y], azimuth: 20 }]),
      }),
    ),
    element: fc.constantFrom(
      { pattern: 'cosine', exponent: 2 },
      { pattern: '3gpp' },
      { pattern: 'dipole', slants: [45, -45] },
    ),
    channel: fc.record({
      xprDb: fc.constantFrom(0, 8),
      clusters: fc.array(
        fc.record({
          azimuth: fc
            .tuple(fc.integer({ min: -70, max: 120 }), fc.integer({ min: 0, max: 15 }))
            .map(([mean, sigma]) => gaussian(mean, sigma)),
          zenith: fc.integer({ min: 70, max: 100 }),
          powerDb: fc.integer({ min: -10, max: 10 }),
        }),
        { minLength: 2, maxLength: 3 },
      ),
    }),
    threshold: fc.constantFrom(0.3, 0.7),
  });

  it(
    'gives the promised figure, whether its edits or its listed keys are applied',
    { timeout: 120_000 },
    () => {
      const keys = new Set();
      fc.assert(
        fc.property(designs, (design) => {
          const text = textOf(design);
          for (const mend of remediesOf(sourceOf(text), {}, ignore).remedies) {
            expectKept(text, mend);
            expect(mend.after.maxCorrelation).toBeLessThan(mend.before.maxCorrelation);
            for (const { key } of mend.changes) keys.add(key);
          }
        }),
        { seed: 13, numRuns: 20 },
      );
      expect([...keys]).toEqual(
        expect.arrayContaining(['array.spacing', 'array.axis', 'array.elements', 'orientation.azimuth']),
      );
    },
  );

  const CASES = {
    'cylinder-advice': /^Set radius to 1.94 λ and rowSpacing to 0.97 λ$/m,
    'direct-ray-67': /^Set spacing to 0.353 λ$/m,
    'direct-ray-unseen': /^Set spacing to 0.353 λ$/m,
    'mirror-rays': /^Set axis to "x"$/m,
    'points-at-unseen-source': /^Set spacing to 0.563 λ$/m,
    'too-close-corridor': /^Set spacing to 0.387 λ$/m,
    'too-close-never': /^Set axis to "z"$/m,
    'too-close-sector': /^Set axis to "y"$/m,
    'too-close-vertical': /^Set axis to "y"$/m,
    'unbalanced-already-0-90': /^Set element.slants to \[45, -45\], if the channel's xprDb is 10$/m,
  };
  it.each(readdirSync('test/advice'))('mends %s, whose finding guesses no cause', (file) => {
    const text = readFileSync(`test/advice/${file}`, 'utf8');
    const { remedies } = remediesOf(sourceOf(text), {}, ignore);
    expect(remedies.map(({ title }) => title).join('\n')).toMatch(CASES[file.split('.')[0]]);
    for (const mend of remedies) expectKept(text, mend);
    expect(remedies.every(({ passes }) => passes)).toBe(true);
    for (const { message } of checkDesign(text))
      expect(message).not.toMatch(/too close|direct ray|back into step/);
  });

  it('does not stand a line on end to be rid of its false bearings', () => {
    const channel = { azimuth: gaussian(0, 5), zenith: gaussian(90, 30) };
    const remedies = findRemedies({
      array: { type: 'linear', count: 2, spacing: 0.5 },
      bearings: {},
      channel,
    });
    expect(remedies.filter(({ design, passes }) => passes || design.array.axis === 'z')).toEqual([]);
  });

  it('parts a ring of radius 0', () => {
    expect(findRemedies({ ...PAPER_RING, array: ring(0, 3) })[0].title).toBe('Set radius to 5.39 λ');
  });

  it('is not looked for in a design that passes', () => {
    expect(findRemedies({ ...PAPER_RING, array: ring(8) })).toEqual([]);
  });

  it('stretches the columns alone, and then writes where the rows stay', () => {
    const text = textOf({
      unit: 'mm',
      frequency: '3 GHz',
      array: { type: 'rectangular', rows: 2, columns: 2, spacing: '5 cm' },
      channel: { azimuth: gaussian(0, 5), zenith: gaussian(90, 40) },
    });
    const { remedies } = remediesOf(sourceOf(text), {}, ignore);
    const columns = remedies.find(({ changes }) => changes.length === 2);
    expect(columns.title).toMatch(/^Set spacing to [\d.]+ mm and rowSpacing to 50 mm$/);
    expectKept(text, columns);
  });
});

describe('the size of an array that states', () => {
  const ambiguityOf = (design) => beamFigures(design).ambiguity;

  it('its bearings is the best that keeps to them', () => {
    const { unit, frequency, array, element, bearings, channel } = parse(example('direction-finder'));
    const design = { unit, frequency, array, element, bearings, channel };
    const { size, bestSize, maxCorrelation, proposal, explanation } = smallestSize(design);
    expect(size).toBeNull();
    expect(explanation).toMatch(/^No size meets both/);
    expect(ambiguityOf(proposal.design)).toBeLessThanOrEqual(0.8);
    expect(proposal.after.ambiguity).toBeCloseTo(ambiguityOf(proposal.design), 6);
    expect(bestSize).toBeGreaterThan(0.3);
    for (let radius = 5; radius < 120; radius += 2.5) {
      const other = { ...design, array: { ...design.array, radius } };
      if (worstOf(other) < maxCorrelation) expect(ambiguityOf(other)).toBeGreaterThan(0.8);
    }
  });

  it('no bearings comes with the warning that they are lost', () => {
    const { fix } = smallestSizeOf(sourceOf(PAPER_RING), {}, ignore);
    expect(fix.notes.join(' ')).toMatch(/grating lobe.*Bearings become ambiguous/);
    expect(fix.after.ambiguity).toBeGreaterThan(0.99);
  });

  it('a row spacing names it too', () => {
    const text = example('massive-mimo-panel')
      .replace(/ *"bearings".*\n/, '')
      .replace(/ *"feed".*\n/, '')
      .replace('[45, -45]', '$&, "downtilt": 6');
    const { fix } = smallestSizeOf(sourceOf(text), {}, ignore);
    expect(fix.title).toBe('Set spacing to 155 mm and rowSpacing to 216.3 mm');
    expectKept(text, fix);
  });

  const coupled = {
    array: ring(0.5, 4),
    element: { pattern: 'dipole' },
    coupling: { model: 'dipoles' },
    channel: { azimuth: ISOTROPIC },
  };
  it('a least efficiency keeps to it, and only just', () => {
    const free = smallestSize(coupled);
    expect(free.proposal.after.efficiency).toBeLessThan(0.7);
    expect(free.explanation).toMatch(/\d+% efficient/);
    const { proposal, size } = smallestSize({ ...coupled, limits: { minEfficiency: 0.7 } });
    const lowest = (design) => Math.min(...bandFigures(design).totalEfficiency[0]);
    expect(lowest(proposal.design)).toBeGreaterThanOrEqual(0.7);
    expect(lowest({ ...coupled, array: ring(size * 0.999, 4) })).toBeLessThan(0.7);
    expect(worstOf(proposal.design)).toBeLessThanOrEqual(0.7);
  });

  it('a band passes at its lowest frequency', () => {
    const design = { unit: 'mm', array: ring(10, 3), channel: { azimuth: gaussian(0, 40) } };
    const { proposal } = smallestSize({ ...design, band: { from: '2 GHz', to: '3 GHz' } });
    const atLowest = worstOf({ ...design, frequency: '2 GHz', array: proposal.design.array });
    expect(atLowest).toBeLessThanOrEqual(0.7);
    expect(atLowest).toBeGreaterThan(0.69);
    expect(proposal.design.frequency).toBeUndefined();
  });

  it('the approximate method blames it, where the exact one passes', () => {
    const { explanation } = smallestSize({ ...PAPER_RING, array: ring(0.3, 3), method: 'approximate' });
    expect(explanation).toMatch(/by the approximate formulas, and the exact method gives 0\.0/);
  });

  it('nothing that can pass does not hold out hope', () => {
    const { size, explanation } = smallestSize(
      parseDesign(readFileSync('test/advice/too-close-vertical.array.json')),
    );
    expect(size).toBeNull();
    expect(explanation).not.toMatch(/may/);
  });
});
