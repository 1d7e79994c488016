import { describe, expect, it } from 'vitest';
import { Steering } from '../../../src/core/analysis/beam/steering';
import { directAndFading, fadingMagnitude } from '../../../src/core/analysis/channel/fadingPart';
import { directTabulation, quickTabulation } from '../../../src/core/analysis/optimize/tabulation';
import { planTurnScan } from '../../../src/core/analysis/search/turnScan';
import { integrationSceneOf } from '../../../src/core/engine/correlation/correlate';
import { planPairSweep } from '../../../src/core/engine/correlation/pair';
import { worstPair } from '../../../src/core/engine/correlation/ranking';
import { byRingSymmetry } from '../../../src/core/engine/correlation/ring';
import { correlationOf, covarianceOf } from '../../../src/core/engine/covariance';
import { meanEffectiveGains } from '../../../src/core/engine/gains';
import { withXpr } from '../../../src/core/model/directRay';
import { correlate, resized, withChannelTurned } from '../../../src/core/model/scenario';
import { radians } from '../../../src/core/numerics/angles';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { azimuthControls } from '../../../src/document/model/azimuthControls';
import { channelOf } from '../../../src/document/model/channel';
import { checkDesign, smallestSize } from '../../../src/index';
import { filesIn } from '../../../src/node/folder';
import { requireDesign } from '../../../src/document/reading/read';
import {
  custom,
  elementsOf,
  entry,
  gaussian,
  largestDifference,
  matrixOf,
  ring,
  sourceOf,
  textOf,
} from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';

const RAY = { azimuth: 35, zenith: 75, kDb: 3, polarization: 'rhcp' };
const CLUSTER = { azimuth: gaussian(-20, 25), xprDb: 6 };
const SPHERE = { preset: 'isotropic' };
const CROSSED = { slants: [0, 90] };
const withRay = (design, direct: object = RAY) => ({ ...design, channel: { ...design.channel, direct } });

/** The covariance of the design without its ray, plus the outer product of the beam's response to that wave. */
function summed(design) {
  const { direct, ...channel } = design.channel;
  const source = sourceOf({ ...design, channel });
  const { matrix, powers } = correlate(source);
  const weights = source.array.branchWeights();
  const total = covarianceOf({ matrix, powers: powers.map((power, port) => power * weights[port]) });
  const { elements, mixing } = source.array.fields!;
  const own = new Steering(elements, direct.polarization).towards(
    radians(direct.azimuth),
    radians(direct.zenith),
  );
  const [a] = mixing?.toPorts([own]) ?? [own];
  const { xpr, phaseSign } = source.channel;
  const matched = { vertical: xpr, horizontal: 1 }[direct.polarization as string] ?? (1 + xpr) / 2;
  const power = (10 ** (direct.kDb / 10) * matched) / Math.max(1, xpr);
  for (let m = 0, at = 0; m < total.size; m++) {
    for (let n = 0; n < total.size; n++, at++) {
      total.real[at] += power * (a[2 * m] * a[2 * n] + a[2 * m + 1] * a[2 * n + 1]);
      total.imag[at] += phaseSign * power * (a[2 * m + 1] * a[2 * n] - a[2 * m] * a[2 * n + 1]);
    }
  }
  return correlationOf(total).matrix;
}

