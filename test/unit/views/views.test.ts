import { describe, expect, it } from 'vitest';
import { reportHtml } from '../../../src/writers/report/report';
import { curvePlot } from '../../../src/views/curves/curvePlot';
import { drawingSvg } from '../../../src/views/drawing/drawing';
import { HOME } from '../../../src/views/drawing/projection';
import { drawingSceneOf } from '../../../src/views/drawing/scene';
import { heatmapOf } from '../../../src/views/heatmap';
import { cellOf, pairOf, valueOf } from '../../../src/views/heatmapCells';
import { overviewOf } from '../../../src/views/overview';
import { packHeatmap, unpackHeatmap } from '../../../src/views/packedHeatmap';
import { PRINT_PALETTE } from '../../../src/views/palette';
import {
  custom,
  entry,
  QUICK_EXAMPLES,
  gaussian,
  ISOTROPIC,
  matrixOf,
  PAPER_RING,
  ring,
  sourceOf,
  SPHERE,
  studyFor,
  uniform,
} from '../../support/designs';

const quietly = () => {};

describe('the heatmap', () => {
  const positions = Array.from({ length: 700 }, (_, i) => [i === 601 ? 6.01 : 3 * i, 0]);
  const study = studyFor({ array: custom(...positions), channel: { azimuth: uniform(70, 40) } });
  const asShown = (quantity, zoom?) => unpackHeatmap(packHeatmap(heatmapOf(study, quantity, zoom, quietly)));

  it('pools a large matrix so that its one bad pair stays in sight', () => {
    const view = asShown('magnitude');
    expect([view.block, view.rows]).toEqual([3, 234]);
    const marked = [...view.over.keys()].filter((cell) => view.over[cell]);
    expect(marked.map((cell) => pairOf(view, cell))).toEqual([
      [2, 601],
      [601, 2],
    ]);
    expect(marked[0]).toBe(cellOf(view, [2, 601]));
  });

  it.each([
    ['magnitude', ({ magnitude }) => magnitude],
    ['ecc', ({ magnitude }) => magnitude ** 2],
    ['real', ({ real }) => real],
    ['imag', ({ imag }) => imag],
    ['phase', ({ real, imag }) => (Math.atan2(imag, real) * 180) / Math.PI],
  ])('shows the %s of the pair that each cell names, whole and zoomed', (quantity, expected) => {
    for (const view of [asShown(quantity), asShown(quantity, { rows: [10, 40], columns: [690, 900] })]) {
      for (let cell = 0; cell < view.levels.length; cell += 37) {
        const [m, n] = pairOf(view, cell);
        const error = Math.abs(valueOf(view, cell) - expected(entry(study.matrix, m + 1, n + 1)));
        expect(error / (view.range[1] - view.range[0])).toBeLessThan(3e-5);
      }
    }
  });

  it("shows the approximation's error only where there is an approximation", () => {
    const [exact, approximate] = ['exact', 'approximate'].map((method) =>
      entry(matrixOf({ ...PAPER_RING, method }), 1, 6),
    );
    const view = heatmapOf(studyFor(PAPER_RING), 'error', undefined, quietly);
    expect(valueOf(view, 5)).toBeCloseTo(
      Math.hypot(exact.real - approximate.real, exact.imag - approximate.imag),
      5,
    );
    expect(
      heatmapOf(studyFor({ ...PAPER_RING, channel: SPHERE }), 'error', undefined, quietly).quantity,
    ).toBe('magnitude');
  });
});

describe('curves', () => {
  const plotOf = (design, change = {}) =>
    curvePlot(
      sourceOf(design),
      { axis: 'size', target: 'pair', overlay: false, pair: [0, 3], threshold: 0.7, ...change },
      quietly,
    );

  it.each([
    ['size', (x) => ({ array: ring(x) })],
    ['azimuth', (x) => ({ channel: { azimuth: gaussian(x, 10) } })],
    ['spread', (x) => ({ channel: { azimuth: gaussian(30, x) } })],
  ])('against %s are what editing the design would give', (axis, changeAt) => {
    const [pair, worst] = ['pair', 'worst'].map((target) => plotOf(PAPER_RING, { axis, target }).series[0]);
    for (const i of [0, 57, 200]) {
      expect(pair.y[i]).toBeCloseTo(
        entry(matrixOf({ ...PAPER_RING, ...changeAt(pair.x[i]) }), 1, 4).magnitude,
        8,
      );
      expect(worst.y[i]).toBeCloseTo(
        studyFor({ ...PAPER_RING, ...changeAt(worst.x[i]) }).ranking.groups[0].magnitude,
        8,
      );
    }
  });

  it('are labelled by what is swept, and approximate only where that applies', () => {
    const line = { array: { type: 'linear', count: 4, spacing: 0.5 }, channel: SPHERE };
    expect(
      [plotOf(PAPER_RING), plotOf(line)].map(({ x, series }) => [
        x.label,
        ...series.map(({ label }) => label),
      ]),
    ).toEqual([
      ['R/λ', 'Exact', 'Approximate'],
      ['d/λ', 'Exact'],
    ]);
  });

  it('keep every lobe, or say that they cannot', () => {
    const design = { array: ring(1, 2), channel: { azimuth: ISOTROPIC } };
    const { series, note } = plotOf(design, { pair: [0, 1], to: 100 });
    const [{ y }] = series;
    // J₀(4πR) has four zeros for each unit of R.
    expect(y.filter((value, i) => value < y[i - 1] && value < y[i + 1])).toHaveLength(400);
    expect(note).toBeUndefined();
    expect(plotOf(design, { pair: [0, 1], to: 5000 }).note).toMatch(/lobes may be missing/);
  });
});

