import { group, least, range } from 'd3-array';
import { Outline, type Point } from '../../core/analysis/optimize/outline';
import { AXIS_PLANES, inSpace, planeOf, XY, YZ, type Plane } from '../../core/analysis/optimize/plane';
import { turnedVector } from '../../core/model/geometry/orientation';
import { elementsAtSites } from '../../core/model/scenario';
import { TWO_PI } from '../../core/numerics/angles';
import { centroid, distance, dot, ORIGIN, scale, subtract, type Vector } from '../../core/numerics/vector';
import { wavelengthsPerUnit } from '../../text/units';
import type { Design } from '../design';
import { MAX_CORNERS } from '../schema/outline';
import type { Source } from '../source';
import { uprightPositions } from './customArray';
import { pointOf } from './metal';
import { orientationOf } from './mounting';
import { customSites, siteElements } from './sites';

/** Where the elements may stand, in wavelengths and before the design's `orientation`. */
export interface Boundary {
  plane: Plane;
  /** Without one, a circle about the origin. */
  polygon?: Outline;
  radius?: number;
  /** Along the plane's normal, for a box. */
  heights?: [low: number, high: number];
}

type Corners = readonly (readonly number[])[];
type Placed = Pick<Source, 'design' | 'array'>;

const CIRCLE_CORNERS = 96;
// Of the boundary's size. An element on the edge is inside, whatever the rounding.
const ON_EDGE = 1e-9;

/** Drawing programs repeat the first corner at the end. */
export function polygonOf(corners: Corners, perUnit = 1): Outline {
  const distinct = corners.filter((corner, i) => String(corner) !== String(corners.at(i - 1)));
  return new Outline(distinct.map(([x, y]): Point => [x * perUnit, y * perUnit]));
}

/** What is wrong with a polygon, if anything is. */
export function polygonFault(corners: Corners): string | undefined {
  const polygon = polygonOf(corners);
  const { length } = polygon.corners;
  if (length < 3 || length > MAX_CORNERS)
    return `An outline has 3 to ${MAX_CORNERS} corners, and this one has ${length}.`;
  if (polygon.crossesItself()) return 'The outline crosses itself. List its corners in order round the edge.';
  return polygon.area > 1e-9 * polygon.perimeter ** 2 ? undefined : 'The outline encloses nothing.';
}

/** The plane in which the elements lie, and move. */
export function planeOfDesign(source: Placed): Plane {
  const { array } = source.design;
  if (array.type === 'rectangular' || array.type === 'hexagonal') return array.plane === 'xy' ? XY : YZ;
  if (array.type === 'linear') return array.axis === 'z' ? YZ : XY;
  return array.type === 'custom' ? planeOf(uprightPositions(source)) : XY;
}

export const inPlane = ({ across, up }: Plane, site: Vector): Point => [dot(site, across), dot(site, up)];

/** Undefined where the design's `outline` has no shape. */
export function boundaryOf(source: Placed): Boundary | undefined {
  const { from, to, radius, corners } = source.design.outline ?? {};
  if (!from && !radius && !corners) return undefined;
  const perUnit = wavelengthsPerUnit(source.design);
  if (from?.length === 3) {
    const ends = [from, to!].map(([x, y, z]) => scale([x, y, z], perUnit));
    const plane = least(AXIS_PLANES, ({ normal }) => Math.abs(dot(subtract(ends[0], ends[1]), normal)))!;
    const [low, high] = ends.map((end) => dot(end, plane.normal)).sort((a, b) => a - b);
    return {
      plane,
      polygon: polygonOf(rectangle(...ends.map((end) => inPlane(plane, end)))),
      heights: [low, high],
    };
  }
  // A sloping plane has no coordinates that could be written down.
  const plane = AXIS_PLANES.find((one) => one === planeOfDesign(source)) ?? XY;
  return radius
    ? { plane, radius: radius * perUnit }
    : { plane, polygon: polygonOf(corners ?? rectangle(from!, to!), perUnit) };
}

function rectangle(...[[left, bottom], [right, top]]: Corners): Corners {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** Negative inside. */
export function distanceOutside({ plane, polygon, radius = 0, heights }: Boundary, site: Vector): number {
  const [x, y] = inPlane(plane, site);
  const edge = polygon?.nearestOnEdge(x, y);
  const across = edge
    ? Math.hypot(x - edge[0], y - edge[1]) * (polygon!.holds(x, y) ? -1 : 1)
    : Math.hypot(x, y) - radius;
  const height = dot(site, plane.normal);
  const beyond = heights ? Math.max(heights[0] - height, height - heights[1]) : 0;
  const outside = beyond > 0 ? Math.hypot(Math.max(0, across), beyond) : across;
  return Math.abs(outside) <= ON_EDGE * (polygon?.perimeter ?? radius) ? 0 : outside;
}

/** Its corners for a drawing: in the design's unit, turned with the array, and at the height of the first site. */
export function drawnBoundary(source: Placed, { plane, polygon, radius = 0 }: Boundary): Vector[] {
  const height = dot(uprightPositions(source)[0], plane.normal);
  const circle = range(CIRCLE_CORNERS).map((i) =>
    [Math.cos, Math.sin].map((part) => radius * part((TWO_PI * i) / CIRCLE_CORNERS)),
  );
  return (polygon?.corners ?? circle).map(([x, y]) =>
    scale(
      turnedVector(inSpace(plane, x, y, height), orientationOf(source.design)),
      1 / wavelengthsPerUnit(source.design),
    ),
  );
}

/** Sites that stand and move as one: custom elements at one place with different antennas. */
export function siteGroups({ design, array }: Placed): number[][] {
  const { layout, ports } = elementsAtSites(array);
  const sites = [...layout.positions.keys()];
  if (design.array.type !== 'custom') return sites.map((site) => [site]);
  const antennaOf = new Map(ports.map(({ site, antenna }) => [site, antenna]));
  return [...group(sites, (site) => String(layout.positions[site])).values()].flatMap((together) =>
    new Set(together.map((site) => antennaOf.get(site))).size === together.length
      ? [together]
      : together.map((site) => [site]),
  );
}

export const fixedSites = (design: Design): number[] =>
  siteElements(design).flatMap(({ fixed }, site) => (fixed ? [site] : []));

/** The point that stays when the array is resized, in the design's unit. Undefined where fixed elements allow no resizing. */
export function resizingCentre(design: Design): Vector | undefined {
  // On a structure the elements spread about their own middle, since the origin may be a board's corner.
  const middle =
    design.structure && design.array.type === 'custom'
      ? centroid(customSites(design.array).map(({ position }) => pointOf(position)))
      : ORIGIN;
  const [first = middle, ...others] = siteElements(design).flatMap(
    ({ fixed, position: [x, y, z = 0] = [0, 0] }): Vector[] => (fixed ? [[x, y, z]] : []),
  );
  return others.every((other) => distance(other, first) === 0) ? first : undefined;
}
