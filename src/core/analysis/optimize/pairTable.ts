/** Cubic interpolation reads a point beyond each end. */
const MARGIN = 2;

/** A square of `points` × `points` baselines that covers ± `reach` along both axes. */
export interface TableGrid {
  reach: number;
  points: number;
}

const stepOf = ({ reach, points }: TableGrid): number => (2 * reach) / (points - 1 - 2 * MARGIN);

export function tableOffsets(grid: TableGrid): number[] {
  return Array.from({ length: grid.points }, (_, i) => (i - (grid.points - 1) / 2) * stepOf(grid));
}

/**
 * The largest |ρ|² between two sites' ports, as a smooth function of their baseline. Once it is built,
 * a step of the search costs the same for any channel and any pattern.
 */
export class PairTable {
  /** The gradient at the last point looked up. */
  slopeX = 0;
  slopeY = 0;
  private readonly points: number;
  private readonly perStep: number;

  constructor(
    grid: TableGrid,
    private readonly values: Float32Array,
  ) {
    this.points = grid.points;
    this.perStep = 1 / stepOf(grid);
  }

  /** Catmull-Rom in both axes. */
  at(x: number, y: number): number {
    const { values, points, perStep } = this;
    const u = Math.min(Math.max(x * perStep + (points - 1) / 2, 1), points - 2.001);
    const v = Math.min(Math.max(y * perStep + (points - 1) / 2, 1), points - 2.001);
    const i = Math.floor(u);
    const j = Math.floor(v);
    const s = u - i;
    const t = v - j;
    const a = (i - 1) * points + j - 1;
    const b = a + points;
    const c = b + points;
    const d = c + points;
    const w0 = ((2 - s) * s - 1) * s * 0.5;
    const w1 = (1.5 * s - 2.5) * s * s + 1;
    const w3 = (s - 1) * s * s * 0.5;
    const w2 = 1 - w0 - w1 - w3;
    const g0 = (2 - 1.5 * s) * s - 0.5;
    const g1 = (4.5 * s - 5) * s;
    const g3 = (1.5 * s - 1) * s;
    const g2 = -g0 - g1 - g3;
    const p0 = w0 * values[a] + w1 * values[b] + w2 * values[c] + w3 * values[d];
    const p1 = w0 * values[a + 1] + w1 * values[b + 1] + w2 * values[c + 1] + w3 * values[d + 1];
    const p2 = w0 * values[a + 2] + w1 * values[b + 2] + w2 * values[c + 2] + w3 * values[d + 2];
    const p3 = w0 * values[a + 3] + w1 * values[b + 3] + w2 * values[c + 3] + w3 * values[d + 3];
    const q0 = g0 * values[a] + g1 * values[b] + g2 * values[c] + g3 * values[d];
    const q1 = g0 * values[a + 1] + g1 * values[b + 1] + g2 * values[c + 1] + g3 * values[d + 1];
    const q2 = g0 * values[a + 2] + g1 * values[b + 2] + g2 * values[c + 2] + g3 * values[d + 2];
    const q3 = g0 * values[a + 3] + g1 * values[b + 3] + g2 * values[c + 3] + g3 * values[d + 3];
    const cubic = 3 * (p1 - p2) + p3 - p0;
    const quadratic = 2 * p0 - 5 * p1 + 4 * p2 - p3;
    this.slopeX =
      perStep *
      (q1 + 0.5 * t * (q2 - q0 + t * (2 * q0 - 5 * q1 + 4 * q2 - q3 + t * (3 * (q1 - q2) + q3 - q0))));
    this.slopeY = perStep * 0.5 * (p2 - p0 + t * (2 * quadratic + 3 * t * cubic));
    return p1 + 0.5 * t * (p2 - p0 + t * (quadratic + t * cubic));
  }
}
