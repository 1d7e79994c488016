import { magnitudeAt } from '../../core/engine/reflection';
import { significant } from '../../text/wording';
import { toldApart } from '../coincident';
import { markersInSight, runsOf } from '../linePlot';
import type { SmithPlot, SmithTrace } from '../smithPlot';
import type { Point } from '../svg/markup';
import type { FrequencyPlot, FrequencySeries } from './frequencyPlot';
import { reflectionAt } from './reflectionAt';
import { REFLECTION_FORMATS } from './reflectionFormats';

const USUAL_LIMIT = { value: -10, label: '−10 dB' };
// About a line's width, on a chart of radius 1.
const TOUCHING = 0.015;

function pointAt(curve: FrequencySeries, x: number): Point | null {
  const value = reflectionAt(curve, x);
  return value && [value.real, value.imag];
}

/** The frequencies of a curve within a range, with the range's own ends where the sweep has them. */
function stretchOf({ x }: FrequencySeries, from: number, to: number): number[] {
  const [low, high] = [Math.max(from, x[0]), Math.min(to, x.at(-1)!)];
  return low > high ? [] : [...new Set([low, ...x.filter((at) => at > low && at < high), high])];
}

/** The curves of the `match` plot, as far as its x axis reaches. */
export function smithOf(match: FrequencyPlot): SmithPlot {
  const { x: axis, bands = [], levels = [] } = match;
  const curves = match.series.filter(({ reflection }) => reflection);
  const ohmsOf = ({ reflection }: FrequencySeries): string => `${significant(reflection!.ohms, 4)} Ω`;
  const isShared = curves.every((curve) => ohmsOf(curve) === ohmsOf(curves[0]));
  const traces = curves.map((curve): SmithTrace => {
    const { colour, style, comparison } = curve;
    const x = stretchOf(curve, axis.min, axis.max);
    const inBand = bands.flatMap(({ from, to }) => {
      const stretch = stretchOf(curve, Math.max(from, axis.min), Math.min(to, axis.max));
      const points = stretch.map((at) => pointAt(curve, at));
      return runsOf({ y: points }).map((run) => run.map((index) => points[index]!));
    });
    return {
      label: isShared ? curve.label : `${curve.label}, ${ohmsOf(curve)}`,
      legend: isShared ? curve.legend : undefined,
      colour,
      style,
      comparison,
      x,
      points: x.map((at) => pointAt(curve, at)),
      inBand,
      markers: markersInSight(match).flatMap(({ value, label }) => {
        const at = pointAt(curve, value);
        return at ? [{ label, at }] : [];
      }),
    };
  });
  const [limit = USUAL_LIMIT] = levels;
  const unit = /\((.*)\)/.exec(axis.label)![1];
  const note = [
    `From ${significant(axis.min, 5)} ${unit}, at the dot, to ${significant(axis.max, 5)} ${unit}.`,
    traces.some(({ inBand }) => inBand.length > 0) && 'The heavy part is in the band.',
    match.note,
  ];
  return {
    kind: 'smith',
    title: REFLECTION_FORMATS.smith,
    along: axis.label,
    traces: toldApart(traces, ({ points }, other, index) => {
      const [a, b] = [points[index], other.points[index]];
      return a && b ? Math.hypot(a[0] - b[0], a[1] - b[1]) < TOUCHING : undefined;
    }),
    reference: isShared ? `Z₀ = ${ohmsOf(curves[0])}` : "Z₀ is each port's own",
    circle: { radius: magnitudeAt(limit.value), label: limit.label, isLimit: levels.length > 0 },
    note: note.filter(Boolean).join(' '),
    assumptions: match.assumptions,
  };
}
