import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { remediesOf } from '../../../src/answers/advice/remedies';
import { checkText } from '../../../src/document/findings';
import { requireDesign } from '../../../src/document/reading/read';
import {
  bandFigures,
  beamFigures,
  findRemedies,
  optimizeLayout,
  parseDesign,
  readDesign,
  smallestSize,
} from '../../../src/index';
import { filesIn } from '../../../src/node/folder';
import { custom, EXAMPLES, gaussian, ISOTROPIC, sourceOf, textOf } from '../../support/designs';

const files = filesIn('test/verdicts');
const open = (name) => readDesign(`test/verdicts/${name}.array.json`);
const check = (design) => checkText(textOf(design), { files });
const codesOf = (design) => check(design).findings.map(({ code }) => code);
const valueOf = (design, key) => check(design).verdict.checks.find((one) => one.key === key).value;
const spaced = (design, spacing) => ({ ...design, array: { ...design.array, spacing } });

describe('the size', () => {
  it('does not shrink to a point where no size passes', async () => {
    const design = await open('absurd-size');
    const { size, proposal } = smallestSize(design);
    expect(size).toBeNull();
    expect(proposal?.design.array.radius ?? design.array.radius).toBeGreaterThan(design.array.radius / 2);
  });

  it('meets an ECC limit that is stricter than the threshold, and is a remedy too', async () => {
    const design = await open('ecc-limit');
    expect(smallestSize(design).proposal).toMatchObject({ title: 'Set spacing to 0.52 λ', passes: true });
    expect(findRemedies(design)[0].requirements).toContainEqual({
      key: 'limits.maxEcc',
      limit: 0.3,
      before: expect.closeTo(0.41, 3),
      after: expect.closeTo(0.3, 2),
      passed: false,
      passes: true,
    });
  });

  it('is the smallest that keeps the isolation', async () => {
    const design = await open('isolation-limit');
    const { array } = smallestSize(design).proposal.design;
    expect(valueOf({ ...design, array }, 'limits.minIsolationDb')).toBeGreaterThanOrEqual(15);
    for (let spacing = 5; spacing < 0.998 * array.spacing; spacing += 0.5)
      expect(valueOf(spaced(design, spacing), 'limits.minIsolationDb')).toBeLessThan(15);
  });

  it('keeps dipoles from overlapping, which is a finding', async () => {
    const design = await open('overlapping-dipoles');
    expect(smallestSize(design).proposal.design.array.spacing).toBeGreaterThan(0.5);
    expect(codesOf(spaced(design, 0.31))).toContain('overlapping-dipoles');
  });

  it('is not searched for where none can help', async () => {
    expect(smallestSize(await open('hopeless-search'))).toMatchObject({
      size: null,
      explanation: expect.stringMatching(/^No size helps/),
    });
  });

  it('does not pass over a band of which the file holds one frequency', async () => {
    const { size, proposal, explanation } = smallestSize(await open('one-frequency'));
    expect([size, proposal.passes]).toEqual([null, false]);
    expect(explanation).toMatch(/checked at 2.44 GHz.*Band cannot be checked/);
  });
});

describe('remedies', () => {
  it('break nothing that held', async () => {
    const design = await open('new-failure');
    const remedies = findRemedies(design);
    expect(remedies).not.toEqual([]);
    for (const { design: edited, passes, requirements } of remedies) {
      expect(passes).toBe(check(edited).verdict.passes);
      expect(requirements.filter((one) => one.passed && !one.passes)).toEqual([]);
    }
  });

  it.each([
    ['remedy-misses-size', 'Set spacing to 247 mm'],
    ['remedy-stops-short', 'Multiply every position by 9.07'],
  ])('for %s include the size that passes', async (name, title) => {
    expect(findRemedies(await open(name))).toContainEqual(expect.objectContaining({ title, passes: true }));
  });

  it('say where they stopped, when none passes', async () => {
    const design = {
      ...(await open('isolation-limit')),
      limits: { minReturnLossDb: 200 },
      coupling: { model: 'dipoles', load: 50 },
    };
    const { summary } = remediesOf(requireDesign(textOf(design)), {}, () => {});
    expect(summary).toMatch(/Larger sizes were tried up to [\d.]+ times/);
  });

  it('fix the example that misses its datasheet', () => {
    const design = parseDesign(EXAMPLES['wifi-access-point.array.json']);
    expect(codesOf(design)).toEqual(['low-isolation']);
    expect(codesOf(findRemedies(design)[0].design)).toEqual([]);
  });
});

