import type { PairTable } from './pairTable';

export interface Constraints {
  maxRadius: number;
  minSpacing: number;
  /** Sites stay on the circle of `maxRadius`. */
  onRing: boolean;
}

// The penalties aim this much inside the constraints, so that the final repair has room.
const PADDING = 1e-4;
const STIFFNESS = 4;

/** A layout is [x₁, y₁, x₂, y₂, …] in the plane. This scores and mends one. */
export class Placement {
  readonly sites: number;
  /** Pairs looked up so far: the search's clock. */
  work = 0;
  private readonly odds: Float64Array;
  private readonly slopes: Float64Array;
  private readonly points: Float64Array;

  /** `tables` and `clearances`, the spacing needed within the plane, list the pairs m < n in reading order. */
  constructor(
    private readonly tables: PairTable[],
    private readonly clearances: Float64Array,
    readonly constraints: Constraints,
  ) {
    this.sites = Math.round((1 + Math.sqrt(1 + 8 * tables.length)) / 2);
    this.odds = new Float64Array(tables.length);
    this.slopes = new Float64Array(2 * tables.length);
    this.points = new Float64Array(2 * this.sites);
  }

  /**
   * A smooth stand-in for the worst pair, with penalties for the constraints: the log of the 2^sharpness
   * norm of the odds |ρ|² / (1 − |ρ|²). Odds tell pairs apart near 1 as well as near 0.
   */
  cost(layout: Float64Array, gradient: Float64Array, sharpness: number): number {
    const { sites, odds, slopes, points, clearances } = this;
    const { maxRadius, minSpacing, onRing } = this.constraints;
    const stiffness = STIFFNESS * 2 ** sharpness;
    points.set(layout);
    if (onRing) this.confine(points);
    gradient.fill(0);
    let penalty = 0;
    let worst = 0;
    for (let m = 0, pair = 0; m < sites; m++) {
      for (let n = m + 1; n < sites; n++, pair++) {
        const x = points[2 * m] - points[2 * n];
        const y = points[2 * m + 1] - points[2 * n + 1];
        const table = this.tables[pair];
        const squared = Math.min(1, Math.max(0, table.at(x, y))) + 1e-6;
        const rest = 1 + 2e-6 - squared;
        odds[pair] = squared / rest;
        slopes[2 * pair] = table.slopeX / (squared * rest);
        slopes[2 * pair + 1] = table.slopeY / (squared * rest);
        if (odds[pair] > worst) worst = odds[pair];
        const clearance = clearances[pair] * (1 + PADDING);
        if (x * x + y * y < clearance * clearance) {
          const apart = Math.sqrt(x * x + y * y) + 1e-300;
          const overlap = (clearance - apart) / minSpacing;
          penalty += stiffness * overlap * overlap;
          const push = (-2 * stiffness * overlap) / minSpacing;
          pull(gradient, m, n, push * (x / apart), push * (y / apart));
        }
      }
    }
    this.work += odds.length + 4 * sites;

    let total = 0;
    const negligible = worst * Math.exp(-20 / 2 ** sharpness);
    for (let pair = 0; pair < odds.length; pair++) {
      let share = odds[pair] < negligible ? 0 : odds[pair] / worst;
      if (share > 0) for (let k = 0; k < sharpness; k++) share *= share;
      total += odds[pair] = share;
    }
    for (let m = 0, pair = 0; m < sites; m++) {
      for (let n = m + 1; n < sites; n++, pair++) {
        const weight = odds[pair] / total;
        if (weight > 0) pull(gradient, m, n, weight * slopes[2 * pair], weight * slopes[2 * pair + 1]);
      }
    }

    for (let i = 0; i < layout.length; i += 2) {
      const radius = Math.sqrt(layout[i] ** 2 + layout[i + 1] ** 2);
      if (!onRing && radius <= maxRadius) continue;
      const x = layout[i] / radius;
      const y = layout[i + 1] / radius;
      if (onRing) {
        const along = ((gradient[i + 1] * x - gradient[i] * y) * maxRadius) / radius;
        gradient[i] = -along * y;
        gradient[i + 1] = along * x;
        continue;
      }
      const excess = radius / maxRadius - 1;
      penalty += stiffness * excess * excess;
      gradient[i] += (2 * stiffness * excess * x) / maxRadius;
      gradient[i + 1] += (2 * stiffness * excess * y) / maxRadius;
    }
    return Math.log(worst) + Math.log(total) / 2 ** sharpness + penalty;
  }

  /** Pushes sites apart until every constraint holds. False if they do not come to fit. */
  repair(layout: Float64Array): boolean {
    for (let sweep = 0; sweep < 200; sweep++) {
      this.confine(layout);
      this.work += this.clearances.length / 8;
      let fits = true;
      for (let m = 0, pair = 0; m < this.sites; m++) {
        for (let n = m + 1; n < this.sites; n++, pair++) {
          const x = layout[2 * m] - layout[2 * n];
          const y = layout[2 * m + 1] - layout[2 * n + 1];
          const apart = Math.sqrt(x * x + y * y);
          if (apart >= this.clearances[pair]) continue;
          if (apart === 0) return false;
          const push = ((this.clearances[pair] * (1 + PADDING / 4)) / apart - 1) / 2;
          pull(layout, m, n, push * x, push * y);
          fits = false;
        }
      }
      if (fits) return true;
    }
    return false;
  }

  private confine(layout: Float64Array): void {
    const { maxRadius, onRing } = this.constraints;
    for (let i = 0; i < layout.length; i += 2) {
      const radius = Math.sqrt(layout[i] ** 2 + layout[i + 1] ** 2);
      if (radius === 0 && onRing) layout[i] = maxRadius;
      else if (onRing || radius > maxRadius) {
        layout[i] *= maxRadius / radius;
        layout[i + 1] *= maxRadius / radius;
      }
    }
  }
}

/** Adds (x, y) to site m and takes it from site n. */
function pull(target: Float64Array, m: number, n: number, x: number, y: number): void {
  target[2 * m] += x;
  target[2 * m + 1] += y;
  target[2 * n] -= x;
  target[2 * n + 1] -= y;
}
