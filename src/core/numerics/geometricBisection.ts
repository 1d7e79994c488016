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
