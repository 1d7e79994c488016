import type { Vector } from '../../numerics/vector';
import type { Layout } from './layout';

/** A tilt of +x below the horizon, and then a turn about z. */
export interface Orientation {
  azimuth: number;
  downtilt: number;
}

const NO_ROLL = 1e-12;

export function turnedVector([x, y, z]: Vector, { azimuth, downtilt }: Orientation): Vector {
  const ahead = x * Math.cos(downtilt) + z * Math.sin(downtilt);
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  return [cos * ahead - sin * y, sin * ahead + cos * y, z * Math.cos(downtilt) - x * Math.sin(downtilt)];
}

/** Undoes `turnedVector`. */
export function unturnedVector(vector: Vector, { azimuth, downtilt }: Orientation): Vector {
  return turnedVector(turnedVector(vector, { azimuth: -azimuth, downtilt: 0 }), {
    azimuth: 0,
    downtilt: -downtilt,
  });
}

/** `facings` stay those within the array. */
export function turnedLayout(layout: Layout, orientation: Orientation): Layout {
  if (orientation.azimuth === 0 && orientation.downtilt === 0) return layout;
  const { positions, facings, lattice } = layout;
  const turn = (vector: Vector): Vector => turnedVector(vector, orientation);
  return {
    positions: positions.map(turn),
    facings,
    lattice: lattice && { ...lattice, steps: [turn(lattice.steps[0]), turn(lattice.steps[1])] },
  };
}

/** An element's own orientation within a turned array. One that faces sideways is rolled by the array's tilt. */
export function turnedMounting(own: Orientation, array: Orientation): Orientation & { roll: number } {
  if (array.downtilt === 0) return { azimuth: own.azimuth + array.azimuth, downtilt: own.downtilt, roll: 0 };
  if (own.azimuth === 0) return { azimuth: array.azimuth, downtilt: own.downtilt + array.downtilt, roll: 0 };
  const [x, y, z] = turnedVector(turnedVector([1, 0, 0], own), array);
  const facing = { azimuth: Math.atan2(y, x), downtilt: Math.atan2(-z, Math.hypot(x, y)) };
  const [, left, up] = unturnedVector(turnedVector(turnedVector([0, 0, 1], own), array), facing);
  const roll = Math.atan2(-left, up);
  return { ...facing, roll: Math.abs(roll) < NO_ROLL ? 0 : roll };
}
