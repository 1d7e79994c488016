import { describe, expect, it } from 'vitest';
import { portGain } from '../../../src/core/analysis/portGain';
import { DEFAULT_WORK_LIMIT } from '../../../src/core/numerics/plan';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { verdictOf } from '../../../src/document/requirements/verdict';
import { readDataFile } from '../../../src/readers/dataFile';
import { bandPlotSet, networkPlotSet, sweepsOf } from '../../../src/views/band/bandPlotSet';
import { beamPlotSet } from '../../../src/views/beamPlots';
import { curvePlot } from '../../../src/views/curves/curvePlot';
import { overviewOf } from '../../../src/views/overview';
import { patternPlotSet } from '../../../src/views/patternPlots';
import { tunedSource } from '../../../src/views/tuning';
import {
  entry,
  EXAMPLES,
  gaussian,
  ISOTROPIC,
  matrixOf,
  PAPER_RING,
  reference,
  ring,
  sourceOf,
  studyFor,
} from '../../support/designs';

const quietly = () => {};
const ROUTER = EXAMPLES['router.array.json'];
const DIPOLES = { element: { pattern: 'dipole' }, coupling: { model: 'dipoles' } };
const curveOf = (design, change = {}) =>
  curvePlot(
    sourceOf(design),
    { axis: 'size', target: 'pair', overlay: false, pair: [0, 1], threshold: 0.7, ...change },
    quietly,
  );
const survivesAMessage = (value) => expect(JSON.parse(JSON.stringify(value))).toEqual(value);

describe("a port's gain", () => {
  it.each([
    [
      'coupled, slanted dipoles',
      { ...PAPER_RING, ...DIPOLES, array: ring(0.3, 3), element: { pattern: 'dipole', slants: [20] } },
    ],
    ['far fields from files', ROUTER],
  ])('averages over the sphere to its total efficiency, for %s', (_, design) => {
    const scenario = sourceOf(design);
    scenario.array
      .efficiencies()
      .run(ignoreProgress)
      .forEach((efficiency, port) => {
        const gain = portGain(scenario.array.fields, port, 'total');
        let mean = 0;
        for (let row = 0.5; row < 180; row++) {
          const zenith = (Math.PI * row) / 180;
          for (let column = 0; column < 60; column++)
            mean += (gain((Math.PI * column) / 30, zenith) * Math.sin(zenith) * Math.PI) / (2 * 180 * 60);
        }
        expect(mean).toBeCloseTo(efficiency, 3);
      });
  });

  it("is drawn where the element faces, under the arriving power's own contour", () => {
    const design = {
      array: ring(1, 4),
      element: { pattern: '3gpp' },
      channel: { azimuth: gaussian(-60, 20), zenith: gaussian(90, 8) },
    };
    const { map, azimuth } = patternPlotSet(
      sourceOf(design),
      { ports: [1], polarization: 'total' },
      quietly,
    ).plots;
    const [gain, arriving] = azimuth.series;
    expect([gain, arriving].map(({ x, y }) => x[y.indexOf(Math.max(...y))])).toEqual([
      90,
      expect.closeTo(-60, -0.5),
    ]);
    const brightest = map.levels.lastIndexOf(Math.max(...map.levels));
    expect([2 * (brightest % map.columns) - 180, 2 * Math.floor(brightest / map.columns)]).toEqual([
      expect.closeTo(90, -1),
      expect.closeTo(90, -1),
    ]);
    // A Gaussian is 3 dB down at 1.175 σ.
    const across = map.contours[0].paths.flat().map(([x]) => x);
    expect([Math.min(...across), Math.max(...across)]).toEqual([
      expect.closeTo(-83.5, 0),
      expect.closeTo(-36.5, 0),
    ]);
  });

  it('of a vertical dipole is 2.15 dBi, all of it vertical', () => {
    const source = sourceOf({ ...PAPER_RING, element: DIPOLES.element });
    const peakIn = (polarization) =>
      patternPlotSet(source, { ports: [0], polarization }, quietly).plots.map.note;
    expect(['total', 'vertical', 'horizontal'].map(peakIn)).toEqual([
      'Peak realised gain: 2.2 dBi.',
      'Peak realised gain: 2.2 dBi.',
      'It has no field in this polarisation.',
    ]);
  });
});

describe('the size curve', () => {
  it('shows coupled dipoles with and without their coupling', () => {
    const { design, real, imag } = reference('coupling.json')[2];
    const [coupled, alone] = curveOf(design, { pair: [0, 3], from: 0.5, to: 1 }).series;
    expect([coupled.label, alone.label]).toEqual(['With coupling', 'Without coupling']);
    expect(coupled.y[0]).toBeCloseTo(Math.hypot(real[0][3], imag[0][3]), 7);
    expect(alone.y[0]).toBeCloseTo(entry(matrixOf({ ...design, coupling: undefined }), 1, 4).magnitude, 7);
  });

  it('has a gap, and no NaN, where wires would overlap', () => {
    const plot = curveOf({
      ...PAPER_RING,
      ...DIPOLES,
      array: { type: 'linear', axis: 'z', count: 2, spacing: 0.6 },
    });
    const { x, y } = plot.series[0];
    expect(y.map((value) => value === null)).toEqual(x.map((spacing) => spacing < 0.5));
    expect(plot.note).toContain('wires would cross');
    survivesAMessage(plot);
  });

  it('reaches the size that passes', () => {
    const { x, dots } = curveOf(PAPER_RING);
    expect(dots[0].x).toBeCloseTo(7.64, 1);
    expect(x.max).toBeGreaterThan(dots[0].x);
  });

  it("compares a baseline by each design's own worst pair, and says what differs", () => {
    const [before, after] = [PAPER_RING, { ...PAPER_RING, array: { ...ring(2), startAngle: 7 } }];
    const { dots, note, series } = curveOf(after, { baseline: sourceOf(before) });
    expect(dots.map(({ x, y }) => [x, y])).toEqual(
      [after, before].map((design) => [
        design.array.radius,
        expect.closeTo(studyFor(design).ranking.groups[0].magnitude, 9),
      ]),
    );
    expect(series.map(({ label }) => label)).toEqual(['Pair 1, 2', 'Worst pair', 'Baseline, worst pair']);
    expect(note).toContain('radius 0.5 → 2, startAngle added');
  });

  it('shows the ambiguity that growth brings, for a design with bearings', { tags: 'slow' }, () => {
    const { series, levels } = curveOf(EXAMPLES['direction-finder.array.json'], { to: 5 });
    const { x, y } = series.find(({ label }) => label === 'Bearing ambiguity');
    expect(y[x.findIndex((size) => size > 0.3)]).toBeLessThan(0.8);
    expect(y.at(-1)).toBeGreaterThan(0.95);
    expect(levels.map(({ value }) => value)).toEqual([0.7, 0.8]);
  });
});

