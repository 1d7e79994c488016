import type { PairTable } from './pairTable';
import { confine, PADDING, pin, pull, type Region } from './region';

const STIFFNESS = 4;

/** Scores a layout. */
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
    readonly constraints: Region,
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
    const { maxRadius, outline, minSpacing, onRing, fixed } = this.constraints;
    const stiffness = STIFFNESS * 2 ** sharpness;
    points.set(layout);
    if (onRing && !outline) confine(points, this.constraints);
    else pin(points, fixed);
    gradient.fill(0);
    let penalty = 0;
    let worst = 0;
    for (let m = 0, pair = 0; m < sites; m++) {
      for (let n = m + 1; n < sites; n++, pair++) {
        const x = points[2 * m] - points[2 * n];
        const y = points[2 * m + 1] - points[2 * n + 1];
        if (fixed.size > 1 && fixed.has(m) && fixed.has(n)) {
          odds[pair] = 0;
          continue;
        }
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
      if (fixed.size > 0 && fixed.has(i / 2)) {
        gradient[i] = gradient[i + 1] = 0;
        continue;
      }
      if (outline) {
        this.work += outline.corners.length / 4;
        if (!onRing && outline.holds(layout[i], layout[i + 1])) continue;
        outline.nearestOnEdge(layout[i], layout[i + 1]).forEach((edge, axis) => {
          const excess = (layout[i + axis] - edge) / maxRadius;
          penalty += stiffness * excess * excess;
          gradient[i + axis] += (2 * stiffness * excess) / maxRadius;
        });
        continue;
      }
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
}
