import { AXIS_PLANES } from '../../core/analysis/optimize/plane';
import { cornersOf, isOnPlate, normalOf, type Plate } from '../../core/model/metal';
import { add, dot, norm } from '../../core/numerics/vector';
import type { Source } from '../source';
import { boundaryOf, fixedSites, inPlane, polygonOf, type Boundary } from './outline';

type Placed = Pick<Source, 'design' | 'array'>;

/** The one plate on which every antenna that may move stands. */
export function standingPlate({ design, array }: Placed): Plate | undefined {
  if (!array.metal) return undefined;
  const { antennas, positions, structure } = array.metal.shapes;
  const fixed = fixedSites(design);
  const free = antennas.filter(({ site }) => !fixed.includes(site));
  return structure.plates.find((plate) =>
    free.every(({ site, feet, wires: [{ radius }] }) =>
      feet.some((foot) => isOnPlate(plate, add(foot, positions[site]), radius)),
    ),
  );
}

/** Where the optimiser works unless it is told: in the design's `outline`, or else on the antennas' plate. */
export function defaultBoundary(source: Placed): Boundary | undefined {
  const own = boundaryOf(source);
  const plate = own ? undefined : standingPlate(source);
  if (!plate) return own;
  const plane = AXIS_PLANES.find(({ normal }) => Math.abs(dot(normal, normalOf(plate))) > 0.5)!;
  // A boundary's circle is about the origin, so any other disc is given by its corners.
  return plate.isDisc && Math.hypot(...inPlane(plane, plate.centre)) === 0
    ? { plane, radius: norm(plate.across) }
    : { plane, polygon: polygonOf(cornersOf(plate).map((corner) => inPlane(plane, corner))) };
}
