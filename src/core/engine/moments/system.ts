import { range } from 'd3-array';
import { placeInRow } from '../../numerics/algebra/complexVector';
import type { Workspace } from '../../numerics/kernel/workspace';
import type { Progress } from '../../numerics/progress';

// Rows that are factored together stay in the processor's cache.
const BLOCK_ROWS = 16;

export const even = (count: number): number => count + (count % 2);
/** The doubles before this row of a triangle whose rows come in pairs of one length. */
export const rowStart = (row: number): number =>
  (row >> 1) * ((row >> 1) + 1) * 4 + (row % 2) * 2 * (row + 1);

/** A triangle in the kernel's memory, with a row under it for each right-hand side. */
export class System {
  readonly memory: Float64Array;
  readonly rows: Int32Array;
  private readonly table: Float64Array;

  constructor(
    private readonly workspace: Workspace,
    readonly size: number,
    private readonly sides: number,
    leading?: Float64Array,
  ) {
    // One more pair of rows is scratch, for a list of rows whose count is odd.
    const count = size + even(sides) + 2;
    [this.table, this.memory] = workspace.layOut([count, rowStart(size) + 2 * size * (count - size)]);
    this.rows = Int32Array.from({ length: count }, (_, row) =>
      row < size ? rowStart(row) : rowStart(size) + 2 * size * (row - size),
    );
    this.memory.fill(0, leading?.length).set(leading ?? []);
  }

  /** The factor's first `columns` columns, in these rows alone. */
  factorLeading(columns: number, rows: number[], progress: Progress): void {
    const order = [...range(columns), ...rows, ...(rows.length % 2 ? [this.rows.length - 1] : [])];
    this.run(order, columns, 0, columns, progress);
  }

  /** From this row and column on, with the right-hand sides. */
  factor(first: number, progress: Progress): void {
    const { memory, rows, size } = this;
    // A last row that only makes the count even stands for no current.
    if (memory[rows[size - 1] + placeInRow(size - 1) + 2] === 0)
      memory[rows[size - 1] + placeInRow(size - 1)] = 1;
    this.run(range(size + even(this.sides)), first, first, size, progress);
  }

  /** The solution for each right-hand side, in the kernel's layout. */
  substitute(progress: Progress): Float64Array[] {
    const { memory, rows, size, sides } = this;
    for (let first = 0; first < sides; first += BLOCK_ROWS) {
      progress(first / sides);
      this.workspace.exports.substituteRows(
        this.table.byteOffset,
        size + first,
        size + Math.min(sides, first + BLOCK_ROWS),
        size,
      );
    }
    return range(sides).map((side) => memory.subarray(rows[size + side], rows[size + side] + 2 * size));
  }

  private run(order: number[], first: number, from: number, to: number, progress: Progress): void {
    order.forEach((row, at) => (this.table[at] = this.memory.byteOffset + 8 * this.rows[row]));
    for (let row = first; row < order.length; row += BLOCK_ROWS) {
      progress((row ** 3 - first ** 3) / (order.length ** 3 - first ** 3));
      this.workspace.exports.factorRows(
        this.table.byteOffset,
        row,
        Math.min(order.length, row + BLOCK_ROWS),
        from,
        to,
      );
    }
  }
}
