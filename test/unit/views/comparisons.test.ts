import { describe, expect, it } from 'vitest';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { bandPlotSet, sweepsOf } from '../../../src/views/band/bandPlotSet';
import { beamPlotSet } from '../../../src/views/beamPlots';
import { asBaseline } from '../../../src/views/comparisons';
import { exportFigureOf } from '../../../src/views/exportFigures';
import type { LinePlot } from '../../../src/views/linePlot';
import { patternPlotSet } from '../../../src/views/patternPlots';
import { figureFileOf } from '../../../src/views/svg/figureFile';
import { legendEntries } from '../../../src/views/svg/legend';
import { tunedSource } from '../../../src/views/tuning';
import { PRINT_TARGET } from '../../../src/writers/report/printTarget';
import { PAPER_RING, ring, sourceOf, studyFor } from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';

const { coupledDipoles: DIPOLES, ideal, networkOnly, sampled } = KIND_SAMPLES;
const WIDER = { ...DIPOLES, array: ring(45, 3) };

function bandOf(design, comparisons = []) {
  const source = sourceOf(design);
  return bandPlotSet(source, sweepsOf(source, ignoreProgress), { pair: [0, 2], threshold: 0.7, comparisons });
}
const against = (design) => asBaseline(sourceOf(design));
const comparedIn = (plot) => (plot as LinePlot).series.filter(({ comparison }) => comparison);
const valuesOf = (series) => series.map(({ x, y }) => ({ x, y }));

describe('a baseline on the band plots', () => {
  it('has the curves and the worst cases that it has by itself', () => {
    const [both, alone] = [bandOf(WIDER, against(DIPOLES)), bandOf(DIPOLES)];
    for (const name of ['match', 'isolation', 'efficiency', 'meg', 'tarc'])
      expect(valuesOf(comparedIn(both.plots[name]))).toEqual(valuesOf(alone.plots[name].series));
    expect(both.table.map((row) => row.at(-1))).toEqual([
      'Baseline',
      ...alone.table.slice(1).map((row) => row[1]),
    ]);
    expect(JSON.parse(JSON.stringify(both))).toEqual(both);
  });

  it('may be in another band and unit, with fewer ports', () => {
    const { plots } = bandOf(DIPOLES, against({ ...DIPOLES, frequency: '800 MHz', array: ring(90, 2) }));
    expect([plots.match.x.min, plots.match.x.max]).toEqual(
      [0.72, 2.684].map((end) => expect.closeTo(end, 9)),
    );
    expect(comparedIn(plots.match)[0].x[0]).toBeCloseTo(0.72, 9);
    expect(comparedIn(plots.ecc).map(({ label }) => label)).toEqual(['Baseline, Worst from fields']);
  });

  it.each([
    [ideal, 'Baseline: It has no S-parameters.'],
    [PAPER_RING, 'Baseline: It has no frequency, so it has no curves here.'],
  ])('says what it lacks: %#', (baseline, note) => {
    const { plots, notes } = bandOf(DIPOLES, against(baseline));
    expect(comparedIn(plots.match)).toEqual([]);
    expect(notes).toContain(note);
  });

  it('and a second comparison have one entry each in the legend, with dashes of their own', () => {
    const comparisons = [...against(DIPOLES), { label: 'Without the feed', source: sourceOf(WIDER) }];
    const entries = legendEntries(bandOf(WIDER, comparisons).plots.isolation.series);
    expect(entries.slice(3).map(({ label, style }) => [label, style])).toEqual([
      ['Baseline', 'dotted'],
      ['Without the feed', 'dashDot'],
    ]);
  });
});

describe('a baseline in the cuts', () => {
  const request = { ports: [0, 2], polarization: 'total', withoutMaps: true } as const;
  const cutsOf = (source, comparisons = []) =>
    patternPlotSet(source, { ...request, ports: [...request.ports], comparisons }, ignoreProgress);

  it('of a pattern is at the frequency in view', () => {
    const [shown, old] = [WIDER, DIPOLES].map((design) => tunedSource(sourceOf(design), 2.6e9));
    const { plots, notes } = cutsOf(shown, against(DIPOLES));
    expect(valuesOf(comparedIn(plots.azimuth))).toEqual(
      valuesOf((cutsOf(old).plots.azimuth as LinePlot).series.filter(({ style }) => style !== 'area')),
    );
    expect(notes).toHaveLength(1);
  });

  it('of a pattern says where its frequency and its ports differ', () => {
    const other = { ...DIPOLES, frequency: '800 MHz', array: ring(90, 2) };
    const { plots, notes } = cutsOf(sourceOf(DIPOLES), against(other));
    expect(comparedIn(plots.zenith).map(({ label }) => label)).toEqual(['Baseline, Port 1']);
    expect(notes.slice(1)).toEqual(['Baseline: It has only 2 ports.', 'Baseline: It is shown at 800 MHz.']);
  });

  it('of a beam is steered the same way, and has a column in the table', () => {
    const line = (count: number) => ({ ...PAPER_RING, array: { type: 'linear', count, spacing: 0.5 } });
    const { plots, table } = beamPlotSet(
      sourceOf(line(4)),
      { azimuth: 30 },
      ignoreProgress,
      against(line(16)),
    );
    const [{ x, y }] = comparedIn(plots.azimuth);
    expect(y[x.indexOf(30)]).toBeCloseTo(10 * Math.log10(16), 2);
    expect((plots.azimuth as LinePlot).y.max).toBe(15);
    expect(table![1]).toEqual(['Directivity', '6.02 dBi', '12.04 dBi']);
  });
});

it.each(Object.entries(KIND_SAMPLES))('every figure is saved with a baseline of the kind %s', (_, design) => {
  const [study, baseline] = [studyFor(sampled), sourceOf(design)];
  for (const kind of ['band', 'smith', 'pattern', 'beam'] as const) {
    const part = { band: undefined, smith: undefined, pattern: 'azimuth', beam: 'azimuth' }[kind];
    const { svg } = figureFileOf(
      exportFigureOf(study, 'a', { kind, part, baseline }, ignoreProgress),
      PRINT_TARGET,
    );
    const isMissing = kind === 'smith' ? !baseline.array.network : kind !== 'band' && design === networkOnly;
    expect(svg).toMatch(isMissing ? />Baseline: It has no/ : />Baseline(<|, )/);
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  }
});
