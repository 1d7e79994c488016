import { describe, expect, it } from 'vitest';
import type { Rays } from '../../../src/core/model/distributions';
import { radians } from '../../../src/core/numerics/angles';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { hoverAt } from '../../../src/document/hover';
import { scaledRows, scaleFactor, tabulatedRows } from '../../../src/document/model/presetRows';
import { BAND_LIST_SNIPPET, COMMON_BAND_SNIPPETS } from '../../../src/document/schema/commonBands';
import { checkDesign } from '../../../src/index';
import { conditionsOf, summaryOf } from '../../../src/views/summary';
import {
  custom,
  entry,
  gaussian,
  laplacian,
  largestDifference,
  matrixOf,
  reference,
  ring,
  sourceOf,
  studyFor,
  textOf,
  uniform,
} from '../../support/designs';

const { scaled, scme } = reference('fading.json');
const errorsOf = (channel) =>
  checkDesign(textOf({ array: ring(0.5, 3), channel })).filter(({ severity }) => severity === 'error');

it.each([...scaled, ...scme])(
  'scaled or SCME channel %# matches the reference',
  ({ design, firstRow, factors = {} }) => {
    const matrix = matrixOf(design);
    firstRow.forEach((value, n) =>
      expect(Math.abs(entry(matrix, 1, n + 1).magnitude - value)).toBeLessThan(1e-5),
    );
    const { preset, side, scale } = design.channel;
    for (const [angle, factor] of Object.entries<number>(factors))
      expect(scaleFactor(tabulatedRows(preset, side), angle as 'zenith', scale[angle].spread)).toBeCloseTo(
        factor,
        4,
      );
  },
);

describe('"scale"', () => {
  const spreadOf = (preset, spread) => ({ preset, scale: { azimuth: { spread } } });

  it('refuses a spread that is out of reach at its key, and names a limit that is within reach', () => {
    const [{ message, line }] = errorsOf(spreadOf('CDL-D', 60));
    expect(textOf({ array: ring(0.5, 3), channel: spreadOf('CDL-D', 60) }).split('\n')[line - 1]).toContain(
      '"spread"',
    );
    const limit = Number(/reaches is ([\d.]+)°/.exec(message)![1]);
    expect([limit, limit + 0.02].map((spread) => errorsOf(spreadOf('CDL-D', spread)).length)).toEqual([0, 1]);
  });

  it.each([
    [spreadOf('TGn-A', 5), /reaches is 0°/],
    [{ preset: 'SCME-UMi', scale: { zenith: { spread: 5 } } }, /reaches is 0°/],
    [spreadOf('isotropic', 5), /only goes with/],
    [{ azimuth: 0, scale: {} }, /only goes with/],
    [{ ...spreadOf('SCME-UMa', 5), side: 'departure' }, /only the arrival side/],
  ])('or the side of %j is refused', (channel, message) =>
    expect(errorsOf(channel)[0].message).toMatch(message),
  );

  it('carries rays over the poles', () => {
    const channel = { preset: 'CDL-A', scale: { zenith: { mean: 20, spread: 30 } } } as const;
    const rays = sourceOf({ array: ring(1), channel: { preset: 'SCME-UMa' } }).channel.clusters[0]
      .azimuth as Rays;
    const offsets = rays.offsets.map((offset) => offset / radians(35));
    let [real, imag, total] = [0, 0, 0];
    for (const { power, azimuth, zenith } of scaledRows(tabulatedRows('CDL-A', 'arrival'), channel.scale))
      for (const across of offsets)
        for (const down of offsets) {
          const [phi, theta] = [azimuth.centre + across * azimuth.width, zenith.centre + down * zenith.width];
          const phase = 2 * Math.PI * (0.4 * Math.sin(theta) * Math.cos(phi) + 0.3 * Math.cos(theta));
          [real, imag, total] = [
            real + power * Math.cos(phase),
            imag + power * Math.sin(phase),
            total + power,
          ];
        }
    const rho = entry(matrixOf({ array: custom([0, 0, 0], [0.4, 0, 0.3]), channel }), 1, 2);
    expect(Math.hypot(rho.real - real / total, rho.imag - imag / total)).toBeLessThan(1e-9);
  });
});

describe('"perSolidAngle"', () => {
  const designOf = (zenith, element?) => ({
    array: custom([0, 0, 0], [0, 0, 1.3]),
    element,
    channel: { azimuth: gaussian(0, 30), zenith },
  });

  it.each([
    [gaussian(70, 60), (x) => Math.exp(-((x / 60) ** 2) / 2)],
    [gaussian(60, 4), (x) => Math.exp(-((x / 4) ** 2) / 2)],
    [laplacian(0, 5), (x) => Math.exp((-Math.SQRT2 * Math.abs(x)) / 5)],
    [uniform(170, 30), (x) => Number(Math.abs(x) < 30)],
  ])('multiplies %j by the sine', (zenith, density) => {
    let [real, imag, total] = [0, 0, 0];
    for (let angle = 0.001; angle < 180; angle += 0.002) {
      const weight = density(angle - zenith.mean) * Math.sin(radians(angle));
      const phase = 2 * Math.PI * 1.3 * Math.cos(radians(angle));
      [real, imag, total] = [
        real + weight * Math.cos(phase),
        imag + weight * Math.sin(phase),
        total + weight,
      ];
    }
    const rho = entry(matrixOf(designOf({ ...zenith, perSolidAngle: true })), 1, 2);
    expect(Math.hypot(rho.real - real / total, rho.imag - imag / total)).toBeLessThan(1e-7);
  });

  it('makes a uniform zenith isotropic, also for a pattern with a kink', () => {
    const [weighted, isotropic] = [
      { ...uniform(90, 90), perSolidAngle: true },
      { distribution: 'isotropic' },
    ].map((zenith) => matrixOf(designOf(zenith, { pattern: '3gpp', downtilt: 10 })));
    expect(largestDifference(weighted, isotropic)).toBeLessThan(1e-4);
  });
});

it('hovers and the summary lines name the ray, the scale and the sine', () => {
  const channel = {
    preset: 'CDL-C',
    side: 'departure',
    scale: { azimuth: { mean: 0, spread: 10 } },
    direct: { azimuth: 35, kDb: 4 },
  };
  const design = { array: ring(0.5, 3), channel };
  const study = studyFor(design);
  const hover = (key) => JSON.stringify(hoverAt(study, textOf(design).indexOf(key), ignoreProgress));
  expect(hover('"kDb"')).toMatch(/Fading part.*Direct ray from azimuth 35°.*scaled by 0.2568 in azimuth/);
  expect(hover('"count"')).toContain('Fading |ρ|');
  expect(summaryOf(study)).toContain('scaled CDL-C · direct ray, K = 4 dB');
  expect(conditionsOf(study, undefined)).toContain(
    'azimuth scaled to mean 0°, spread 10°; vertical direct ray from azimuth 35°',
  );
  const taga = sourceOf({
    ...design,
    channel: { azimuth: 0, zenith: { ...gaussian(70, 20), perSolidAngle: true } },
  });
  expect(conditionsOf(taga, undefined)).toContain('σ = 20°, per solid angle');
});

it('every band that completion offers is a valid band', () => {
  for (const { label, body } of [...COMMON_BAND_SNIPPETS, BAND_LIST_SNIPPET]) {
    const { band } = sourceOf({
      unit: 'mm',
      band: body,
      array: ring(5, 2),
      channel: { preset: 'isotropic' },
    });
    expect(
      band!.every(({ from, to }) => to > from && to < 1.3 * from),
      label,
    ).toBe(true);
  }
});
