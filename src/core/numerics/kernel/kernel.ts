import type { ComplexMatrix } from '../matrix';
import type { Progress } from '../progress';
import type { KernelExports } from './instance';
import { SERIES_TERMS } from './seriesTerms';
import { Tile, TILE } from './tile';
import { withWorkspace, type Workspace } from './workspace';

/** Columns of A held at once: four ports' planes then fit the first-level cache. */
export const BLOCK_COLUMNS = 256;

/** Which block of columns this is. */
interface Pass {
  columns: number;
  isFirst: boolean;
  isLast: boolean;
  /** Where the rows of A from this one on are all zero. */
  rows?: number;
  /** Only the entries between a port before this one and a port from it on are wanted. */
  split?: number;
}

/** Runs `work` with memory for one product. */
export function withKernel<T>(ports: number, antennas: number, work: (kernel: Kernel) => T): T {
  return withWorkspace((workspace) => {
    const { tenant } = workspace;
    const fits = tenant instanceof Kernel && tenant.fits(ports, antennas);
    return work(fits ? tenant : new Kernel(workspace, ports, antennas));
  });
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
  private readonly exports: KernelExports;
  private readonly terms: Float64Array;
  private readonly scratch: Float64Array;
  private readonly planes: Float64Array;
  private readonly tile: Tile;
  private readonly mirror: Tile;
  private readonly paddedPorts: number;

  constructor(
    workspace: Workspace,
    private readonly portCount: number,
    private readonly antennas: number,
  ) {
    const padded = (this.paddedPorts = Math.ceil(portCount / 4) * 4);
    const tile = 2 * TILE * TILE;
    const lengths = [
      SERIES_TERMS.length,
      48,
      tile,
      tile,
      3 * BLOCK_COLUMNS,
      2 * BLOCK_COLUMNS * antennas,
      4 * BLOCK_COLUMNS * padded,
      4 * padded,
      padded,
    ];
    const [terms, scratch, lower, upper, ...rest] = workspace.layOut(lengths, this);
    this.exports = workspace.exports;
    [this.terms, this.scratch, this.tile, this.mirror] = [terms, scratch, new Tile(lower), new Tile(upper)];
    [this.columns, this.gains, this.planes, this.ports, this.scales] = rest;
    this.ports.fill(0);
    this.scales.fill(0);
    terms.set(SERIES_TERMS);
  }

  fits(ports: number, antennas: number): boolean {
    return ports === this.portCount && antennas === this.antennas;
  }

  /** Forms the waiting columns of A from the ports, the directions and the gains, and adds their product. */
  addProduct(matrix: ComplexMatrix, pass: Pass, progress: Progress): void {
    this.exports.steer(
      this.terms.byteOffset,
      this.ports.byteOffset,
      this.paddedPorts,
      this.columns.byteOffset,
      pass.columns,
      this.gains.byteOffset,
      16 * this.antennas,
      this.planes.byteOffset,
    );
    this.addFormed(matrix, pass, progress);
  }

  /** Takes the columns of A from vectors, one for each port, with real and imaginary parts interleaved. */
  pack(vectors: Float64Array[], firstEntry: number, columns: number): void {
    const { planes } = this;
    const plane = 4 * columns;
    for (let port = 0; port < this.paddedPorts; port++) {
      const vector = vectors[Math.min(port, vectors.length - 1)];
      let at = (port >> 2) * 4 * plane + (port & 3);
      for (let from = 2 * firstEntry; from < 2 * (firstEntry + columns); from += 2, at += 4) {
        planes[at] = vector[from];
        planes[at + plane] = vector[from + 1];
        planes[at + 2 * plane] = vector[from] + vector[from + 1];
        planes[at + 3 * plane] = vector[from] - vector[from + 1];
      }
    }
  }

  /** Adds the formed columns' A Aᴴ to the lower triangle. The last pass also scales it and mirrors it. */
  addFormed(matrix: ComplexMatrix, pass: Pass, progress: Progress): void {
    const { columns, isFirst, isLast, rows = matrix.size, split = 0 } = pass;
    const { exports, tile, mirror, paddedPorts } = this;
    const [planes, lower] = [this.planes.byteOffset, tile.values.byteOffset];
    for (let top = 0; top < rows; top += TILE) {
      progress((top / rows) ** 2);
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
            split,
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