describe('a verdict', () => {
  it('fails a band that the files do not cover, and names what they do', async () => {
    const { verdict, findings } = check(await open('uncovered-band'));
    expect(verdict).toMatchObject({ passes: false, coverage: expect.stringContaining('2.48 GHz') });
    expect(findings.find(({ code }) => code === 'uncovered-band').message).toContain(
      'no frequency from 5.15 GHz',
    );
  });

  it('warns that ideal dipoles flatter a band', async () => {
    const design = await open('ideal-dipoles-over-a-band');
    expect(codesOf(design)).toEqual(['optimistic-figure', 'optimistic-figure']);
    expect(bandFigures(design).notes.join(' ')).toMatch(/half a wavelength long at every frequency/);
    expect(smallestSize(design).proposal.notes.join(' ')).toMatch(
      /half a wavelength long at every frequency/,
    );
  });

  it('has no ambiguity where the array has no response', async () => {
    const design = await open('no-response');
    expect(beamFigures(design, { polarization: 'vertical' }).ambiguity).toBeNull();
  });

  it('holds a VSWR to the return loss that it equals', () => {
    const design = {
      ...JSON.parse(readFileSync('test/verdicts/isolation-limit.array.json', 'utf8')),
      limits: { maxVswr: 1.01, minReturnLossDb: 10 },
    };
    const reflection = 10 ** (-valueOf(design, 'limits.minReturnLossDb') / 20);
    expect(valueOf(design, 'limits.maxVswr')).toBeCloseTo((1 + reflection) / (1 - reflection), 12);
    expect(codesOf(design)).toEqual(['high-vswr']);
  });

  it('says nothing of diversity to the direction finder', () => {
    expect(checkText(EXAMPLES['direction-finder.array.json'])).toMatchObject({
      findings: [],
      verdict: { passes: true },
    });
  });
});

describe('an outline', () => {
  const pair = { array: custom([0, 0], [0.6, 0]), channel: { azimuth: ISOTROPIC } };

  it.each([
    [{ from: [0, 0], to: [0.6, 1] }, []],
    [{ from: [0, 0], to: [0.5, 1] }, ['outside-outline']],
    [{ from: [0, 0, 0.1], to: [1, 1, 0.2] }, ['outside-outline']],
    [{ radius: 0.6, minSpacing: 0.6 }, []],
    [{ radius: 0.59, minSpacing: 0.61 }, ['outside-outline', 'too-close']],
    [
      {
        corners: [
          [0, -1],
          [1, -1],
          [0, 1],
        ],
      },
      ['outside-outline'],
    ],
  ])('%j gives %j', (outline, codes) => {
    expect(codesOf({ ...pair, outline })).toEqual(codes);
  });

  it.each([
    [{ from: [0, 0] }, /"to"/],
    [{ from: [0, 0], to: [1, 1], radius: 1 }, /radius/],
    [{ from: [0, 0], to: [1, 1, 1] }, /coordinates/],
    [
      {
        corners: [
          [0, 0],
          [1, 1],
          [1, 0],
          [0, 1],
        ],
      },
      /crosses itself/,
    ],
  ])('%j is refused', (outline, reason) => {
    expect(() => sourceOf({ ...pair, outline })).toThrow(reason);
  });

  it('is where the optimiser puts the dual-band router, which then passes', async () => {
    const design = { ...(await open('dual-band-router')), outline: { from: [0, 0], to: [200, 120] } };
    const result = optimizeLayout(design);
    expect([check(design).verdict.passes, result.passes, check(result.design).verdict.passes]).toEqual([
      false,
      true,
      true,
    ]);
  });

  it('limits the size, which grows about a fixed element', () => {
    const design = {
      array: custom({ position: [1, 1], fixed: true }, [1, 1.2]),
      channel: { azimuth: gaussian(0, 10) },
    };
    const { elements } = smallestSize(design).proposal.design.array;
    expect(elements).toEqual([design.array.elements[0], [1, expect.closeTo(1.78, 2)]]);
    expect(smallestSize({ ...design, outline: { from: [0, 0], to: [2, 1.5] } }).size).toBeNull();
    expect(optimizeLayout({ ...design, outline: { radius: 2 } }).design.array.elements[0]).toEqual(
      design.array.elements[0],
    );
  });
});

it('the pair to look at is the least isolated one, unless a correlation fails too', () => {
  const line = {
    type: 'custom',
    elements: [
      [0, 0],
      [0, 0.9],
      [0, 1.3],
    ],
  };
  const design = {
    array: line,
    element: { pattern: 'dipole' },
    coupling: { model: 'dipoles' },
    channel: { preset: 'isotropic' },
    limits: { minIsolationDb: 20 },
  };
  const pairFor = (more) => checkText(JSON.stringify({ ...design, ...more })).verdict.leastIsolated;
  expect([pairFor({}), pairFor({ threshold: 0.001 }), pairFor({ limits: {} })]).toEqual([
    [1, 2],
    undefined,
    undefined,
  ]);
});

it('a pass of the outline says how far wires reach beyond it, and a return loss names an unusual impedance', () => {
  const design = {
    unit: 'mm',
    frequency: '2.4 GHz',
    array: {
      type: 'custom',
      elements: [
        [10, 5],
        [90, 50],
      ],
    },
    orientation: { azimuth: 30, downtilt: 20 },
    channel: { preset: 'isotropic' },
    outline: { from: [0, 0], to: [100, 100] },
    limits: { minReturnLossDb: 3 },
  };
  const foundIn = (more) =>
    check({ ...design, ...more })
      .verdict.checks.map(({ found }) => found)
      .join('\n');
  const antenna = { type: 'dipole', length: 58, diameter: 1 };
  expect(foundIn({ element: { antenna, slants: [90] }, impedance: 73 })).toMatch(
    /into 73 Ω[^]*wires reach 24 mm outside/,
  );
  expect(foundIn({ element: { pattern: 'dipole', slants: [90] } })).toContain('wires reach 26.2 mm outside');
  expect(foundIn({ element: { antenna } })).not.toMatch(/reach|Ω/);
});