describe('the matrix with a direct ray is the sum of its parts', () => {
  const kinds = Object.keys(KIND_SAMPLES).filter((kind) => kind !== 'networkOnly');
  it.each(kinds)('for %s, on the sphere and off it', (kind) => {
    for (const channel of [SPHERE, CLUSTER]) {
      const design = withRay({ ...KIND_SAMPLES[kind], channel });
      expect(largestDifference(matrixOf(design), summed(design))).toBeLessThan(1e-4);
    }
  });

  it.each([
    [
      'the closed form on the sphere',
      { array: ring(0.4, 4), element: CROSSED, channel: SPHERE, phaseSign: 1 },
    ],
    [
      'a lattice',
      {
        array: { type: 'rectangular', rows: 5, columns: 5, spacing: 0.5 },
        element: { slants: [45, -45] },
        channel: CLUSTER,
      },
    ],
    ["the paper's case", { array: ring(0.5), channel: { azimuth: gaussian(30, 10) } }],
    [
      'CDL-D',
      {
        array: ring(0.4, 3),
        element: { pattern: 'dipole', slants: [45, -45] },
        channel: { preset: 'CDL-D', xprDb: -4 },
      },
    ],
  ])('in place of %s', (_, bare) => {
    for (const polarization of ['vertical', 'horizontal', '-45', 'lhcp']) {
      const design = withRay(bare, { ...RAY, polarization });
      expect(largestDifference(matrixOf(design), summed(design))).toBeLessThan(1e-9);
    }
  });

  it('for ports that receive only the ray, or none of a strong one', () => {
    const element = { pattern: 'cosine' };
    const behind = withRay(
      { array: ring(0.4, 4), element, channel: { azimuth: 180 } },
      { ...RAY, azimuth: 10 },
    );
    expect(largestDifference(matrixOf(behind), summed(behind))).toBeLessThan(1e-9);
    const bare = { array: ring(2, 4), channel: CLUSTER };
    const crossed = withRay(bare, { azimuth: 0, kDb: 100, polarization: 'horizontal' });
    expect(largestDifference(matrixOf(crossed), matrixOf(bare))).toBeLessThan(1e-9);
  });
});

it.each([
  ['+45', 0.5, 0],
  ['-45', -0.5, 0],
  ['rhcp', 0, -0.5],
  ['lhcp', 0, 0.5],
  ['vertical', 0, 0],
])(
  'a %s ray of K = 2 correlates a vertical and a horizontal port by %d + %dj',
  (polarization, real, imag) => {
    // Each port gets 1/2 of the fading power, and half of a slant or circular ray's power of 1.
    const design = { array: custom([0, 0]), element: CROSSED, channel: SPHERE, phaseSign: 1 };
    const rho = entry(matrixOf(withRay(design, { azimuth: 0, kDb: 10 * Math.log10(2), polarization })), 1, 2);
    expect(Math.hypot(rho.real - real, rho.imag - imag)).toBeLessThan(1e-9);
  },
);

