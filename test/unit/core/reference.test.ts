import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { pairCorrelation } from '../../../src/core/engine/correlation/pair';
import { isScme, PRESETS } from '../../../src/document/model/presets';
import { correlationMatrix, correlationSweep, parseDesign } from '../../../src/index';
import { paperFigures } from '../../../src/views/paperFigures';
import {
  gaussian,
  largestDifference,
  reference,
  ring,
  sourceOf,
  textOf,
  uniform,
} from '../../support/designs';

const worstGap = (a, b) =>
  a.length === b.length ? Math.max(...a.map((value, i) => Math.abs(value - b[i]))) : NaN;

describe.each(reference('cases.json'))('$name', ({ design, tolerance, real, imag }) => {
  it('matches as a matrix', () => {
    const matrix = correlationMatrix(parseDesign(textOf(design)));
    expect(largestDifference(matrix, { real: real.flat(), imag: imag.flat() })).toBeLessThan(tolerance);
  });

  it('matches one pair at a time', () => {
    const scenario = sourceOf(design);
    for (let n = 0; n < real.length; n++) {
      const rho = pairCorrelation(scenario, [1, n]);
      expect(Math.hypot(rho.real - real[1][n], rho.imag - imag[1][n])).toBeLessThan(tolerance);
    }
  });
});

describe("the paper's figures", () => {
  const drawn = paperFigures().flatMap(({ series }) => series);
  const atReferenceRadii = ({ y }) => y.filter((_, i) => i % 25 === 0);

  it.each(reference('figures.json').map((curve, index) => ({ ...curve, index })))(
    'curve $index, of figure $figure, matches in a sweep and as drawn',
    ({ channel, radius, exact, approximate, index }) => {
      const sweep = correlationSweep(
        { array: ring(1), channel },
        { pair: [1, 4], from: 0, to: 5, points: 21 },
      );
      expect(sweep.size).toEqual(radius);
      expect(worstGap(sweep.exact, exact)).toBeLessThan(1e-9);
      expect(worstGap(sweep.approximate, approximate)).toBeLessThan(1e-9);
      expect(worstGap(atReferenceRadii(drawn[2 * index]), exact)).toBeLessThan(1e-9);
      expect(worstGap(atReferenceRadii(drawn[2 * index + 1]), approximate)).toBeLessThan(1e-9);
      expect([drawn[2 * index].style, drawn[2 * index + 1].style]).toEqual([undefined, 'dashed']);
    },
  );

  it.each([
    [uniform(0, 5), 2, '0.0001'],
    [uniform(30, 10), 2, '0.040'],
    [gaussian(0, 5), 1.5, '0.0006'],
    [gaussian(30, 10), 2, '0.016'],
    [gaussian(0, 20), 2, '0.33'],
  ])('the approximation for %j up to %d is off by the documented %s', (azimuth, to, gap) => {
    const { exact, approximate } = correlationSweep(
      { array: ring(1), channel: { azimuth } },
      { pair: [1, 4], to },
    );
    expect(worstGap(exact, approximate).toFixed(gap.length - 2)).toBe(gap);
  });
});

it('the presets are those of the reference table', () => {
  const table = readFileSync('test/reference/channel-presets.csv', 'utf8').trim().split(/\r?\n/).slice(1);
  // SCME is not in that table. fading.json holds it.
  const tabulated = Object.entries(PRESETS).filter(([name]) => !isScme(name));
  expect(tabulated.flatMap(([name, rows]) => rows.map((row) => [name, ...row].join()))).toEqual(table);
});
