import type { ComplexMatrix } from '../matrix';
import type { Progress } from '../progress';
import { instantiate, type KernelExports } from './instance';
import { Tile, TILE } from './tile';

/** Columns of A held at once: four ports' planes then fit the first-level cache. */
export const BLOCK_COLUMNS = 256;

const PAGE_BYTES = 65536;
const TERMS = 9;

/** Which block of columns this is. */
interface Pass {
  columns: number;
  isFirst: boolean;
  isLast: boolean;
}

const idle: Kernel[] = [];

/** Runs `work` with memory for one product. A product started from a progress callback gets its own. */
export function withKernel<T>(ports: number, antennas: number, work: (kernel: Kernel) => T): T {
  const last = idle.pop();
  const kernel = last?.fits(ports, antennas)
    ? last
    : new Kernel(last?.exports ?? instantiate(), ports, antennas);
  try {
    return work(kernel);
  } finally {
    idle.push(kernel);
  }
}

/** Typed windows on the WebAssembly memory, and the calls that use them. */
export class Kernel {
  /** x, y, z and the antenna's index, for each port. */
  readonly ports: Float64Array;
  /** A unit vector for each column. */
  readonly columns: Float64Array;
  /** A real and an imaginary part for each column and antenna. */
  readonly gains: Float64Array;
  /** The last pass multiplies each port's row and column by this. */
  readonly scales: Float64Array;
  private readonly terms: Float64Array;
  private readonly scratch: Float64Array;
  private readonly planes: Float64Array;
  private readonly tile: Tile;
  private readonly mirror: Tile;
  private readonly paddedPorts: number;

  constructor(
    readonly exports: KernelExports,
    private readonly portCount: number,
    private readonly antennas: number,
  ) {
    const padded = (this.paddedPorts = Math.ceil(portCount / 4) * 4);
    const tile = 2 * TILE * TILE;
    const lengths = [
      24,
      48,
      tile,
      tile,
      3 * BLOCK_COLUMNS,
      2 * BLOCK_COLUMNS * antennas,
      4 * BLOCK_COLUMNS * padded,
      4 * padded,
      padded,
    ];
    const { memory } = exports;
    const missing = 8 * lengths.reduce((a, b) => a + b) - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    let end = 0;
    const [terms, scratch, lower, upper, ...rest] = lengths.map(
      (length) => new Float64Array(memory.buffer, 8 * ((end += length) - length), length),
    );
    [this.terms, this.scratch, this.tile, this.mirror] = [terms, scratch, new Tile(lower), new Tile(upper)];
    [this.columns, this.gains, this.planes, this.ports, this.scales] = rest;
    this.ports.fill(0);
    this.scales.fill(0);
    // The Taylor terms of sin(πr) / r and of cos(πr).
    for (let k = 0, term = 1; k < 2 * TERMS; term *= Math.PI / ++k) {
      terms[(k >> 1) + (k % 2 ? 0 : TERMS)] = k & 2 ? -term : term;
    }
  }

  fits(ports: number, antennas: number): boolean {
    return ports === this.portCount && antennas === this.antennas;
  }

  /** Adds the waiting columns' A Aᴴ to the lower triangle. The last pass also scales it and mirrors it. */
  addProduct(matrix: ComplexMatrix, { columns, isFirst, isLast }: Pass, progress: Progress): void {
    const { exports, tile, mirror, paddedPorts } = this;
    const [planes, lower] = [this.planes.byteOffset, tile.values.byteOffset];
    exports.steer(
      this.terms.byteOffset,
      this.ports.byteOffset,
      paddedPorts,
      this.columns.byteOffset,
      columns,
      this.gains.byteOffset,
      16 * this.antennas,
      planes,
    );
    for (let top = 0; top < matrix.size; top += TILE) {
      progress((top / matrix.size) ** 2);
      const height = Math.min(TILE, paddedPorts - top);
      for (let left = 0; left <= top; left += TILE) {
        if (isFirst) for (const part of [0, TILE]) tile.values.fill(0, part * TILE, (part + height) * TILE);
        else tile.load(matrix, top, left);
        if (columns > 0)
          exports.multiplyTile(
            planes,
            columns,
            top,
            top + height,
            left,
            TILE,
            lower,
            this.scratch.byteOffset,
          );
        if (isLast) {
          const [rowScales, columnScales] = [top, left].map((first) => this.scales.byteOffset + 8 * first);
          exports.finishTile(
            lower,
            mirror.values.byteOffset,
            TILE,
            rowScales,
            height,
            columnScales,
            left === top ? height : TILE,
          );
          if (left === top) tile.completeHermitian(height);
          else mirror.store(matrix, left, top);
        }
        tile.store(matrix, top, left);
      }
    }
  }
}