describe('with a direct ray', () => {
  const PAIR = withRay({ array: ring(0.5, 3), element: { slants: [30] }, channel: CLUSTER });

  it('ring symmetry and the scan of every turn step aside', () => {
    const bare = { array: ring(2, 24), element: { pattern: '3gpp' }, channel: CLUSTER };
    const shortcuts = (design) => [
      byRingSymmetry(elementsOf(design)!, integrationSceneOf(elementsOf(design)!)) !== undefined,
      planTurnScan(sourceOf(design), 72) !== undefined,
    ];
    expect([shortcuts(bare), shortcuts(withRay(bare))]).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  it.each([{ azimuth: gaussian(30, 10) }, SPHERE])(
    'a pair sweep follows the whole matrix in %j',
    (channel) => {
      const source = sourceOf(withRay({ array: ring(0.5, 3), channel }));
      const swept = planPairSweep(source, [0, 1], { from: 1, to: 3, points: 3 }).run(ignoreProgress);
      swept.forEach(({ real, imag }, step) => {
        const whole = entry(correlate(resized(source, step + 1)).matrix, 1, 2);
        expect(Math.hypot(real - whole.real, imag - whole.imag)).toBeLessThan(1e-9);
      });
    },
  );

  it('the smallest size for any azimuth holds at every turn, and is tight', () => {
    const design = withRay(
      { array: ring(0.1, 3), channel: { azimuth: gaussian(0, 60) } },
      { ...RAY, kDb: -3 },
    );
    const source = resized(sourceOf(design), smallestSize(design, { anyAzimuth: true }).size!);
    const worst = Math.max(
      ...Array.from(
        { length: 180 },
        (_, step) => worstPair(correlate(withChannelTurned(source, radians(2 * step))).matrix)!.magnitude,
      ),
    );
    expect(worst).toBeLessThanOrEqual(0.7);
    expect(worst).toBeGreaterThan(0.69);
  });

  it("the optimiser's quick tables are its direct ones, which hold the ray", () => {
    const { channel, ports } = elementsOf(PAIR)!;
    const antennas = [ports[0].antenna];
    const plane = { across: [1, 0, 0], up: [0, 1, 0], normal: [0, 0, 1] } as const;
    const spec = {
      first: antennas,
      second: antennas,
      height: 0,
      plane,
      turns: 12,
      reach: 1,
      points: 40,
    };
    const direct = directTabulation(channel, spec).run(ignoreProgress);
    const farthestFrom = (other) => Math.max(...direct.map((value, cell) => Math.abs(value - other[cell])));
    expect(farthestFrom(quickTabulation(channel, spec).run(ignoreProgress))).toBeLessThan(0.02);
    expect(
      farthestFrom(
        directTabulation(sourceOf({ ...PAIR, channel: CLUSTER }).channel, spec).run(ignoreProgress),
      ),
    ).toBeGreaterThan(0.1);
  });

  it('turning the channel turns the ray', () => {
    const turned = withRay(
      { ...PAIR, channel: { ...CLUSTER, azimuth: gaussian(30, 25) } },
      { ...RAY, azimuth: 85 },
    );
    const { matrix } = correlate(withChannelTurned(sourceOf(PAIR), radians(50)));
    expect(largestDifference(matrix, matrixOf(turned))).toBeLessThan(1e-9);
  });

  it('another spread or XPR keeps the ray and its K', () => {
    const source = sourceOf(PAIR);
    const differenceOf = (channel, change) =>
      largestDifference(
        correlate({ ...source, channel }).matrix,
        matrixOf({ ...PAIR, channel: { ...PAIR.channel, ...change } }),
      );
    const wider = channelOf(azimuthControls(source.design).spread!.varied(40));
    expect(differenceOf(wider, { azimuth: gaussian(-20, 40) })).toBeLessThan(1e-9);
    expect(differenceOf(withXpr(source.channel, 1), { xprDb: 0 })).toBeLessThan(1e-9);
  });

  it('K and MEG are those of an isotropic antenna of its polarisation', () => {
    const source = sourceOf(withRay({ array: custom([0, 0]), channel: CLUSTER }, { azimuth: 0, kDb: 10 }));
    const vertical = 10 ** 0.6 / (1 + 10 ** 0.6);
    expect(directAndFading(source, ignoreProgress)!.directShare).toBeCloseTo(10 / 11, 9);
    expect(meanEffectiveGains(source, correlate(source))[0]).toBeCloseTo(
      (11 * vertical) / (1 + 10 * vertical),
      9,
    );
  });

  it.each(['ideal', 'coupledDipoles'])('the fading part of %s is the channel without it', (kind) => {
    const bare = { ...KIND_SAMPLES[kind], channel: CLUSTER };
    expect(fadingMagnitude(sourceOf(withRay(bare)), [0, 2])).toBeCloseTo(
      entry(matrixOf(bare), 1, 3).magnitude,
      8,
    );
  });

  it('the approximate method and S alone are refused', () => {
    const approximate = withRay({
      array: ring(0.5),
      channel: { azimuth: gaussian(30, 10) },
      method: 'approximate',
    });
    expect(checkDesign(textOf(approximate))[0].message).toContain('the channel has a direct ray');
    const text = textOf(withRay({ ...KIND_SAMPLES.networkOnly, channel: SPHERE }));
    expect(() => requireDesign(text, { files: filesIn('examples') })).toThrow('no response to a direct ray');
  });
});