describe('ports from files', () => {
  it('have no size and no distances, and a curve at their own frequencies only', () => {
    const { sliders, selected, curveAxes } = overviewOf(studyFor(ROUTER));
    expect([sliders.size, selected.distanceText, Object.keys(curveAxes)]).toEqual([
      undefined,
      undefined,
      ['frequency', 'azimuth'],
    ]);
    const [{ x, y }] = curveOf(ROUTER, { target: 'worst' }).series;
    expect(x).toEqual([2.4, 2.44, 2.48]);
    expect(y[2]).toBeCloseTo(
      studyFor(ROUTER.replace('{', '{ "frequency": "2.48 GHz",')).ranking.groups[0].magnitude,
      9,
    );
    expect(tunedSource(sourceOf(ROUTER), 2.47e9).array.hertz).toBe(2.48e9);
  });

  it('have every band plot, with the limits, and on the sphere an ECC within the loss bound', () => {
    const source = sourceOf(ROUTER.replace(/"channel": \{[^]*?\n {2}\},/, ''));
    const sheet = bandPlotSet(source, sweepsOf(source, quietly), { pair: [0, 2], threshold: 0.7 });
    const { ecc, isolation, efficiency } = sheet.plots;
    expect(Object.keys(sheet.plots).join(' ')).toBe(
      'ecc match isolation efficiency meg tarc capacity multiplexing',
    );
    expect([ecc, isolation, efficiency].map(({ levels }) => levels[0].value)).toEqual([0.3, -6, 50]);
    expect(ecc.bands).toEqual([{ from: 2.4, to: 2.48, label: 'Wi-Fi' }]);
    expect(ecc.note).toContain('assumes no loss');
    const [low, high, fields] = ecc.series;
    expect(fields.y.map((value, i) => value >= low.y[i] && value <= high.y[i])).toEqual([true, true, true]);
    survivesAMessage(sheet);
  });
});

describe('a Touchstone file alone', () => {
  const sheetOf = (rows, name = 'a.s2p') =>
    networkPlotSet(
      readDataFile(Buffer.from(`# GHz S RI R 50\n${rows.join('\n')}\n`), name),
      undefined,
      { workLimit: DEFAULT_WORK_LIMIT },
      quietly,
    );

  it('has gaps where it is not passive', () => {
    const { plots, remarks } = sheetOf(
      [0.3, 1.2, 0.3].map((s21, i) => `${i + 1} 0.1 0 ${s21} 0 ${s21} 0 0.1 0`),
    );
    const ecc = expect.closeTo(0.06 ** 2 / 0.9 ** 2, 12);
    expect(plots.ecc.series[0].y).toEqual([ecc, null, ecc]);
    expect(remarks[0]).toContain('not passive');
  });

  it('from a one-path instrument, or with one port, shows what it has', () => {
    const half = sheetOf(['1 0.1 0 0.3 0 0 0 0 0', '2 0.2 0 0.3 0 0 0 0 0']);
    expect(Object.keys(half.plots)).toEqual(['match', 'isolation']);
    expect(half.plots.isolation.series.map(({ label }) => label)).toEqual(['S12', 'S21']);
    expect(Object.keys(sheetOf(['1 0.1 0', '2 0.2 0'], 'a.s1p').plots)).toEqual(['match']);
  });
});

it("a beam's cut peaks where it is steered, at its directivity", () => {
  const line = { array: { type: 'linear', count: 16, spacing: 0.5 }, channel: { azimuth: ISOTROPIC } };
  const [{ x, y }] = beamPlotSet(sourceOf(line), { azimuth: 30 }, quietly).plots.azimuth.series;
  expect(y[x.indexOf(30)]).toBeCloseTo(10 * Math.log10(16), 2);
  expect(Math.max(...y)).toBe(y[x.indexOf(30)]);
});

it('the verdict is the worst of the band, and names its frequency', () => {
  const design = { ...PAPER_RING, unit: 'mm', band: { from: '2 GHz', to: '3 GHz' }, array: ring(100) };
  const { worst, checks } = verdictOf(studyFor(design), quietly);
  const atEdge = studyFor({ ...design, band: undefined, frequency: '2 GHz' }).ranking.groups[0].magnitude;
  expect(worst).toMatchObject({ magnitude: expect.closeTo(atEdge, 9), hertz: 2e9 });
  expect(checks[0]).toMatchObject({ passes: false, found: expect.stringContaining('at 2 GHz') });
});
