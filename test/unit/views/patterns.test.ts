import { describe, expect, it } from 'vitest';
import { beamPlotSet } from '../../../src/views/beamPlots';
import { drawingSvg } from '../../../src/views/drawing/drawing';
import { HOME } from '../../../src/views/drawing/projection';
import { drawingSceneOf } from '../../../src/views/drawing/scene';
import { PRINT_PALETTE } from '../../../src/views/palette';
import { patternPlotSet } from '../../../src/views/patternPlots';
import { patternsInForm, PREVIEW_FORMS } from '../../../src/views/plotForms';
import { directionUnder, placeSurface } from '../../../src/views/svg/surfaceSvg';
import { custom, EXAMPLES, gaussian, PAPER_RING, sourceOf } from '../../support/designs';

const quietly = () => {};
const SPHERE = { preset: 'isotropic' };
const patternsOf = (design, options = {}) =>
  patternPlotSet(sourceOf(design), { ports: [0], polarization: 'auto', ...options }, quietly);
const single = (element, channel = SPHERE) => ({ array: custom([0, 0]), element, channel });

describe('the cuts', () => {
  it('of a slanted dipole split its gain into co-polar and cross-polar parts', () => {
    const design = single({ pattern: 'dipole', slants: [30] });
    const [co, cross] = patternsOf(design).plots.azimuth.series;
    expect([co.label, co.style, cross.label, cross.style]).toEqual([
      'Element 1, Eθ',
      undefined,
      'Element 1, Eφ',
      'dashed',
    ]);
    const ahead = co.x.indexOf(0);
    expect(cross.y[ahead] - co.y[ahead]).toBeCloseTo(20 * Math.log10(Math.tan(Math.PI / 6)), 2);
    const [total] = patternsOf(design, { polarization: 'total' }).plots.azimuth.series;
    total.y.forEach((level, i) =>
      expect(10 ** (co.y[i] / 10) + 10 ** (cross.y[i] / 10)).toBeCloseTo(10 ** (level / 10), 3),
    );
  });

  it('give each port its own co-polar component, and leave out a cross-polar one that is nothing', () => {
    const { plots, notes } = patternsOf(single({ pattern: '3gpp', slants: [45, -45] }), { ports: [0, 1] });
    expect(plots.azimuth.series.map(({ label }) => label)).toEqual(['Element 1, +45°', 'Element 2, −45°']);
    expect(notes[0]).toContain('cross-polar level is below the scale');
  });

  it('mark no arriving power where it is the same from everywhere', () => {
    const { plots } = patternsOf(single({ pattern: 'dipole' }));
    expect([...plots.azimuth.series, ...plots.zenith.series].map(({ style }) => style)).not.toContain('area');
    expect(plots.map.arrivals).toBeUndefined();
  });
});

describe('a 3D pattern', () => {
  const surfaceOf = (design, eye) => patternsInForm(patternsOf(design), { ...PREVIEW_FORMS, eye }).plots.map;
  const extentOf = ({ cells, side }, coordinate) => {
    const covered = [...cells.keys()].filter((at) => cells[at] >= 0).map((at) => coordinate(at, side));
    return [Math.min(...covered) / side, (Math.max(...covered) + 1) / side];
  };

  it('shows the direction that the eye looks from in its middle', () => {
    const plot = surfaceOf(single({}), { azimuth: 40, elevation: 20 });
    const placed = placeSurface(plot, [300, 240], 1);
    const { left, top, width } = placed.box;
    expect(directionUnder(plot, placed, [left + width / 2, top + width / 2])).toEqual([40, 70]);
    expect(directionUnder(plot, placed, [left + 1, top + 1])).toBeUndefined();
  });

  it('of an element that faces +x lies to the right when seen from −y, and reaches its level', () => {
    const plot = surfaceOf(single({ pattern: 'cosine' }), { azimuth: -90, elevation: 0 });
    const [left, right] = extentOf(placeSurface(plot, [300, 240], 1).raster, (at, side) => at % side);
    // 7.78 dBi, on a scale from −20 to 10.
    expect([left, right]).toEqual([expect.closeTo(0.5, 1.7), expect.closeTo(0.5 + 27.78 / 60, 1.7)]);
  });

  it('has its longest arrow where most power arrives', () => {
    const channel = { azimuth: gaussian(-60, 10), zenith: gaussian(70, 6) };
    const [first] = patternsOf(single({}, channel)).plots.map.arrivals;
    expect(first).toEqual({ azimuth: -60, zenith: 70, amplitude: 1 });
  });
});

