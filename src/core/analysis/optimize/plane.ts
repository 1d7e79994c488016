import { add, AXES, cross, dot, norm, scale, subtract, type Vector } from '../../numerics/vector';

/** Perpendicular unit vectors. Sites move along the first two and keep their height along the normal. */
export interface Plane {
  across: Vector;
  up: Vector;
  normal: Vector;
}

const FLAT = 1e-9;

const plane = (across: Vector, up: Vector): Plane => ({ across, up, normal: cross(across, up) });
const unit = (vector: Vector): Vector => scale(vector, 1 / norm(vector));

export const XY = plane(AXES.x, AXES.y);
export const YZ = plane(AXES.y, AXES.z);

export const AXIS_PLANES = [XY, YZ, plane(AXES.x, AXES.z)];

/** The plane that holds the positions: xy, yz or xz if one does. A solid array moves horizontally. */
export function planeOf(positions: Vector[]): Plane {
  const offsets = positions.map((position) => subtract(position, positions[0]));
  const longest = (vectors: Vector[]): Vector => vectors.reduce((a, b) => (norm(b) > norm(a) ? b : a));
  const span = longest(offsets);
  const holdsAll = ({ normal }: Plane): boolean =>
    offsets.every((offset) => Math.abs(dot(offset, normal)) <= FLAT * norm(span));
  const aligned = AXIS_PLANES.find(holdsAll);
  if (aligned) return aligned;

  const area = longest(offsets.map((offset) => cross(span, offset)));
  // A sloping line takes the plane that also holds a horizontal direction.
  const normal = norm(area) > FLAT * norm(span) ** 2 ? area : cross(span, cross(AXES.z, span));
  const sloping = plane(unit(span), unit(cross(normal, span)));
  return holdsAll(sloping) ? sloping : XY;
}

export function inSpace({ across, up, normal }: Plane, x: number, y: number, height: number): Vector {
  return add(add(scale(across, x), scale(up, y)), scale(normal, height));
}
