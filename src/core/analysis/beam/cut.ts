import { TWO_PI } from '../../numerics/angles';
import type { Progress } from '../../numerics/progress';
import { goldenPeak } from '../../numerics/scalarSearch';

export interface Cut {
  /** In even steps from half a turn before the aim to half a turn after it. */
  levels: Float64Array;
  /** Between the half-power points of the lobe that holds the aim. */
  width: number | null;
  /** The highest level beyond the first minimum on either side, over that lobe's peak, and its offset. */
  sidelobe: { ratio: number; offset: number } | null;
}

// Of the peak. A flat pattern ripples by this much in rounding, or in a file's interpolation.
const RISE = 1e-9;
const REFINED_LOBES = 4;

/** `steps` is even. */
export function measureCut(level: (offset: number) => number, steps: number, progress: Progress): Cut {
  const offsetOf = (index: number): number => (TWO_PI * index) / steps - Math.PI;
  const levels = Float64Array.from({ length: steps + 1 }, (_, index) => {
    if (index % 64 === 0) progress(index / steps);
    return level(offsetOf(index));
  });
  const peakNear = (index: number): { at: number; value: number } => {
    const [low, high] = [Math.max(0, index - 1), Math.min(steps, index + 1)].map(offsetOf);
    const found = goldenPeak(level, low, high, 12);
    return found.value > levels[index] ? found : { at: offsetOf(index), value: levels[index] };
  };

  // An element's pattern pulls the peak a little off the aim.
  let top = steps / 2;
  for (const way of [1, -1]) while (levels[top + way] > levels[top] * (1 + RISE)) top += way;
  const peak = peakNear(top).value;

  const halfPoints = [-1, 1].map((way) => {
    let index = top;
    while (levels[index] >= peak / 2) index += way;
    if (index < 0 || index > steps) return NaN;
    let [inside, outside] = [offsetOf(index - way), offsetOf(index)];
    for (let step = 0; step < 20; step++) {
      const middle = (inside + outside) / 2;
      if (level(middle) >= peak / 2) inside = middle;
      else outside = middle;
    }
    return inside;
  });

  const lobes = [-1, 1].flatMap((way) => {
    const found: number[] = [];
    for (let index = top + way, hasRisen = false; index >= 0 && index <= steps; index += way) {
      hasRisen ||= levels[index] > levels[index - way] + RISE * peak;
      if (hasRisen && levels[index] >= levels[index - way] && !(levels[index + way] > levels[index]))
        found.push(index);
    }
    return found;
  });
  const [highest] = lobes
    .sort((a, b) => levels[b] - levels[a])
    .slice(0, REFINED_LOBES)
    .map(peakNear)
    .sort((a, b) => b.value - a.value);
  return {
    levels,
    width: halfPoints[1] - halfPoints[0] || null,
    sidelobe: highest ? { ratio: highest.value / peak, offset: highest.at } : null,
  };
}