describe('the beam opens at the peak', () => {
  const panel = (element, more = {}) => ({
    array: { type: 'rectangular', rows: 4, columns: 4, spacing: 0.5, plane: 'xy' },
    element: { pattern: 'cosine', ...element },
    channel: SPHERE,
    ...more,
  });

  it.each([
    [PAPER_RING, { azimuth: 0, zenith: 90, polarization: 'vertical' }],
    [panel({ downtilt: -90 }), { azimuth: 0, zenith: 0, polarization: 'vertical' }],
    [panel({ downtilt: 90, slants: [90] }), { azimuth: 0, zenith: 180, polarization: 'horizontal' }],
    [
      panel({ exponent: 8, slants: [-45] }, { orientation: { azimuth: 133, downtilt: 17 } }),
      { azimuth: 133, zenith: 107, polarization: '-45' },
    ],
  ])('case %#', (design, { azimuth, zenith, polarization }) => {
    const { aim } = beamPlotSet(sourceOf(design), {}, quietly);
    expect(aim.polarization).toBe(polarization);
    expect(Math.hypot(aim.azimuth - azimuth, aim.zenith - zenith)).toBeLessThan(2);
  });

  it('of tilted sub-arrays, and keeps what the user has chosen', () => {
    const source = sourceOf(EXAMPLES['massive-mimo-panel.array.json']);
    expect(beamPlotSet(source, { azimuth: 20 }, quietly).aim).toEqual({
      azimuth: 20,
      zenith: 95,
      polarization: 'vertical',
    });
  });

  it('with two elevation cuts at a pole, which differ as the panel is wider one way', () => {
    const design = panel({ downtilt: -90 });
    const { plots, table, empty } = beamPlotSet(
      sourceOf({ ...design, array: { ...design.array, rows: 2 } }),
      {},
      quietly,
    );
    expect([plots.zenith.title, plots.azimuth.title]).toEqual([
      'Elevation cut at φ = 0°',
      'Elevation cut at φ = 90°',
    ]);
    const [narrow, wide] = ['0', '90'].map((plane) =>
      parseFloat(table.find(([name]) => name === `Beamwidth at φ = ${plane}°`)[1]),
    );
    expect(wide / narrow).toBeGreaterThan(1.8);
    const peaks = [plots.zenith, plots.azimuth].map(({ series: [{ x, y }] }) => y[x.indexOf(0)]);
    expect(peaks[1]).toBe(peaks[0]);
    expect(empty).toEqual(['bearings', 'error']);
  });
});

describe('the drawing', () => {
  const marksOf = (design, projection) => {
    const options = { size: [400, 400], viewpoint: { ...HOME, projection }, palette: PRINT_PALETTE };
    const { text } = drawingSvg(drawingSceneOf(sourceOf(design)), options);
    const bars = [...text.matchAll(/d="M(\S+) (\S+)L(\S+) ([^"]+)"[^>]*class="slant"/g)];
    return {
      rings: text.split('class="end-on"').length - 1,
      bars: bars.map(([, x, y, u, v]) => (Math.abs(u - x) > Math.abs(v - y) ? 'level' : 'upright')),
    };
  };

  it('shows a vertical dipole end on from above, and upright from the front', () => {
    expect(marksOf(single({ pattern: 'dipole' }), 'top')).toEqual({ rings: 1, bars: [] });
    expect(marksOf(single({ pattern: 'dipole' }), 'front')).toEqual({ rings: 0, bars: ['upright'] });
  });

  it('shows a horizontal one along y, and a rolled sector as it lies', () => {
    expect(marksOf(single({ pattern: 'dipole', slants: [90] }), 'top').bars).toEqual(['upright']);
    const rolled = { ...single({ pattern: '3gpp', slants: [10] }), orientation: { roll: 80 } };
    expect(marksOf(rolled, 'front').bars).toEqual(['level']);
  });
});
