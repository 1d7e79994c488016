import type { Kink } from '../../model/patterns/pattern';
import { TWO_PI } from '../../numerics/angles';
import { DensityAxis, type Axis } from '../quadrature/axis';
import { planRule } from '../quadrature/axisRule';
import { kinkRate, narrowestSpread } from '../quadrature/kinks';

/** A cluster's azimuth spectrum as weights on equal steps around the circle, from step `first` on. */
export interface Taps {
  first: number;
  weights: Float64Array;
}

/** What the taps are to be summed against. */
export interface Waves {
  /** The fastest variation per radian, apart from kinks. */
  rate: number;
  kinks: Kink[];
  error: number;
  /** −ln of the share of the power that may be left out. */
  depth: number;
}

/** Steps on each side of a ray that share its power. With 4 steps to a wave they follow it within 2e-4. */
const REACH = 6;
const STEPS_PER_WAVE = 4;
/** Interpolation across a kink gains only with the step. */
const STEPS_FOR_KINKS = 480;

/** The fewest steps for `sampledTaps`. Rays have none. */
export function stepsToSample(axis: Axis, { rate, kinks, error, depth }: Waves): number {
  if (!(axis instanceof DensityAxis)) return Infinity;
  const { cusp, periodic, logDensity, reach } = axis.density;
  const sharpness = 1 / narrowestSpread(kinks, axis);
  const end = reach(depth);
  // The aliases of a bell, and of a corner: the cusp, or the one where the two tails meet.
  const bell = 2.6 * axis.at(0) * Math.sqrt(2 * depth) + depth / 2;
  const corner = cusp || (end > Math.PI && !periodic) ? (5 * sharpness) / Math.sqrt(error) : 0;
  const steps = rate + Math.max(bell, corner, kinkRate(kinks, axis, error));
  if (periodic || logDensity(end, 0) < 0) return steps;
  return Math.max(steps, 3 * rate, Math.PI * Math.sqrt((2 * (rate + 4) * sharpness) / error));
}

/** The density itself. No weight is negative, and a far tail keeps its relative accuracy. */
export function sampledTaps(axis: DensityAxis, steps: number, { depth }: Waves): Taps {
  const step = TWO_PI / steps;
  const { from, to } = axis.support(depth);
  const centre = (axis.mean % TWO_PI) / step;
  const first = Math.round(centre + from / step);
  const weights = new Float64Array(Math.round(centre + to / step) - first + 1).map((_, k) => {
    const offset = (first + k - centre) * step;
    const inside = Math.min(to, offset + step / 2) - Math.max(from, offset - step / 2);
    return Math.max(0, inside) * axis.at(Math.min(Math.abs(offset), TWO_PI - Math.abs(offset)));
  });
  return { first, weights };
}

export function stepsToInterpolate({ rate, kinks }: Waves): number {
  return Math.max(STEPS_PER_WAVE * (rate + 2), kinks.length > 0 ? STEPS_FOR_KINKS : 0);
}

/** For rays and narrow spectra: each direction is shared among the steps around it by a windowed sinc. */
export function interpolatedTaps(axis: Axis, steps: number, { rate, depth }: Waves): Taps {
  const rule = planRule(axis, { tolerance: Math.exp(-depth), rate: () => rate }).build();
  const places = rule.nodes.map((node) => ((node - axis.mean + (axis.mean % TWO_PI)) * steps) / TWO_PI);
  const first = Math.floor(places.reduce((a, b) => Math.min(a, b))) - REACH + 1;
  const weights = new Float64Array(Math.floor(places.reduce((a, b) => Math.max(a, b))) + REACH - first + 1);
  places.forEach((place, i) => {
    for (let k = Math.floor(place) - REACH + 1; k <= Math.floor(place) + REACH; k++) {
      const x = k - place;
      const sinc = x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
      weights[k - first] += rule.weights[i] * sinc * Math.exp(9 * (Math.sqrt(1 - (x / REACH) ** 2) - 1));
    }
  });
  return { first, weights };
}
