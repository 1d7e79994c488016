const RELATIVE_TOLERANCE = 1e-9;

/** The point between two positive bounds where `isBelow` turns false, to a fixed relative error. */
export function geometricBisection(low: number, high: number, isBelow: (value: number) => boolean): number {
  while (high > low * (1 + RELATIVE_TOLERANCE)) {
    const middle = Math.sqrt(low * high);
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return Math.sqrt(low * high);
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Golden-section search for the maximum of a function that has one peak between `low` and `high`. */
export function goldenPeak(
  f: (x: number) => number,
  low: number,
  high: number,
  steps: number,
): { at: number; value: number } {
  const sample = (at: number): { at: number; value: number } => ({ at, value: f(at) });
  let [left, right] = [sample(high - GOLDEN * (high - low)), sample(low + GOLDEN * (high - low))];
  for (let step = 0; step < steps; step++) {
    if (left.value > right.value) {
      [high, right] = [right.at, left];
      left = sample(high - GOLDEN * (high - low));
    } else {
      [low, left] = [left.at, right];
      right = sample(low + GOLDEN * (high - low));
    }
  }
  return left.value > right.value ? left : right;
}
