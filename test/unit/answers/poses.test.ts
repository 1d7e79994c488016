import { likePoses } from '../../../src/core/analysis/search/decidingPose';
import { describe, expect, it } from 'vitest';
import { matchOf } from '../../../src/answers/advice/match';
import { optimizeLayoutOf } from '../../../src/answers/advice/optimize';
import { remediesOf } from '../../../src/answers/advice/remedies';
import { smallestSizeOf } from '../../../src/answers/advice/size';
import { poseFiguresOf } from '../../../src/answers/poses';
import { meanEffectiveGains } from '../../../src/core/engine/gains';
import { correlate } from '../../../src/core/model/scenario';
import { adjustmentEdits } from '../../../src/document/edits/controls';
import { applyEdits } from '../../../src/document/edits/edit';
import { checkText } from '../../../src/document/findings';
import { hoverAt } from '../../../src/document/hover';
import { posedSource } from '../../../src/document/model/poses';
import { verdictOf } from '../../../src/document/requirements/verdict';
import { headlineOf } from '../../../src/document/requirements/verdictWords';
import { filesIn } from '../../../src/node/folder';
import { drawingSceneOf } from '../../../src/views/drawing/scene';
import {
  custom,
  gaussian,
  largestDifference,
  matrixOf,
  ring,
  sourceOf,
  studyFor,
  textOf,
} from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';

const quietly = () => {};
const CHANNEL = { azimuth: gaussian(20, 30), zenith: gaussian(80, 10), xprDb: 6 };
const WIFI = { from: '2.4 GHz', to: '2.48 GHz' };
const check = (design) => checkText(textOf(design), { files: filesIn('examples') });
const figuresOf = (design) => poseFiguresOf(studyFor(design), quietly);

const DESIGNS = {
  ...Object.fromEntries(
    Object.entries(KIND_SAMPLES).map(([kind, design]) => [
      kind,
      kind === 'networkOnly' ? design : { ...design, channel: CHANNEL },
    ]),
  ),
  'whips on a ground': {
    ...KIND_SAMPLES.solved,
    element: { antenna: { type: 'monopole', length: 29, diameter: 1 } },
    structure: { ground: 'perfect' },
    channel: { preset: 'CDL-B' },
  },
  'sub-arrays of sectors': {
    array: { type: 'rectangular', rows: 2, columns: 2, spacing: 0.6 },
    element: { pattern: '3gpp', downtilt: 5 },
    feed: [{ subarrays: { rows: 2, downtilt: 10 } }],
    channel: { preset: 'CDL-B', xprDb: 8 },
  },
};

describe.each(Object.entries(DESIGNS))('for %s', (_, design) => {
  it('each pose equals the same design with that orientation', () => {
    const banded = { ...design, ...(design.frequency && !design.structure && { band: WIFI }) };
    const { poses, maxCorrelation, megDb } = figuresOf({
      ...banded,
      poses: { azimuth: [0, 130], downtilt: [50], roll: [0, -70] },
    });
    expect(poses.map(Object.values)).toEqual([
      [0, 50, 0],
      [130, 50, 0],
      [0, 50, -70],
      [130, 50, -70],
    ]);
    poses.forEach((orientation, pose) => {
      const study = studyFor({ ...banded, orientation });
      expect(maxCorrelation[pose]).toBeCloseTo(verdictOf(study, quietly).worst.magnitude, 9);
      expect(megDb[pose]).toEqual(
        meanEffectiveGains(study, study).map((gain) => gain && expect.closeTo(10 * Math.log10(gain), 8)),
      );
    });
  });

  it('facing straight down, a roll is a turn in azimuth and is computed once', () => {
    const posed = { ...design, poses: { azimuth: [0, 90], downtilt: [90], roll: [0, 90] } };
    const { poses, maxCorrelation } = figuresOf(posed);
    expect(new Set(likePoses(sourceOf(posed), false)).size).toBeLessThanOrEqual(3);
    expect(maxCorrelation[3]).toBeCloseTo(
      figuresOf({ ...design, orientation: poses[3] }).maxCorrelation[0],
      9,
    );
  });

  it('a pose is applied after the orientation', () => {
    // A quarter turn and then a tilt is a roll and then that quarter turn.
    const source = sourceOf({ ...design, orientation: { azimuth: 90 }, poses: { downtilt: [30] } });
    const expected = matrixOf({ ...design, orientation: { azimuth: 90, roll: 30 } });
    expect(largestDifference(correlate(posedSource(source, 0)).matrix, expected)).toBeLessThan(2e-4);
  });
});

