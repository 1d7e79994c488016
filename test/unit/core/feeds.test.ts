import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bandOf } from '../../../src/answers/band';
import { beamOf } from '../../../src/answers/beam';
import { portGain } from '../../../src/core/analysis/portGain';
import { atFrequency, correlate } from '../../../src/core/model/scenario';
import { requireDesign } from '../../../src/document/reading/read';
import { filesIn } from '../../../src/node/folder';
import { within } from '../../support/arbitraries';
import {
  custom,
  entry,
  gaussian,
  largestDifference,
  matrixOf,
  reference,
  sourceOf,
  textOf,
} from '../../support/designs';
import { losslessFeed, touchstoneOf } from '../../support/feeds';
import { dataOf } from '../../support/files';
import { KIND_SAMPLES } from '../../support/kinds';

const quietly = () => {};
const scatteringOf = ({ array }) => array.network.scattering(array.hertz).run(quietly);
const efficienciesOf = ({ array }) => array.efficiencies().run(quietly);
const magnitudes = ({ real, imag }) => Array.from(real, (value, at) => Math.hypot(value, imag[at]));
const worstGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
const INDOORS = { azimuth: gaussian(20, 40), zenith: gaussian(80, 15), xprDb: 5 };

function withBlocks(design, blocks) {
  const examples = filesIn('examples');
  return requireDesign(textOf(design), {
    files: (path) => (path in blocks ? dataOf(blocks[path], path) : examples(path)),
  });
}

describe('the router behind a feed', () => {
  it.each(reference('feeds.json').map((one) => [JSON.stringify(one.feed), one]))(
    'agrees with the reference for %s',
    (_, { feed, frequency, channel, ports, ecc, totalEfficiency, sDb }) => {
      const source = sourceOf({ ...KIND_SAMPLES.sampled, feed, frequency, channel });
      const band = bandOf(source, 1, quietly);
      const [point, networkPoint] = [band, band.network].map(({ frequencies }) =>
        frequencies.indexOf(frequency),
      );
      expect(source.array.feeding.members.map(([first]) => first + 1)).toEqual(ports);
      expect(worstGap(band.ecc[point].flat(), ecc.flat())).toBeLessThan(2e-3);
      expect(worstGap(band.totalEfficiency[point], totalEfficiency)).toBeLessThan(3e-3);
      expect(worstGap(band.network.sDb[networkPoint].flat(), sDb.flat())).toBeLessThan(0.03);
    },
  );
});

describe('a lossless feed on lossless antennas conserves power', () => {
  // The solver's own balance is good to 0.5%, which a sharp match magnifies.
  it.each([
    ['ideal', 1e-9],
    ['coupledDipoles', 1e-9],
    ['solved', 5e-3],
  ])('for %s', (kind, tolerance) => {
    fc.assert(
      fc.property(losslessFeed, (feed) => {
        const source = sourceOf({ ...KIND_SAMPLES[kind], feed });
        const s = source.array.network && scatteringOf(source);
        const returned = (port) =>
          s ? sum(range(s.size), (m) => entry(s, m + 1, port + 1).magnitude ** 2) : 0;
        const totals = efficienciesOf(source).map((efficiency, port) => efficiency + returned(port));
        expect(
          worstGap(
            totals,
            totals.map(() => 1),
          ),
        ).toBeLessThan(tolerance);
      }),
      { seed: 23, numRuns: 40 },
    );
  });
});

describe('a matched line', () => {
  it.each(Object.keys(KIND_SAMPLES).filter((kind) => !KIND_SAMPLES[kind].feed))(
    'leaves |ρ| alone for %s',
    (kind) => {
      const design = { ...KIND_SAMPLES[kind], ...(kind !== 'networkOnly' && { channel: INDOORS }) };
      const bare = magnitudes(matrixOf(design));
      fc.assert(
        fc.property(
          fc.array(fc.tuple(within(0, 500), within(0, 3)), { minLength: 3, maxLength: 3 }),
          (lines) => {
            const feed = lines.map(([length, lossDb], port) => ({
              line: `${length} mm`,
              lossDb,
              ports: [port + 1],
            }));
            expect(worstGap(magnitudes(matrixOf({ ...design, feed })), bare)).toBeLessThan(1e-9);
          },
        ),
        { seed: 23, numRuns: 10 },
      );
    },
  );

  it('delays its port, by a phase that grows with frequency', () => {
    const design = { ...KIND_SAMPLES.ideal, phaseSign: 1 };
    const fed = sourceOf({ ...design, feed: [{ line: '0.1 λ', velocityFactor: 0.5, ports: [1] }] });
    const phaseOf = (scenario) => {
      const { real, imag } = entry(correlate(atFrequency(scenario, 2.684e9)).matrix, 1, 2);
      return Math.atan2(imag, real);
    };
    const turns = (phaseOf(fed) - phaseOf(sourceOf(design))) / (2 * Math.PI);
    expect(turns - Math.round(turns)).toBeCloseTo(-0.22, 9);
  });
});

