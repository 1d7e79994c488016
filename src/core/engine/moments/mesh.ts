import type { Segment } from '../../model/metal';
import { distance } from '../../numerics/vector';

/** 2 · segment + end: the sinusoidal current that is 1 at that end of the segment, and 0 at the other. */
export type Half = number;

/** A current along the segments, as halves with their weights. */
export type Current = [half: Half, weight: number][];

/** The sign of a current that leaves a node by this half. */
export const outward = (half: Half): number => (half % 2 === 0 ? 1 : -1);

/** Segments, and the unknown currents that flow on them. Each is continuous, and so needs no point charge. */
export class Mesh {
  readonly segments: Segment[] = [];
  readonly unknowns: Current[] = [];

  /** Returns its half at `from`. The next is the one at `to`. */
  add(segment: Segment): Half {
    return 2 * (this.segments.push(segment) - 1);
  }

  /** A current can pass from the first of these halves into each other one. */
  join([hub, ...others]: Half[]): void {
    for (const half of others)
      this.unknowns.push([
        [hub, -outward(hub)],
        [half, outward(half)],
      ]);
  }

  /** Each of these halves takes its current from the ground. */
  ground(halves: Half[]): void {
    for (const half of halves) this.unknowns.push([[half, outward(half)]]);
  }

  /** One mesh of several, in this order. */
  static of(meshes: Mesh[]): Mesh {
    const all = new Mesh();
    for (const { segments, unknowns } of meshes) {
      const shift = 2 * all.segments.length;
      for (const segment of segments) all.segments.push(segment);
      for (const current of unknowns)
        all.unknowns.push(current.map(([half, weight]) => [half + shift, weight]));
    }
    return all;
  }
}

export const lengthOf = ({ from, to }: Pick<Segment, 'from' | 'to'>): number => distance(from, to);
