import { max, min } from 'd3-array';
import { add, cross, dot, norm, scale, subtract, type Vector } from '../numerics/vector';

// Lengths are in wavelengths at the design's own frequency, and before its orientation.

export interface Wire {
  from: Vector;
  to: Vector;
  radius: number;
  /** In S/m. Undefined for a perfect conductor. */
  conductivity: number | undefined;
}

/** A piece of a wire, or a wire of a plate's grid. */
export interface Segment extends Wire {
  /** The width of the strip that a wire of a grid stands for. */
  width?: number;
  /** It only carries a foot's current into a plate, and is no metal of its own. */
  isContact?: boolean;
}

/** A rectangle, or the disc inside it. */
export interface Plate {
  centre: Vector;
  /** From the centre to the middles of two sides. */
  across: Vector;
  up: Vector;
  isDisc: boolean;
  conductivity: number | undefined;
}

/** The metal that stays when the elements move. */
export interface Structure {
  /** The plane z = 0. */
  hasGround: boolean;
  plates: Plate[];
  wires: Wire[];
}

/** The metal of one port, about its site. It is fed on its first wire. */
export interface WireAntenna {
  site: number;
  wires: Wire[];
  /** Or else at that wire's start. */
  isCentreFed: boolean;
  /** The points that must stand on other metal. */
  feet: Vector[];
}

export interface Metal {
  structure: Structure;
  antennas: WireAntenna[];
  positions: Vector[];
}

/** Each port's wires in their places. */
export function placedWires({ antennas, positions }: Metal): Wire[][] {
  return antennas.map(({ site, wires }) =>
    wires.map((wire) => ({
      ...wire,
      from: add(wire.from, positions[site]),
      to: add(wire.to, positions[site]),
    })),
  );
}

export function normalOf({ across, up }: Plate): Vector {
  const normal = cross(across, up);
  return scale(normal, 1 / norm(normal));
}

export const heightOver = (plate: Plate, point: Vector): number =>
  dot(subtract(point, plate.centre), normalOf(plate));

/** How far beyond the plate's edge a point lies, seen along its normal. Negative inside. */
export function beyondEdge({ centre, across, up, isDisc }: Plate, point: Vector): number {
  const [x, y] = [across, up].map((axis) => Math.abs(dot(subtract(point, centre), axis)) / norm(axis));
  return isDisc ? Math.hypot(x, y) - norm(across) : Math.max(x - norm(across), y - norm(up));
}

export const isOnPlate = (plate: Plate, point: Vector, reach: number): boolean =>
  Math.abs(heightOver(plate, point)) <= reach && beyondEdge(plate, point) <= reach;

const DISC_CORNERS = 48;

/** In order round its edge. */
export function cornersOf({ centre, across, up, isDisc }: Plate): Vector[] {
  const shares = isDisc
    ? Array.from({ length: DISC_CORNERS }, (_, i) =>
        [Math.cos, Math.sin].map((part) => part((2 * Math.PI * i) / DISC_CORNERS)),
      )
    : [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ];
  return shares.map(([x, y]) => add(centre, add(scale(across, x), scale(up, y))));
}

/** The sphere that holds all the metal, and its image in a ground. */
export function boundingSphere(metal: Metal): { centre: Vector; radius: number } {
  const { hasGround, plates, wires } = metal.structure;
  const points = [
    ...[...wires, ...placedWires(metal).flat()].flatMap(({ from, to }) => [from, to]),
    ...plates.flatMap(cornersOf),
  ];
  const [x, y, z] = [0, 1, 2].map(
    (axis) => (min(points, (point) => point[axis])! + max(points, (point) => point[axis])!) / 2,
  );
  const centre: Vector = [x, y, hasGround ? 0 : z];
  return { centre, radius: max(points, (point) => norm(subtract(point, centre)))! };
}