describe('the drawing', () => {
  it.each([
    [ring(1), 'top'],
    [{ type: 'rectangular', rows: 2, columns: 3, spacing: 1 }, 'front'],
    [{ type: 'linear', count: 3, spacing: 1, axis: 'z' }, 'front'],
    [custom([0, 0, 0], [1, 0, 1], [2, 0, 0]), 'side'],
    [{ type: 'cylindrical', count: 6, radius: 1, rows: 3, rowSpacing: 0.5 }, '3d'],
  ])('of %j starts from the %s', (array, projection) => {
    expect(drawingSceneOf(sourceOf({ ...PAPER_RING, array })).bestProjection).toBe(projection);
  });

  it('shows the facing and the slants', () => {
    const scene = drawingSceneOf(
      sourceOf({ ...PAPER_RING, array: ring(1, 3), element: { pattern: '3gpp', slants: [45, -45] } }),
    );
    const { text } = drawingSvg(scene, {
      size: [500, 400],
      viewpoint: { ...HOME, projection: 'top' },
      palette: PRINT_PALETTE,
    });
    expect([text.match(/class="slant"/g).length, text.match(/class="facing"/g).length]).toEqual([6, 6]);
    expect(scene.azimuth.indexOf(1) * (360 / scene.azimuth.length)).toBe(30);
  });
});

it('an element alone selects its worst partner, and a lost selection the worst pair', () => {
  const study = studyFor(PAPER_RING);
  expect([[0], [0, 3], [99, 1]].map((selection) => overviewOf(study, selection).selected.pair)).toEqual([
    [0, 5],
    [0, 3],
    [2, 3],
  ]);
});

describe('the report', () => {
  it.each(Object.entries(QUICK_EXAMPLES))(
    'of %s has every part, and needs no other file',
    { tags: 'slow' },
    (name, text) => {
      const html = reportHtml(studyFor(text), name, quietly);
      expect(html.match(/<figure>/g).length).toBeGreaterThanOrEqual(6);
      expect(html).toMatch(
        /class="verdict (passes|fails)"[^]*Made on \d{4}-\d\d-\d\d by [^]*<h2>Correlation/,
      );
      expect(html).toMatch(/Diversity gain[^]*<h2>Findings[^]*<pre>/);
      expect(html.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|undefined|<script|(href|src)="(?!data:)/);
    },
  );

  it('opens with each limit, and names the files that it read', { tags: 'slow' }, () => {
    const text = QUICK_EXAMPLES['router.array.json'].replace('"minIsolationDb": 6', '"minIsolationDb": 15');
    const html = reportHtml(studyFor(text), 'router.array.json', quietly, new Date(2031, 1, 3));
    const words = html
      .slice(html.indexOf('<h1>'))
      .replace(/<[^>]*>/g, ' ')
      .replace(/ +/g, ' ');
    expect(words).toMatch(
      /Fail at 2.4 GHz.*: Isolation is 7.11 dB.* Pass ECC .* Fail Isolation at least 15 dB 7\.11 dB.* Made on 2031-02-03/,
    );
    expect(words).toContain('router/port3.ffs and router/router.s3p');
    expect(words).toContain('ECC from S assumes no loss');
  });

  it('keeps markup as text', () => {
    const name = '</pre><script>alert(1)</script>';
    const html = reportHtml(
      studyFor({
        ...PAPER_RING,
        name,
        description: name,
        array: custom({ name, position: [0, 0] }, [0, 0.1]),
      }),
      name,
      quietly,
    );
    expect(html).not.toContain('<script');
    expect(html).toContain('&#60;script&#62;alert(1)');
  });

  it('is written for a single element that receives nothing', () => {
    const design = { array: ring(0, 1), element: { pattern: 'cosine' }, channel: { azimuth: 180 } };
    expect(reportHtml(studyFor(design), 'deaf', quietly)).toContain(
      'No element of this array receives any power',
    );
  });
});