describe('a roll', () => {
  it('turns positions and elements about +x, as a slant does', () => {
    const [cos, sin] = [Math.cos(0.7), Math.sin(0.7)];
    const roll = (0.7 * 180) / Math.PI;
    const design = {
      array: custom([0, 0], [0.2, 0.4], [0, 0, 0.7]),
      element: { pattern: 'dipole' },
      channel: CHANNEL,
    };
    const byHand = {
      ...design,
      array: custom([0, 0], [0.2, 0.4 * cos, 0.4 * sin], [0, -0.7 * sin, 0.7 * cos]),
      element: { pattern: 'dipole', slants: [roll] },
    };
    expect(largestDifference(matrixOf({ ...design, orientation: { roll } }), matrixOf(byHand))).toBeLessThan(
      1e-9,
    );
  });

  it.each(['solved', 'sampled'])('of %s ports equals three turns about the other axes', (kind) => {
    const design = DESIGNS[kind];
    const turned = sourceOf({ ...design, orientation: { azimuth: 90 } }).array;
    const array = turned
      .turned({ azimuth: 0, downtilt: 0.5, roll: 0 })
      .turned({ azimuth: -Math.PI / 2, downtilt: 0, roll: 0 });
    const rolled = sourceOf({ ...design, orientation: { roll: (0.5 * 180) / Math.PI } });
    expect(largestDifference(correlate({ ...rolled, array }).matrix, correlate(rolled).matrix)).toBeLessThan(
      1e-6,
    );
  });

  it('of solved dipoles equals those dipoles written with a slant', () => {
    const { element } = DESIGNS.solved;
    const line = { ...DESIGNS.solved, array: { type: 'linear', count: 3, spacing: 30, axis: 'x' } };
    const slanted = matrixOf({ ...line, element: { ...element, slants: [55] } });
    expect(largestDifference(matrixOf({ ...line, orientation: { roll: 55 } }), slanted)).toBeLessThan(1e-4);
  });
});

