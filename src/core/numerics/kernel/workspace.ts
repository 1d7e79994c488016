import { instantiate } from './instance';

export const PAGE_BYTES = 65536;
/** A WebAssembly memory never shrinks, so a larger one is left to the garbage collector. */
const MOST_BYTES_KEPT = 2 ** 27;

/** One instance of the kernel, with its memory. */
export class Workspace {
  readonly exports = instantiate();
  /** Who laid the memory out last, and may use it again as it is. */
  tenant: unknown;

  /** Arrays of these even lengths, holding anything. Those of an earlier call are void. */
  layOut(lengths: number[], tenant?: unknown): Float64Array[] {
    const { memory } = this.exports;
    this.tenant = undefined;
    const missing = 8 * lengths.reduce((a, b) => a + b) - memory.buffer.byteLength;
    try {
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch (cause) {
      throw new RangeError(
        'There is too little memory for this array. Under "ulimit -v", raise that limit.',
        { cause },
      );
    }
    this.tenant = tenant;
    let end = 0;
    return lengths.map((length) => new Float64Array(memory.buffer, 8 * ((end += length) - length), length));
  }
}

const idle: Workspace[] = [];

/** Work that starts meanwhile, as from a progress callback, gets a workspace of its own. */
export function withWorkspace<T>(work: (workspace: Workspace) => T): T {
  const workspace = idle.pop() ?? new Workspace();
  try {
    return work(workspace);
  } finally {
    if (workspace.exports.memory.buffer.byteLength <= MOST_BYTES_KEPT) idle.push(workspace);
  }
}
