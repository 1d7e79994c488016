import { max, min, nice } from 'd3-array';
import type { Marker, PlotAxis, Series } from '../linePlot';

/** How a y axis follows its curves. */
export interface AxisRule {
  label: string;
  /** Fixed ends. The upper one gives way to a curve that goes beyond it. */
  min?: number;
  max?: number;
  /** A curve may run off the plot beyond these. */
  floor?: number;
  ceiling?: number;
  /** A deep null may run off the bottom, and a curve that stays below 0 dB has no axis above it. */
  isDecibels?: boolean;
  isAngle?: boolean;
}

const DEEPEST_DB = 60;

/** Round ends that hold every curve and limit. */
export function fittedAxis(rule: AxisRule, series: Pick<Series, 'y'>[], levels: Marker[] = []): PlotAxis {
  const { label, isDecibels, isAngle, floor = -Infinity, ceiling = Infinity } = rule;
  const values = [
    ...series.flatMap(({ y }) => [min(y as number[]), max(y as number[])]),
    ...levels.map(({ value }) => value),
  ].filter((value) => value !== undefined);
  const top = Math.min(max(values) ?? rule.min ?? 0, ceiling);
  const bottom = rule.min ?? Math.max(min(values) ?? 0, isDecibels ? top - DEEPEST_DB : floor);
  const margin = Math.max(0.04 * (top - bottom), rule.min === undefined ? 0.25 : 0.005);
  const [low, high] = nice(bottom - margin, top + margin, 5);
  return {
    label,
    min: rule.min ?? Math.max(low, floor),
    max: rule.max
      ? Math.max(rule.max, Math.ceil(top - 1e-6))
      : Math.min(high, isDecibels && top <= 0 ? 0 : ceiling),
    ...(isAngle && { isAngle }),
  };
}
