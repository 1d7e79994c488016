import type { KernelExports } from '../kernel/instance';
import type { ComplexVector } from './complexVector';
import type { Reduction } from './householder';
import type { RotationLog } from './implicitQl';
import type { WorkMeter } from './workMeter';

/** Numbers in the log of rotations. Each strip takes them all while it is in the cache. */
const LOG_LENGTH = 2 ** 15;

/** Vectors that are mixed as the rows of a matrix are. The kernel holds them in strips of four entries. */
export class Followers implements RotationLog {
  private readonly log: Float64Array;
  private readonly strips: Float64Array[];
  private logged = 0;

  static lengthFor(vectors: ComplexVector[]): number {
    return LOG_LENGTH + 8 * vectors.length * Math.ceil(vectors[0].length / 8);
  }

  constructor(
    private readonly vectors: ComplexVector[],
    private readonly exports: KernelExports,
    memory: Float64Array,
    private readonly spend: WorkMeter,
  ) {
    const length = 8 * vectors.length;
    this.log = memory.subarray(0, LOG_LENGTH);
    this.strips = Array.from({ length: Math.ceil(vectors[0].length / 8) }, (_, index) =>
      memory.subarray(LOG_LENGTH + index * length, LOG_LENGTH + (index + 1) * length).fill(0),
    );
    this.forEachEntry((vector, from, strip, to) => {
      strip[to] = vector[from];
      strip[to + 4] = vector[from + 1];
    });
  }

  reflect({ reflections, phases }: Reduction): void {
    const addresses = reflections.map(({ byteOffset }) => byteOffset);
    for (const strip of this.strips) {
      const address = strip.byteOffset;
      for (let m = addresses.length - 1; m > 0; m--) this.exports.reflectStrip(address, addresses[m], m);
      phases.forEach(([x, y], m) => {
        for (let at = 8 * m; at < 8 * m + 4; at++) {
          const real = strip[at];
          strip[at] = x * real - y * strip[at + 4];
          strip[at + 4] = x * strip[at + 4] + y * real;
        }
      });
      this.spend(4 * addresses.length ** 2);
    }
  }

  startSweep(first: number, last: number): void {
    if (this.logged + 2 * (last - first + 1) > LOG_LENGTH) this.applyLog();
    this.log[this.logged++] = last;
    this.log[this.logged++] = first;
  }

  rotate(cosine: number, sine: number): void {
    this.log[this.logged++] = cosine;
    this.log[this.logged++] = sine;
  }

  /** Writes the result into the vectors that were given. */
  finish(): void {
    this.applyLog();
    this.forEachEntry((vector, to, strip, from) => {
      vector[to] = strip[from];
      vector[to + 1] = strip[from + 4];
    });
  }

  private applyLog(): void {
    const start = this.log.byteOffset;
    for (const strip of this.strips) {
      this.exports.rotateStrip(strip.byteOffset, start, start + 8 * this.logged);
      this.spend(4 * this.logged);
    }
    this.logged = 0;
  }

  private forEachEntry(
    visit: (vector: ComplexVector, inVector: number, strip: Float64Array, inStrip: number) => void,
  ): void {
    this.vectors.forEach((vector, m) => {
      for (let k = 0; 2 * k < vector.length; k++) visit(vector, 2 * k, this.strips[k >> 2], 8 * m + (k & 3));
    });
  }
}
