import { expect, it } from 'vitest';
import { beamOf } from '../../../src/answers/beam';
import { Steering, overlap, powerOf } from '../../../src/core/analysis/beam/steering';
import { degrees, radians } from '../../../src/core/numerics/angles';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { beamFigures, plotSvg, type Design } from '../../../src/index';
import { beamPlotSet } from '../../../src/views/beamPlots';
import type { LinePlot } from '../../../src/views/linePlot';
import { PAPER_RING, ring, sourceOf } from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';

const LINE = { type: 'linear', count: 8, spacing: 0.5 };
const errorOf = (array, options?) => beamFigures({ ...PAPER_RING, array } as Design, options).bearingErrorDeg;

it('a ring and a line have their closed forms', () => {
  expect(errorOf(ring(0.405, 5))).toBeCloseTo(degrees(1 / (2 * Math.PI * 0.405 * Math.sqrt(1000 * 5))), 6);
  const variance = 6 / (20 * 100 * 8 * 63 * (Math.PI * Math.cos(radians(40))) ** 2);
  expect(errorOf(LINE, { azimuth: 40, snrDb: 20, snapshots: 20 })).toBeCloseTo(
    degrees(Math.sqrt(variance)),
    6,
  );
});

it.each([
  ['along a line', LINE, { azimuth: 90 }],
  ['for a vertical line', { ...LINE, axis: 'z' }, { zenith: 60 }],
  ['for one element', { ...LINE, count: 1 }, {}],
  ['straight above', ring(0.5), { zenith: 0 }],
  ['without a response', ring(0.5), { polarization: 'horizontal' }],
])('there is no bound %s', (_, array, options) => expect(errorOf(array, options)).toBeNull());

it.each(Object.keys(KIND_SAMPLES).filter((kind) => kind !== 'networkOnly'))(
  'for %s it follows from how fast two responses part',
  (kind) => {
    const source = sourceOf(KIND_SAMPLES[kind]);
    const { elements, mixing } = source.array.fields!;
    const own = [19.9, 20.1].map((azimuth) =>
      new Steering(elements, 'vertical').towards(radians(azimuth), radians(80)),
    );
    const [a, b] = mixing?.toPorts(own) ?? own;
    const rate = Math.sqrt(1 - overlap(a, b) / powerOf(a) / powerOf(b)) / radians(0.2);
    const { bearingErrorDeg } = beamOf(source, { azimuth: 20, zenith: 80 }, ignoreProgress);
    expect(bearingErrorDeg! / degrees(1 / (rate * Math.sqrt(2000 * 3)))).toBeCloseTo(1, 3);
  },
);

it("the curve passes through the figure, has gaps at a line's ends, and says what it is", () => {
  const design = { ...PAPER_RING, array: LINE } as Design;
  const [{ x, y }] = (beamPlotSet(sourceOf(design), { snrDb: 0 }, ignoreProgress).plots.error as LinePlot)
    .series;
  expect(y[x.indexOf(40)]).toBe(errorOf(LINE, { azimuth: 40, snrDb: 0 }));
  expect(x.filter((_, at) => y[at] === null)).toEqual([-90, 90]);
  const svg = plotSvg(design, { kind: 'beam', part: 'error', snapshots: 7 });
  expect(svg.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ')).toMatch(
    /lower bound.* 7 snapshots\. It ignores ambiguity/,
  );
});

it.each([{ snapshots: 0 }, { snapshots: 1.5 }, { snrDb: NaN }])('%j is refused', (options) => {
  expect(() => errorOf(LINE, options)).toThrow(/must be/);
});
