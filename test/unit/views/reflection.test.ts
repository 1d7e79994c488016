import { bandFrequencies } from '../../../src/core/engine/band';
import { withCurvesToldApart } from '../../../src/views/coincident';
import { range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { parseFileBand, type FileBand } from '../../../src/answers/fileBand';
import { reflectionSweepOf } from '../../../src/answers/reflectionSweep';
import { matchedRanges } from '../../../src/core/engine/matchedRanges';
import { DEFAULT_WORK_LIMIT } from '../../../src/core/numerics/plan';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { readDataFile } from '../../../src/readers/dataFile';
import type { NetworkFile } from '../../../src/readers/network/networkFile';
import { bandPlotSet, networkPlotSet, sweepsOf } from '../../../src/views/band/bandPlotSet';
import { PLAIN_VIEW, viewedPlots, viewFor, type BandView } from '../../../src/views/band/bandView';
import { formatsOf } from '../../../src/views/band/reflectionFormats';
import { networkExportFigure } from '../../../src/views/exportFigures';
import { runsApart, type LinePlot } from '../../../src/views/linePlot';
import { PRINT_PALETTE } from '../../../src/views/palette';
import type { SmithPlot } from '../../../src/views/smithPlot';
import { strokeFor } from '../../../src/views/stroke';
import { figureFileOf } from '../../../src/views/svg/figureFile';
import { smithSvg, smithValueAt } from '../../../src/views/svg/smithSvg';
import { PRINT_TARGET } from '../../../src/writers/report/printTarget';
import { EXAMPLES, sourceOf } from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';
import { edgesOf, reactanceOf, reflectionOf, resonatorFile, WIFI } from '../../support/resonator';

const LIMIT = { workLimit: DEFAULT_WORK_LIMIT };
const fileOf = (text: string, name = 'a.ts') => readDataFile(Buffer.from(text), name) as NetworkFile;
const sheetOf = (text: string, band?: FileBand, name?: string) =>
  networkPlotSet(fileOf(text, name), undefined, LIMIT, ignoreProgress, band);
const viewOf = (sheet, view: Partial<BandView>) => viewedPlots(sheet, { ...PLAIN_VIEW, ...view });
const rowOf = ({ table }, name: string): string[] => table.find(([own]) => own === name);
const ONE_PORT = resonatorFile([WIFI]);

describe('a bandwidth', () => {
  it.each([-10, -6])('at %d dB has the edges of the closed form, to a twentieth of a step', (level) => {
    const frequencies = range(1.5e9, 3.5e9, 1e7);
    const magnitudes = frequencies.map((at) => Math.hypot(...reflectionOf(WIFI, at)));
    const [{ from, to }, ...others] = matchedRanges(frequencies, magnitudes, level);
    expect([from, to]).toEqual(edgesOf(WIFI, level).map((edge) => expect.closeTo(edge, -6)));
    expect(others).toEqual([]);
  });

  it('is open at the end of the sweep and at a gap, and is not joined across the gap', () => {
    expect(matchedRanges([1, 2, 3, 4, 5], [0.05, 0.05, NaN, 0.05, 0.15], -20)).toMatchObject([
      { from: 1, to: 2, isOpenBelow: true, isOpenAbove: true },
      { from: 4, to: expect.closeTo(4.5, 9), isOpenBelow: true, isOpenAbove: false },
    ]);
  });

  it('is given for each port, in hertz and per cent, and says where the sweep ends first', () => {
    const antennas = [WIFI, { ...WIFI, ohms: 20 }, WIFI, { ...WIFI, ohms: 5 }];
    const { rows, notes } = sheetOf(
      resonatorFile(antennas, { frequencies: range(2.34e9, 3e9, 1e6) }),
    ).bandwidths;
    expect(rows.slice(1)).toEqual([
      ['1, 3', '2.373–2.509 GHz, 136 MHz (5.6%)', '<2.340 to 2.561 GHz, >221 MHz (>9.0%)'],
      ['2', 'none', '2.398–2.483 GHz, 85.5 MHz (3.5%)'],
      ['4', 'none', 'none'],
    ]);
    expect(notes[0]).toMatch(/beyond the sweep.*from 2\.34 GHz to 2\.999 GHz/);
  });

  it('of solved wires is found beyond their band, where a direct solution has that level', () => {
    const source = sourceOf({ ...KIND_SAMPLES.solved, array: { type: 'linear', count: 1, spacing: 60 } });
    const { frequencies, magnitudes, isCutShort } = reflectionSweepOf(source, [], ignoreProgress)!;
    const [{ from, to, isOpenBelow, isOpenAbove }] = matchedRanges(frequencies, magnitudes.flat(), -6);
    expect([isCutShort, isOpenBelow, isOpenAbove]).toEqual([false, false, false]);
    for (const edge of [from, to]) {
      const { real, imag } = source.array.network!.scattering(edge)!.run(ignoreProgress);
      expect(20 * Math.log10(Math.hypot(real[0], imag[0]))).toBeCloseTo(-6, 1);
    }
  });

  it('is not swept for where the metal takes long to solve', () => {
    const sweep = reflectionSweepOf(sourceOf(EXAMPLES['router-board.array.json']), [], ignoreProgress);
    expect(sweep).toMatchObject({ frequencies: [], isCutShort: true });
  });

  it('is then not joined from one band to the next', () => {
    const band = [
      { from: 2.4e9, to: 2.5e9 },
      { from: 5e9, to: 6e9 },
    ];
    const s = { size: 1, real: Float64Array.of(0.1), imag: Float64Array.of(0) };
    const known = band.flatMap(({ from, to }) => [from, to].map((hertz) => ({ hertz, s })));
    const source = { ...sourceOf(EXAMPLES['router-board.array.json']), band };
    const { frequencies, magnitudes } = reflectionSweepOf(source, known, ignoreProgress)!;
    expect(
      matchedRanges(
        frequencies,
        magnitudes.map(([first]) => first),
        -10,
      ),
    ).toMatchObject(band);
  });
});

describe('a Touchstone file by itself', () => {
  it('is summarised where it is matched, and plotted whole', () => {
    const sheet = sheetOf(ONE_PORT);
    expect([sheet.band.from, sheet.band.to]).toEqual(
      edgesOf(WIFI, -10).map((edge) => expect.closeTo(edge, -6)),
    );
    expect(rowOf(sheet, 'Return loss')[3]).toBe('2.38 GHz');
    expect(sheet.plots.match.x).toMatchObject({ min: 1.5, max: 3.5 });
    expect(rowOf(sheetOf(ONE_PORT, 'all'), 'Return loss')[3]).toBe('1.5 GHz');
    expect(rowOf(sheetOf(ONE_PORT, { from: 2.44e9, to: 2.6e9 }), 'Return loss')[3]).toBe('2.6 GHz');
  });

  it.each([
    [[WIFI, { ...WIFI, ohms: 20 }], /every measured port has a return loss of 6 dB/],
    [
      [WIFI, { ...WIFI, hertz: 1.8e9, ohms: 40 }],
      /from 2\.37.* at least one port has a return loss of 10 dB/,
    ],
    [[{ ...WIFI, ohms: 5 }], /whole sweep, because no return loss reaches 6 dB/],
  ])('falls back to the best match that it has: %#', (antennas, note) => {
    expect(sheetOf(resonatorFile(antennas)).band.note).toMatch(note);
  });

  it('takes a band as text, and refuses one that it has no point in', () => {
    expect(['2.4-2.5GHz', '2400 MHz – 2.5 GHz', '2.4e9-2.5e9'].map(parseFileBand)).toEqual(
      Array(3).fill({ from: 2.4e9, to: 2.5e9 }),
    );
    for (const text of ['2.4GHz', '2.5-2.4GHz', '1-2-3GHz', ''])
      expect(() => parseFileBand(text)).toThrow(/rising range/);
    expect(() => sheetOf(ONE_PORT, { from: 5e9, to: 6e9 })).toThrow(/no point from 5 GHz to 6 GHz/);
  });
});

describe("a reflection's formats", () => {
  const mixed = sheetOf(resonatorFile([WIFI, WIFI], { references: [50, 75] }));

  it('give one impedance for one antenna, at whichever reference its port has', () => {
    const { series } = viewOf(mixed, { format: 'impedance' }).plots.match as LinePlot;
    expect(series.map(({ label }) => label)).toEqual(['Port 1, R', 'Port 1, X', 'Port 2, R', 'Port 2, X']);
    series.forEach(({ x, y }, index) =>
      expect(y).toEqual(x.map((at) => expect.closeTo(index % 2 ? reactanceOf(WIFI, 1e9 * at) : 50, 6))),
    );
  });

  it('are read out at a marker', () => {
    expect(viewOf(mixed, { markers: [2.44e9, 2.5e9] }).readout.slice(2, 4)).toEqual([
      ['M1 2.44 GHz', 'Port 2', '−13.98 dB', '1.50', '50.0 + j0.0 Ω', '180.0°'],
      ['M2 2.5 GHz', 'Port 1', '−11.06 dB', '1.78', '50.0 + j29.2 Ω', '73.7°'],
    ]);
  });

  it("put each port's reference, the band and the markers on the Smith chart", () => {
    const sheet = sheetOf(resonatorFile([WIFI, WIFI], { references: [50, 75] }), { from: 2.4e9, to: 2.48e9 });
    const smith = viewOf(sheet, { format: 'smith', markers: [2.44e9] }).plots.match as SmithPlot;
    expect(smith.traces.map(({ label }) => label)).toEqual(['Port 1, 50 Ω', 'Port 2, 75 Ω']);
    const [stretch] = smith.traces[0].inBand;
    expect([stretch[0], stretch.at(-1)]).toEqual(
      [2.4e9, 2.48e9].map((at) => reflectionOf(WIFI, at).map((part) => expect.closeTo(part, 9))),
    );
    const { text } = smithSvg(smith, [400, 400], PRINT_PALETTE);
    const [x, y] = /d="M([\d.]+) ([\d.]+)l[^>]*class="marker"/.exec(text)!.slice(1).map(Number);
    expect(x).toBe(200);
    expect(smithValueAt(smith, [400, 400], PRINT_PALETTE, [x, y])).toBe(2.44);
    // Above the axis is inductive, which a series resonator is above its resonance.
    expect(smithValueAt(smith, [400, 400], PRINT_PALETTE, [x + 10, y - 40])).toBeGreaterThan(2.44);
  });

  it('leave a gap in the VSWR where more comes back than goes in', () => {
    const sheet = sheetOf('# GHz S RI R 50\n1 0.5 0\n2 1.02 0\n3 1 0\n4 0 0\n', 'all', 'a.s1p');
    const { series } = viewOf(sheet, { format: 'vswr' }).plots.match as LinePlot;
    expect(series[0].y).toEqual([3, null, null, 1]);
    expect(viewOf(sheet, { markers: [3e9] }).readout[1].slice(2)).toEqual(['0.00 dB', '–', '–', '0.0°']);
  });

  it('are only magnitudes for data without phases', () => {
    const table = 'Freq [GHz],"dB(S(1,1))"\n1,-3\n2,-20\n3,-3\n';
    const sheet = sheetOf(table, undefined, 'a.csv');
    expect(formatsOf(sheet.plots.match)).toEqual(['match', 'vswr']);
    expect(viewOf(sheet, { format: 'smith', markers: [2e9] }).readout[1].slice(2)).toEqual([
      '−20.00 dB',
      '1.22',
      '–',
      '–',
    ]);
    expect(() =>
      networkExportFigure(fileOf(table, 'a.csv'), 'a', { kind: 'smith', ...LIMIT }, ignoreProgress),
    ).toThrow(/no phases/);
  });

  it('show a gap in S as a gap', () => {
    const source = sourceOf(KIND_SAMPLES.solved);
    const sweeps = sweepsOf(source, ignoreProgress);
    const points = sweeps.wide.points.map((point, index) =>
      index === 3 ? { ...point, s: { ...point.s, real: point.s.real.map(() => NaN) } } : point,
    );
    const sheet = bandPlotSet(source, { ...sweeps, wide: { ...sweeps.wide, points } }, { threshold: 0.7 });
    const smith = viewOf(sheet, { format: 'smith' }).plots.match as SmithPlot;
    expect(smith.traces[0].points.flatMap((point, index) => (point ? [] : [index]))).toEqual([3]);
    expect(smithSvg(smith, [400, 400], PRINT_PALETTE).text).not.toContain('NaN');
  });

  it('of 64 ports are those of the selected pair, and of the worst port in magnitude', () => {
    const antennas = range(64).map((port) => ({ ...WIFI, ohms: 30 + port }));
    const sheet = sheetOf(resonatorFile(antennas, { frequencies: [2.3e9, 2.44e9, 2.6e9] }));
    const labelsIn = (format) =>
      (viewOf(sheet, { format }).plots.match as LinePlot).series.map(({ label }) => label);
    expect(labelsIn('vswr')).toEqual(['Port 1', 'Port 2', 'Worst port']);
    expect(labelsIn('phase')).toEqual(['Port 1', 'Port 2']);
    expect(sheet.bandwidths.rows.flatMap(([ports]) => ports.split(', '))).toHaveLength(65);
  });

  it.each(['match', 'smith', 'vswr', 'impedance', 'phase'])('are saved with their markers: %s', (part) => {
    const request = { kind: 'band', part, bandView: { ...PLAIN_VIEW, markers: [2.5e9] }, ...LIMIT } as const;
    const { svg } = figureFileOf(
      networkExportFigure(fileOf(ONE_PORT), 'a', request, ignoreProgress),
      PRINT_TARGET,
    );
    expect(svg).toContain('class="marker"');
    expect(svg).toContain('M1 2.5 GHz, Port 1: −11.06 dB, VSWR 1.78');
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  });
});

it('a zoom fits the y axis to what is in sight, and is dropped for a sweep that lacks it', () => {
  const sheet = sheetOf(ONE_PORT);
  const { x, y } = viewOf(sheet, { format: 'vswr', zoom: { from: 2.4e9, to: 2.48e9 } }).plots
    .match as LinePlot;
  expect([x.min, x.max, y.min, y.max]).toEqual([2.4, 2.48, 1, 1.6]);
  const elsewhere = { ...PLAIN_VIEW, markers: [5e9], zoom: { from: 5e9, to: 6e9 } };
  expect(viewFor(sheet, elsewhere)).toEqual(PLAIN_VIEW);
});

it('traces that coincide each have a third of the line', () => {
  const sheet = sheetOf(resonatorFile([WIFI, { ...WIFI, hertz: 1.8e9, reactance: 60 }, WIFI, WIFI]));
  const strokes = (viewOf(sheet, {}).plots.match as LinePlot).series.map(strokeFor);
  const covers = ({ dashes: [on, off], dashOffset }: (typeof strokes)[0], along: number): boolean =>
    on === undefined || (along + dashOffset) % (on + off) < on;
  const onTop = range(0.5, 210).map((along) => [0, 2, 3].findLast((port) => covers(strokes[port], along)));
  expect([0, 2, 3].map((port) => onTop.filter((one) => one === port).length)).toEqual([70, 70, 70]);
  expect(strokes[1].dashes).toEqual([]);
});

it('a trace is whole where it leaves the one that it lies on', () => {
  const rows = [0.1, 0.1, 0.1, 0.1, 0.5].map((s22, point) => `${point + 1} 0.1 0 0.1 0 0.1 0 ${s22} 0`);
  const sheet = sheetOf(`# GHz S RI R 50\n${rows.join('\n')}\n`, 'all', 'a.s2p');
  expect((viewOf(sheet, {}).plots.match as LinePlot).series.map(runsApart)).toEqual([[], [[3, 4]]]);
});

it.each(Object.keys(KIND_SAMPLES))(
  '%s: behind a matching part, there is a reflection plot and a bandwidth',
  (kind) => {
    const source = sourceOf({ ...KIND_SAMPLES[kind], feed: [{ series: '1 nH' }] });
    const { plots, bandwidths } = bandPlotSet(
      source,
      sweepsOf(source, () => {}),
      { threshold: 0.7 },
    );
    expect(plots.match).toBeDefined();
    expect(bandwidths.rows.length).toBeGreaterThan(1);
  },
);

it('a baseline is widened only where the design hides nearly all of it', () => {
  const isWideAt = (y: number[]) => {
    const [x, axis] = [range(y.length), { label: '', min: 0, max: 1 }];
    const series = [
      { label: 'Now', x, y: x.map(() => 0.5) },
      { label: 'Baseline', x, y, style: 'dotted' as const },
    ];
    return Boolean(withCurvesToldApart<LinePlot>({ title: '', x: axis, y: axis, series }).series[1].isWide);
  };
  expect([isWideAt([0.5, 0.5, 0.5, 0.5]), isWideAt([0.5, 0.5, 0.6, 0.7])]).toEqual([true, false]);
});

it(
  'a matched board is drawn and tabulated at every frequency that its verdict checks',
  { tags: 'slow' },
  () => {
    const source = sourceOf({
      ...sourceOf(EXAMPLES['router-board.array.json']).design,
      band: { from: '2.4 GHz', to: '2.48 GHz' },
      feed: [{ series: '3.9 pF' }, { shunt: '5.1 nH' }],
    });
    const { within, wide } = sweepsOf(source, ignoreProgress);
    const checked = bandFrequencies(source);
    expect(within.frequencies.length).toBeLessThan(checked.length);
    expect(within.network.frequencies).toEqual(checked);
    expect(wide.network.frequencies).toEqual(expect.arrayContaining(checked));
  },
);