describe('a series resistor', () => {
  it('on solved wires equals a fresh solve at that impedance', () => {
    fc.assert(
      fc.property(within(1, 400), within(12, 60), (ohms, radius) => {
        const design = {
          ...KIND_SAMPLES.solved,
          array: { ...KIND_SAMPLES.solved.array, radius },
          channel: INDOORS,
        };
        const fed = sourceOf({ ...design, feed: [{ series: `${ohms} Ω` }] });
        const fresh = sourceOf({ ...design, impedance: 50 + ohms });
        expect(largestDifference(correlate(fed).matrix, correlate(fresh).matrix)).toBeLessThan(1e-6);
        // The resistor takes its share of what the source of 50 + R ohms would deliver.
        const expected = efficienciesOf(fresh).map((share) => (share * 50) / (50 + ohms));
        expect(worstGap(efficienciesOf(fed), expected)).toBeLessThan(1e-6);
        // The currents are for 1 V behind the port's impedance.
        const [own, other] = [fed, fresh].map(({ array }) => [...array.metal.currents.run(quietly)[1]]);
        expect(worstGap(own, other)).toBeLessThan(1e-5 * Math.max(...own.map(Math.abs)));
      }),
      { seed: 23, numRuns: 6 },
    );
  });

  it('on coupled dipoles equals that load', () => {
    const design = { ...KIND_SAMPLES.coupledDipoles, channel: INDOORS };
    const fed = matrixOf({ ...design, feed: [{ series: '150 Ω' }, { series: '1 nH' }] });
    const load = { resistance: 200, reactance: 2 * Math.PI * 2.44 };
    expect(
      largestDifference(fed, matrixOf({ ...design, coupling: { model: 'dipoles', load } })),
    ).toBeLessThan(1e-9);
  });
});

describe('a Touchstone block', () => {
  const SWEEP = [2.3, 2.44, 2.6];
  const design = { ...KIND_SAMPLES.sampled, channel: INDOORS };
  const expectAlike = (a, b) => {
    expect(largestDifference(correlate(a).matrix, correlate(b).matrix)).toBeLessThan(1e-9);
    expect(largestDifference(scatteringOf(a), scatteringOf(b))).toBeLessThan(1e-9);
  };

  it.each([50, 75])('of %d Ω has its first port towards the antenna', (ohms) => {
    // 20 Ω in series and then 100 Ω to ground, from its ABCD matrix.
    const [a, b, c, d] = [1 + 20 / 100, 20 / ohms, ohms / 100, 1];
    const rows = [
      [a + b - c - d, 2],
      [2, -a + b - c + d],
    ].map((row) => row.map((value) => [value / (a + b + c + d), 0]));
    expectAlike(
      withBlocks(
        { ...design, feed: [{ file: 'pad.s2p', ports: [1, 3] }] },
        { 'pad.s2p': touchstoneOf(SWEEP, () => rows, ohms) },
      ),
      sourceOf({
        ...design,
        feed: [
          { series: '20 Ω', ports: [1, 3] },
          { shunt: '100 Ω', ports: [1, 3] },
        ],
      }),
    );
  });

  it('across two ports takes them in the order given', () => {
    // A through on its first path, and an open circuit on both sides of its second.
    const rows = [
      [0, 0, 1, 0],
      [0, 1, 0, 0],
      [1, 0, 0, 0],
      [0, 0, 0, 1],
    ].map((row) => row.map((value) => [value, 0]));
    expectAlike(
      withBlocks(
        { ...design, feed: [{ file: 'a.s4p', ports: [3, 1] }] },
        { 'a.s4p': touchstoneOf(SWEEP, () => rows) },
      ),
      sourceOf({ ...design, feed: [{ series: '0 pF', ports: [1] }] }),
    );
  });

  it('that is a 180° hybrid uncorrelates two like dipoles on the sphere', () => {
    const rows = [
      [0, 0, 1, 1],
      [0, 0, 1, -1],
      [1, 1, 0, 0],
      [1, -1, 0, 0],
    ].map((row) => row.map((value) => [value * Math.SQRT1_2, 0]));
    const pair = {
      ...KIND_SAMPLES.coupledDipoles,
      array: custom([0, 0], [12, 0]),
      feed: [{ file: 'h.s4p' }],
    };
    const source = withBlocks(pair, { 'h.s4p': touchstoneOf(SWEEP, () => rows) });
    expect(entry(correlate(source).matrix, 1, 2).magnitude).toBeLessThan(1e-9);
    expect(entry(scatteringOf(source), 1, 2).magnitude).toBeLessThan(1e-9);
  });
});

