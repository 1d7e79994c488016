import { chebyshevShares } from '../../numerics/chebyshev';

const SECONDS_PER_TERM = 1e-9;

/** The largest |ρ|² so far at each point of a square grid, from ρ at those points or at fewer Chebyshev nodes. */
export class WorstSquares {
  readonly values: Float32Array;
  private readonly count: number;
  private readonly points: number;
  /** For each point of an axis, each node's share. */
  private readonly shares: Float64Array | undefined;

  static seconds(nodes: number, points: number): number {
    return nodes === points ? 0 : 2 * nodes * points * (nodes + points) * SECONDS_PER_TERM;
  }

  constructor(nodes: number[], offsets: number[]) {
    [this.count, this.points] = [nodes.length, offsets.length];
    this.values = new Float32Array(this.points ** 2);
    if (this.count < this.points)
      this.shares = Float64Array.from(offsets.flatMap((x) => chebyshevShares(nodes, x)));
  }

  /** ρ at node (i, j) is at i · stride + j. */
  include(real: Float64Array, imag: Float64Array, stride: number): void {
    const { values, count, points, shares } = this;
    if (!shares) {
      for (let i = 0, cell = 0; i < points; i++) {
        for (let at = i * stride; at < i * stride + points; at++, cell++) {
          values[cell] = Math.max(values[cell], real[at] ** 2 + imag[at] ** 2);
        }
      }
      return;
    }
    const [rowReal, rowImag] = [new Float64Array(count), new Float64Array(count)];
    for (let i = 0, cell = 0; i < points; i++) {
      rowReal.fill(0);
      rowImag.fill(0);
      for (let k = 0; k < count; k++) {
        const share = shares[i * count + k];
        for (let j = 0, at = k * stride; j < count; j++, at++) {
          rowReal[j] += share * real[at];
          rowImag[j] += share * imag[at];
        }
      }
      for (let at = 0; at < shares.length; cell++) {
        let x = 0;
        let y = 0;
        for (let k = 0; k < count; k++, at++) {
          x += shares[at] * rowReal[k];
          y += shares[at] * rowImag[k];
        }
        values[cell] = Math.max(values[cell], x * x + y * y);
      }
    }
  }
}
