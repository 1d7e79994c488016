import type { Vector } from '../../numerics/vector';
import type { Layout } from './layout';

/** A roll about +x, then a tilt of +x below the horizon, and then a turn about z. */
export interface Orientation {
  azimuth: number;
  downtilt: number;
  roll: number;
}

export const UPRIGHT: Orientation = { azimuth: 0, downtilt: 0, roll: 0 };

const NO_ANGLE = 1e-12;

/** Whether +z has moved. */
export const isTilted = ({ downtilt, roll }: Orientation): boolean => downtilt !== 0 || roll !== 0;
export const isTurned = (orientation: Orientation): boolean =>
  orientation.azimuth !== 0 || isTilted(orientation);

function rolledVector([x, y, z]: Vector, roll: number): Vector {
  return roll === 0
    ? [x, y, z]
    : [x, y * Math.cos(roll) - z * Math.sin(roll), y * Math.sin(roll) + z * Math.cos(roll)];
}

export function turnedVector(vector: Vector, { azimuth, downtilt, roll }: Orientation): Vector {
  const [x, y, z] = rolledVector(vector, roll);
  const ahead = x * Math.cos(downtilt) + z * Math.sin(downtilt);
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  return [cos * ahead - sin * y, sin * ahead + cos * y, z * Math.cos(downtilt) - x * Math.sin(downtilt)];
}

/** Undoes `turnedVector`. */
export function unturnedVector(vector: Vector, { azimuth, downtilt, roll }: Orientation): Vector {
  const facingX = turnedVector(vector, { azimuth: -azimuth, downtilt: 0, roll: 0 });
  return rolledVector(turnedVector(facingX, { azimuth: 0, downtilt: -downtilt, roll: 0 }), -roll);
}

/** `facings` stay those within the array. */
export function turnedLayout(layout: Layout, orientation: Orientation): Layout {
  if (!isTurned(orientation)) return layout;
  const { positions, facings, lattice } = layout;
  const turn = (vector: Vector): Vector => turnedVector(vector, orientation);
  return {
    positions: positions.map(turn),
    facings,
    lattice: lattice && { ...lattice, steps: [turn(lattice.steps[0]), turn(lattice.steps[1])] },
  };
}

/** `first`, and then `second`. An element that faces sideways is rolled by its array's tilt, for example. */
export function composed(first: Orientation, second: Orientation): Orientation {
  if (!isTilted(second))
    return { azimuth: first.azimuth + second.azimuth, downtilt: first.downtilt, roll: first.roll };
  if (first.azimuth === 0 && (second.roll === 0 || first.downtilt === 0))
    return {
      azimuth: second.azimuth,
      downtilt: first.downtilt + second.downtilt,
      roll: first.roll + second.roll,
    };
  const [x, y, z] = turnedVector(turnedVector([1, 0, 0], first), second);
  const facing = { azimuth: Math.atan2(y, x), downtilt: Math.atan2(-z, Math.hypot(x, y)), roll: 0 };
  const [, left, up] = unturnedVector(turnedVector(turnedVector([0, 0, 1], first), second), facing);
  const roll = Math.atan2(-left, up);
  return { ...facing, roll: Math.abs(roll) < NO_ANGLE ? 0 : roll };
}
