import { KERNEL_BASE64 } from './binary';

/** The signatures of assembly/. Addresses are in bytes. */
interface KernelExports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  steer(...addressesAndCounts: number[]): void;
  multiplyTile(...addressesAndCounts: number[]): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelExports };
};

/** Columns of A held at once: four ports' planes then fit the first-level cache. */
export const BLOCK_COLUMNS = 256;
export const TILE = 64;

const PAGE_BYTES = 65536;
const TERMS = 9;

let compiled: object | undefined;
const idle: KernelExports[] = [];

/** Runs `work` with memory for one product. A product started from a progress callback gets its own. */
export function withKernel<T>(ports: number, antennas: number, work: (kernel: Kernel) => T): T {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0)));
  const exports = idle.pop() ?? new WebAssembly.Instance(compiled).exports;
  try {
    return work(new Kernel(exports, ports, antennas));
  } finally {
    idle.push(exports);
  }
}

/** Typed windows on the WebAssembly memory, and the two calls that use them. */
export class Kernel {
  /** x, y, z and the antenna's index, for each port. */
  readonly ports: Float64Array;
  /** A unit vector for each column. */
  readonly columns: Float64Array;
  /** A real and an imaginary part for each column and antenna. */
  readonly gains: Float64Array;
  /** TILE × TILE real parts, then as many imaginary ones. */
  readonly tile: Float64Array;
  private readonly terms: Float64Array;
  private readonly scratch: Float64Array;
  private readonly planes: Float64Array;
  private readonly paddedPorts: number;

  constructor(
    private readonly exports: KernelExports,
    ports: number,
    private readonly antennas: number,
  ) {
    this.paddedPorts = Math.ceil(ports / 4) * 4;
    const lengths = [
      24,
      48,
      2 * TILE * TILE,
      3 * BLOCK_COLUMNS,
      2 * BLOCK_COLUMNS * antennas,
      4 * BLOCK_COLUMNS * this.paddedPorts,
      4 * this.paddedPorts,
    ];
    const { memory } = exports;
    const missing = 8 * lengths.reduce((a, b) => a + b) - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    let end = 0;
    [this.terms, this.scratch, this.tile, this.columns, this.gains, this.planes, this.ports] = lengths.map(
      (length) => new Float64Array(memory.buffer, 8 * ((end += length) - length), length),
    );
    this.ports.fill(0);
    // The Taylor terms of sin(πr) / r and of cos(πr).
    for (let k = 0, term = 1; k < 2 * TERMS; term *= Math.PI / ++k) {
      this.terms[(k >> 1) + (k % 2 ? 0 : TERMS)] = k & 2 ? -term : term;
    }
  }

  steer(columnCount: number): void {
    this.exports.steer(
      this.terms.byteOffset,
      this.ports.byteOffset,
      this.paddedPorts,
      this.columns.byteOffset,
      columnCount,
      this.gains.byteOffset,
      16 * this.antennas,
      this.planes.byteOffset,
    );
  }

  multiplyTile(columnCount: number, firstRow: number, firstColumn: number): void {
    this.exports.multiplyTile(
      this.planes.byteOffset,
      columnCount,
      firstRow,
      Math.min(firstRow + TILE, this.paddedPorts),
      firstColumn,
      TILE,
      this.tile.byteOffset,
      this.scratch.byteOffset,
    );
  }
}