describe('coverage', () => {
  const line = (coverage, more = {}) => ({
    array: { type: 'linear', count: 2, spacing: 0.5 },
    channel: { azimuth: gaussian(0, 20) },
    poses: { azimuth: { step: 18 }, coverage },
    ...more,
  });
  const { maxCorrelation, passingShare } = figuresOf(line(1));
  const passing = maxCorrelation.filter((value) => value <= 0.7).length;

  it('passes exactly when that share of the poses does', () => {
    expect([maxCorrelation.length, passingShare]).toEqual([20, passing / 20]);
    expect([passing, passing + 0.5].map((count) => check(line(count / 20)).verdict.passes)).toEqual([
      true,
      false,
    ]);
    expect(headlineOf(check(line(passing / 20)).verdict)).toBe(
      `Pass · Worst |ρ| ${Math.max(...maxCorrelation).toFixed(3)} · ≤ 0.7 in ${passing} of 20 poses`,
    );
  });

  it('gives findings that name the worst pose', () => {
    const { findings } = check(
      line(0.9, {
        element: { pattern: 'cosine', exponent: 0.1 },
        poses: { azimuth: [0, 80, 40] },
        limits: { maxEcc: 0.5 },
      }),
    );
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringMatching(
        /in pose 2 \(azimuth 80°\), above 0.7.* The limit holds in 1 of the 3 poses, and must hold in all\.$/,
      ),
      expect.stringMatching(/^ECC is 0\.\d+ between elements 1 and 2 in pose 2 \(azimuth 80°\)\./),
    ]);
  });

  it('does not count a pose in which nothing is received as one that passes', () => {
    const design = line(1, {
      element: { pattern: 'cosine' },
      channel: { azimuth: { distribution: 'uniform', mean: 0, halfWidth: 60 } },
      poses: { azimuth: [0, 180] },
    });
    expect(figuresOf(design)).toMatchObject({
      passingShare: 0.5,
      megDb: [
        [expect.any(Number), expect.any(Number)],
        [null, null],
      ],
    });
    expect(check(design).findings[0].message).toContain(
      'in pose 2 (azimuth 180°), where fewer than two ports receive',
    );
  });

  it.each([0.7, 1])('of %d is what the smallest size and the remedies keep to', (coverage) => {
    const source = sourceOf(line(coverage));
    const { size, fix } = smallestSizeOf(source, {}, quietly);
    const passesAt = (spacing) =>
      check(line(coverage, { array: { ...source.design.array, spacing } })).verdict.passes;
    expect([passesAt(0.99 * size), passesAt(size)]).toEqual([false, true]);
    for (const { passes, design } of [fix, ...remediesOf(source, {}, quietly).remedies])
      expect([passes, figuresOf(design).passingShare >= coverage]).toEqual([true, true]);
  });

  it('is what the optimiser keeps to', () => {
    const design = {
      array: ring(0.15, 3),
      channel: { azimuth: gaussian(0, 30) },
      poses: { azimuth: [0, 45, 90, 135] },
      outline: { radius: 0.8 },
    };
    const { passes, after, design: moved } = optimizeLayoutOf(sourceOf(design), {}, quietly);
    expect([passes, after]).toEqual([true, expect.closeTo(Math.max(...figuresOf(moved).maxCorrelation), 9)]);
  });

  it('is what a match keeps to', () => {
    const router = { ...DESIGNS.sampled, poses: { azimuth: { step: 90 }, roll: [0, 90] } };
    const threshold = Math.max(...figuresOf(router).maxCorrelation) + 0.002;
    const { proposal } = matchOf(sourceOf({ ...router, threshold }), {}, quietly);
    expect([proposal.passes, figuresOf(proposal.design).passingShare]).toEqual([true, 1]);
  });
});

it.each([
  [
    { azimuth: { step: 1 }, downtilt: { step: 10 } },
    'These angles make 12,960 poses, and the limit is 4096.',
  ],
  [{ roll: { step: 1e-300 } }, 'too many poses to count'],
  [{ coverage: 90 }, '"coverage" must be a share above 0 and up to 1'],
])('refuses the poses %j', (poses, message) => {
  expect(check({ ...DESIGNS.ideal, poses }).findings).toMatchObject([
    { severity: 'error', message: expect.stringContaining(message) },
  ]);
});

it('an element that is dragged in a pose lands where it was dropped', () => {
  const source = sourceOf({
    ...DESIGNS.ideal,
    array: custom([0, 0], [60, 0]),
    orientation: { azimuth: 20 },
    poses: { downtilt: [0, 40], roll: [25] },
  });
  const edits = adjustmentEdits(source, { control: 'site', site: 1, position: [30, 70, -10], pose: 1 });
  const { sites } = drawingSceneOf(posedSource(sourceOf(applyEdits(source.text, edits)), 1));
  expect(sites[1].position).toEqual([30, 70, -10].map((value) => expect.closeTo(value, 2)));
});

it('a hover on the poses gives their number and the worst of them', () => {
  const design = { array: ring(0.3, 3), channel: CHANNEL, poses: { azimuth: { step: 45 }, coverage: 0.75 } };
  const study = studyFor(design);
  const [{ title, table }] = hoverAt(study, study.text.indexOf('coverage'), quietly).sections;
  const { maxCorrelation, poses } = poseFiguresOf(study, quietly);
  const worst = Math.max(...maxCorrelation);
  expect(title).toBe('8 poses, of which 6 must pass');
  expect(table[1][2]).toBe(worst.toFixed(3));
  expect(maxCorrelation[poses.findIndex(({ azimuth }) => table[1][0] === `azimuth ${azimuth}°`)]).toBe(worst);
});
