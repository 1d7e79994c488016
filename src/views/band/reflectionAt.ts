import { bisectLeft } from 'd3-array';
import { magnitudeAt } from '../../core/engine/reflection';
import type { Complex } from '../../core/numerics/complex';
import type { FrequencySeries } from './frequencyPlot';

const ROUNDING = 1e-9;

/** On the straight line between two points. Null outside the sweep and beside a gap. */
function valueAt(x: number[], valueOf: (point: number) => number | null, at: number): number | null {
  const above = bisectLeft(x, at * (1 - ROUNDING));
  if (x[above] <= at * (1 + ROUNDING)) return valueOf(above);
  if (above === 0 || above === x.length) return null;
  const [low, high] = [valueOf(above - 1), valueOf(above)];
  if (low === null || high === null) return null;
  return low + ((high - low) * (at - x[above - 1])) / (x[above] - x[above - 1]);
}

/** Null where it is unknown, as it is for data without phases. */
export function reflectionAt({ x, reflection }: FrequencySeries, at: number): Complex | null {
  if (!reflection) return null;
  const [real, imag] = [reflection.real, reflection.imag].map((part) => valueAt(x, (i) => part[i], at));
  return real === null || imag === null ? null : { real, imag };
}

export function reflectedMagnitudeAt(series: FrequencySeries, at: number): number | null {
  const { x, y } = series;
  const value = reflectionAt(series, at);
  if (value) return Math.hypot(value.real, value.imag);
  return valueAt(x, (point) => (y[point] === null ? null : magnitudeAt(y[point])), at);
}
