import { max } from 'd3-array';
import type { SolvedMetal } from '../../core/model/antennaArray';
import { turnedVector } from '../../core/model/geometry/orientation';
import { cornersOf } from '../../core/model/metal';
import type { Progress } from '../../core/numerics/progress';
import { scale, type Vector } from '../../core/numerics/vector';

/** Solved metal, in the design's unit. */
export interface SceneMetal {
  plates: Vector[][];
  segments: { from: Vector; to: Vector; diameter: number; isOfPlate: boolean }[];
  /** For each driven port, each segment's current: 255 for the largest, and 0 from `rangeDb` below it. */
  currents: Uint8Array[];
  rangeDb: number;
}

const RANGE_DB = 50;

export function sceneMetalOf(metal: SolvedMetal, perUnit: number, progress: Progress): SceneMetal {
  const place = (point: Vector): Vector => scale(turnedVector(point, metal.orientation), 1 / perUnit);
  const { segments } = metal.mesh();
  const drawn = [...segments.keys()].filter((index) => !segments[index].isContact);
  return {
    plates: metal.shapes.structure.plates.map((plate) => cornersOf(plate).map(place)),
    segments: drawn.map((index) => {
      const { from, to, radius, width } = segments[index];
      return {
        from: place(from),
        to: place(to),
        diameter: (2 * radius) / perUnit,
        isOfPlate: width !== undefined,
      };
    }),
    currents: metal.currents.run(progress).map((parts) => {
      const amperes = (index: number): number => Math.hypot(parts[2 * index], parts[2 * index + 1]);
      const peak = max(drawn, amperes)!;
      return Uint8Array.from(
        drawn,
        (index) => 255 * Math.max(0, 1 + (20 * Math.log10(amperes(index) / peak)) / RANGE_DB),
      );
    }),
    rangeDb: RANGE_DB,
  };
}
