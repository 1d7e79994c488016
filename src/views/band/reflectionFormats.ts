import { max, min } from 'd3-array';
import { impedanceOf, magnitudeAt, vswrOf } from '../../core/engine/reflection';
import { degrees } from '../../core/numerics/angles';
import type { Complex } from '../../core/numerics/complex';
import { significant } from '../../text/wording';
import type { Marker, Series } from '../linePlot';
import { fittedAxis, type AxisRule } from './fittedAxis';
import type { FrequencyPlot, FrequencySeries } from './frequencyPlot';
import { reflectedMagnitudeAt, reflectionAt } from './reflectionAt';

/** An analyser's formats of a reflection, by the names under which each is saved. */
export const REFLECTION_FORMATS = {
  match: 'Reflection coefficient, S11',
  smith: 'Smith chart',
  vswr: 'VSWR',
  impedance: 'Impedance',
  phase: 'Phase of S11',
};

export type ReflectionFormat = keyof typeof REFLECTION_FORMATS;

// Away from its resonance an antenna's VSWR and impedance grow without limit, and would flatten the rest.
const HIGHEST_VSWR = 10;
const HIGHEST_IN_REFERENCES = 6;

/** Those that the data can give. */
export function formatsOf(match: FrequencyPlot | undefined): ReflectionFormat[] {
  if (!match) return [];
  const hasPhase = match.series.some(({ reflection, comparison }) => reflection && !comparison);
  return hasPhase ? (Object.keys(REFLECTION_FORMATS) as ReflectionFormat[]) : ['match', 'vswr'];
}

function withValues(curve: FrequencySeries, valueAt: (x: number) => number | null | undefined): Series {
  return { ...curve, reflection: undefined, y: curve.x.map((x) => valueAt(x) ?? null) } as Series;
}

/** The curves of the `match` plot in another format against frequency. */
export function inFormat(match: FrequencyPlot, format: Exclude<ReflectionFormat, 'smith'>): FrequencyPlot {
  const complex = match.series.filter(({ reflection }) => reflection);
  function plot(rule: AxisRule, series: Series[], note?: string, levels: Marker[] = []): FrequencyPlot {
    return {
      ...match,
      title: REFLECTION_FORMATS[format],
      y: fittedAxis(rule, series, levels),
      rule,
      series,
      levels,
      note: [note, match.note].filter(Boolean).join(' ') || undefined,
    };
  }
  switch (format) {
    case 'match':
      return match;
    case 'vswr': {
      const series = match.series.map((curve) =>
        withValues(curve, (x) => vswrOf(reflectedMagnitudeAt(curve, x) ?? NaN)),
      );
      const levels = (match.levels ?? []).flatMap(({ value: decibels }): Marker[] => {
        const value = vswrOf(magnitudeAt(decibels));
        return value ? [{ value, label: `limit ${significant(value)}` }] : [];
      });
      const lowest = series.map(({ y }) => min(y as number[]) ?? 1);
      const ceiling = Math.ceil(Math.max(HIGHEST_VSWR, ...lowest.map((value) => 2 * value)));
      const isActive = match.series.some(({ y }) => y.some((value) => value !== null && value >= 0));
      const note = isActive ? 'Gaps are where all the power comes back, or more.' : undefined;
      return plot({ label: 'VSWR', min: 1, ceiling }, series, note, levels);
    }
    case 'impedance': {
      const impedanceAt = (curve: FrequencySeries, x: number): Complex | null => {
        const value = reflectionAt(curve, x);
        return value && impedanceOf(value, curve.reflection!.ohms);
      };
      const series = complex.flatMap((curve): Series[] => {
        const legend = curve.legend ?? curve.label;
        const part = (name: string, key: keyof Complex): Series => ({
          ...withValues(curve, (x) => impedanceAt(curve, x)?.[key]),
          label: `${curve.label}, ${name}`,
          legend,
        });
        return [part('R', 'real'), { ...part('X', 'imag'), style: 'dashed' }];
      });
      const nearest = series.map(({ y }) => min(y, (value) => (value === null ? NaN : Math.abs(value))) ?? 0);
      const reference = max(complex, ({ reflection }) => reflection!.ohms)!;
      const ceiling = Math.ceil(Math.max(HIGHEST_IN_REFERENCES * reference, 2 * max(nearest)!));
      const note = 'Solid curves are the resistance R, and dashed curves the reactance X.';
      return plot({ label: 'Impedance (Ω)', floor: -ceiling, ceiling }, series, note);
    }
    case 'phase': {
      const series = complex.map((curve) =>
        withValues(curve, (x) => {
          const value = reflectionAt(curve, x);
          return value && degrees(Math.atan2(value.imag, value.real));
        }),
      );
      return plot({ label: 'Phase (°)', min: -180, max: 180, isAngle: true }, series);
    }
  }
}
