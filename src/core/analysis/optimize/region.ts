import type { Outline, Point } from './outline';

/** Where sites may be. A layout is [x₁, y₁, x₂, y₂, …] in the plane. */
export interface Region {
  /** About the origin. With an outline, a circle that holds it and the fixed sites. */
  maxRadius: number;
  outline?: Outline;
  minSpacing: number;
  /** Sites stay on the edge. */
  onRing: boolean;
  /** By site, for those that stay where they are. */
  fixed: Map<number, Point>;
}

// The penalties aim this much inside the constraints, so that the final repair has room.
export const PADDING = 1e-4;

/** Puts every site where it may be, each by itself. */
export function confine(layout: Float64Array, { maxRadius, outline, onRing, fixed }: Region): void {
  for (let i = 0; i < layout.length; i += 2) {
    const x = layout[i];
    const y = layout[i + 1];
    if (outline) {
      if (onRing || !outline.holds(x, y)) layout.set(outline.nearestOnEdge(x, y), i);
      continue;
    }
    const radius = Math.sqrt(x ** 2 + y ** 2);
    if (radius === 0 && onRing) layout[i] = maxRadius;
    else if (onRing || radius > maxRadius) {
      layout[i] *= maxRadius / radius;
      layout[i + 1] *= maxRadius / radius;
    }
  }
  pin(layout, fixed);
}

export function pin(layout: Float64Array, fixed: Region['fixed']): void {
  for (const [site, point] of fixed) layout.set(point, 2 * site);
}

/** Adds (x, y) to site m and takes it from site n. */
export function pull(target: Float64Array, m: number, n: number, x: number, y: number): void {
  target[2 * m] += x;
  target[2 * m + 1] += y;
  target[2 * n] -= x;
  target[2 * n + 1] -= y;
}

/**
 * Pushes sites apart until every constraint holds. False if they do not come to fit. `clearances`, the spacing
 * needed within the plane, lists the pairs m < n in reading order.
 */
export function repair(layout: Float64Array, clearances: Float64Array, constraints: Region): boolean {
  const sites = layout.length / 2;
  for (let sweep = 0; sweep < 200; sweep++) {
    confine(layout, constraints);
    let fits = true;
    for (let m = 0, pair = 0; m < sites; m++) {
      for (let n = m + 1; n < sites; n++, pair++) {
        const x = layout[2 * m] - layout[2 * n];
        const y = layout[2 * m + 1] - layout[2 * n + 1];
        const apart = Math.sqrt(x * x + y * y);
        if (apart >= clearances[pair]) continue;
        if (apart === 0) return false;
        const push = ((clearances[pair] * (1 + PADDING / 4)) / apart - 1) / 2;
        pull(layout, m, n, push * x, push * y);
        fits = false;
      }
    }
    if (fits) return true;
  }
  return false;
}