describe('sub-arrays', () => {
  const panel = (subarrays, more = {}) => ({
    array: { type: 'rectangular', rows: 4, columns: 2, spacing: 0.5, rowSpacing: 0.7 },
    element: { pattern: '3gpp', slants: [45, -45] },
    channel: INDOORS,
    feed: [{ subarrays }],
    ...more,
  });

  it('equal combiners of like slant, with the phases of their tilt', () => {
    const phase = 360 * 0.7 * Math.sin(Math.PI / 18);
    const feed = [1, 2, 3, 4, 9, 10, 11, 12].map((port) => ({
      combine: [{}, { phase }],
      ports: [port, port + 4],
    }));
    const source = sourceOf(panel({ rows: 2, downtilt: 10 }));
    expect(largestDifference(correlate(source).matrix, matrixOf(panel({}, { feed })))).toBeLessThan(1e-12);
    expect(source.labels.slice(0, 3)).toEqual(['r1–2 c1 +45°', 'r1–2 c1 −45°', 'r1–2 c2 +45°']);
  });

  it.each([0, 20])('point below the horizon by their tilt and a mechanical one of %d°', (downtilt) => {
    const { array } = sourceOf(panel({ rows: 4, downtilt: 12 }, { element: {}, orientation: { downtilt } }));
    const gain = portGain(array.fields, 0, 'total');
    expect(gain(0, ((102 + downtilt) * Math.PI) / 180)).toBeCloseTo(4, 9);
  });

  it('steered to their own tilt have the beam of the whole panel', () => {
    const aim = { azimuth: 20, zenith: 100 };
    const [fed, bare] = [[{ subarrays: { rows: 2, downtilt: 10 } }], undefined].map((feed) =>
      beamOf(sourceOf(panel({}, { feed, element: {} })), aim, quietly),
    );
    expect(fed.directivityDbi).toBeCloseTo(bare.directivityDbi, 6);
  });

  it('of a panel of 1024 need no dense matrix of the feed', () => {
    const array = { type: 'rectangular', rows: 32, columns: 32, spacing: 0.5 };
    const source = sourceOf(panel({ rows: 8 }, { array, element: {} }));
    expect(correlate(source).matrix.size).toBe(128);
    expect(source.array.feeding.gap.seconds).toBeLessThan(0.1);
  });
});

it('unlike built-in patterns are combined by their gains', () => {
  const array = custom({ position: [0, 0], pattern: 'dipole' }, { position: [0, 0] }, [0.3, 0]);
  const source = sourceOf({ array, channel: { azimuth: 0 }, feed: [{ combine: [{}, {}], ports: [1, 2] }] });
  const gain = (Math.sqrt(1.6409) + 1) ** 2 / 2;
  expect(portGain(source.array.fields, 0, 'total')(0, Math.PI / 2)).toBeCloseTo(gain, 3);
  expect(10 ** (bandOf(source, 1, quietly).megDb[0][0] / 10)).toBeCloseTo(gain / 2, 3);
});

it('an edit to the feed computes nothing of the antennas again', () => {
  const files = filesIn('examples');
  const [first, second] = ['1 nH', '2 nH'].map((series) =>
    requireDesign(textOf({ ...KIND_SAMPLES.sampled, feed: [{ series }] }), {
      files,
    }),
  );
  const [a, b] = [first, second].map((source) =>
    source.array.feeding.antennas.atFrequency(2.4e9).correlation(source.channel, source).run(quietly),
  );
  expect(b).toBe(a);
  expect(largestDifference(correlate(first).matrix, correlate(second).matrix)).toBeGreaterThan(1e-3);
});
