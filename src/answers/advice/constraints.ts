import { group } from 'd3-array';
import type { LayoutGoal } from '../../core/analysis/optimize/optimizeSites';
import { Outline, type Point } from '../../core/analysis/optimize/outline';
import { planeOf, XY, YZ, type Plane } from '../../core/analysis/optimize/plane';
import { requireGeometry } from '../../core/model/antennaArray';
import { distance, dot, type Vector } from '../../core/numerics/vector';
import { uprightPositions } from '../../document/model/customArray';
import { siteElements } from '../../document/model/sites';
import type { Source } from '../../document/source';
import { MAX_APERTURE } from '../../text/limits';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { oneLine } from '../../text/wording';
import type { OptimizeOptions } from '../types';

/** What the hardware allows, in wavelengths and before the design's `orientation`. */
export interface LayoutConstraints extends Pick<
  LayoutGoal,
  'maxRadius' | 'outline' | 'minSpacing' | 'onRing' | 'fixed' | 'plane'
> {
  /** Sites that move as one. */
  groups: number[][];
}

const MAX_SITES = 1024;
const MAX_CORNERS = 256;
// Of the radius. Leaves room for rounding the positions.
export const MARGIN = 2e-7;

export function constraintsOf(source: Source, options: OptimizeOptions): LayoutConstraints {
  requireGeometry(source.array);
  const perUnit = wavelengthsPerUnit(source.design);
  if ((options.maxRadius === undefined) === (options.outline === undefined))
    throw new RangeError('Give either the largest radius or an outline.');
  const outline = options.outline && outlineOf(options.outline, perUnit);
  const maxRadius = outline
    ? Math.max(...outline.corners.map(([x, y]) => Math.hypot(x - outline.centre[0], y - outline.centre[1])))
    : options.maxRadius! * perUnit;
  if (!(maxRadius > 0 && maxRadius <= MAX_APERTURE / 2))
    throw new RangeError(`The largest radius must be above 0 and at most ${MAX_APERTURE / 2} λ.`);
  const minSpacing = options.minSpacing * perUnit;
  if (!(minSpacing >= 0)) throw new RangeError('The smallest spacing must be 0 or more.');
  const groups = siteGroups(source);
  if (groups.length < 2) throw new RangeError('The array has only one site, so there is nothing to arrange.');
  if (groups.length > MAX_SITES)
    throw new RangeError(
      `The optimiser takes up to ${MAX_SITES} sites, and this array has ${groups.length}.`,
    );
  const sites = (options.fixed ?? []).map((element) => siteOf(source, element));
  const fixed = [...groups.keys()].filter((i) => groups[i].some((site) => sites.includes(site)));
  if (fixed.length === groups.length)
    throw new RangeError('Every site is fixed, so there is nothing to arrange.');
  const plane = planeOfDesign(source);
  return { maxRadius, outline, minSpacing, onRing: options.onRing ?? false, fixed, plane, groups };
}

function outlineOf(corners: NonNullable<OptimizeOptions['outline']>, perUnit: number): Outline {
  const wrong = corners.findIndex(
    (corner) => !Array.isArray(corner) || corner.length !== 2 || !corner.every(Number.isFinite),
  );
  if (wrong >= 0) throw new RangeError(`Corner ${wrong + 1} of the outline must be two numbers.`);
  // Drawing programs repeat the first corner at the end.
  const distinct = corners.filter((corner, i) => String(corner) !== String(corners.at(i - 1)));
  if (distinct.length < 3 || distinct.length > MAX_CORNERS)
    throw new RangeError(`An outline has 3 to ${MAX_CORNERS} corners, and this one has ${distinct.length}.`);
  const outline = new Outline(distinct.map(([x, y]): Point => [x * perUnit, y * perUnit]));
  if (outline.crossesItself())
    throw new RangeError('The outline crosses itself. List its corners in order round the edge.');
  if (!(outline.area > 1e-9 * outline.perimeter ** 2)) throw new RangeError('The outline encloses nothing.');
  return outline;
}

function siteOf({ design, labels, array }: Source, element: number | string): number {
  const named = siteElements(design).findIndex(({ name }) => name === element);
  if (named >= 0) return named;
  const port = labels.includes(element as string) ? labels.indexOf(element as string) : Number(element) - 1;
  if (port in array.ports) return array.ports[port].site;
  throw new RangeError(
    `There is no element "${oneLine(String(element))}" to keep fixed. Give a name, or a number from 1 to ${labels.length}.`,
  );
}

/** Custom elements at one place with different antennas are the ports of one site. */
function siteGroups({ design, array }: Source): number[][] {
  const { layout, ports } = array.fields!.elements;
  const sites = [...layout.positions.keys()];
  if (design.array.type !== 'custom') return sites.map((site) => [site]);
  const antennaOf = new Map(ports.map(({ site, antenna }) => [site, antenna]));
  return [...group(sites, (site) => String(layout.positions[site])).values()].flatMap((together) =>
    new Set(together.map((site) => antennaOf.get(site))).size === together.length
      ? [together]
      : together.map((site) => [site]),
  );
}

export function planeOfDesign(source: Source): Plane {
  const { array } = source.design;
  if (array.type === 'rectangular' || array.type === 'hexagonal') return array.plane === 'xy' ? XY : YZ;
  if (array.type === 'linear') return array.axis === 'z' ? YZ : XY;
  return array.type === 'custom' ? planeOf(uprightPositions(source)) : XY;
}

export const inPlane = ({ across, up }: Plane, site: Vector): Point => [dot(site, across), dot(site, up)];

/** `positions` are those of every site. Fixed sites may be anywhere, and as close to each other as they are. */
export function meetsConstraints(positions: Vector[], constraints: LayoutConstraints): boolean {
  const { plane, maxRadius, outline, minSpacing, onRing, fixed } = constraints;
  const sites = constraints.groups.map(([site]) => positions[site]);
  function isInside([x, y]: Point): boolean {
    const edge = outline?.nearestOnEdge(x, y);
    const gap = edge ? Math.hypot(x - edge[0], y - edge[1]) : Math.abs(Math.hypot(x, y) - maxRadius);
    const isWithin = gap <= 1e-12 * maxRadius || (outline?.holds(x, y) ?? Math.hypot(x, y) < maxRadius);
    return isWithin && (!onRing || gap <= 2 * MARGIN * maxRadius);
  }
  return sites.every(
    (site, m) =>
      fixed.includes(m) ||
      (isInside(inPlane(plane, site)) &&
        sites.every((other, n) => n === m || distance(site, other) >= minSpacing * (1 - 1e-12))),
  );
}

/** A quick refusal by chord or by area, for sites in one plane. */
export function cannotFit(positions: Vector[], constraints: LayoutConstraints): boolean {
  const { plane, maxRadius, outline, minSpacing, onRing } = constraints;
  const heights = positions.map((site) => dot(site, plane.normal));
  if (heights.some((height) => Math.abs(height - heights[0]) > 1e-9)) return false;
  const count = constraints.groups.length - constraints.fixed.length;
  if (count < 2) return false;
  const chord = 2 * maxRadius * (onRing && !outline ? Math.sin(Math.PI / count) : 1);
  if (minSpacing > chord * (1 + 1e-9)) return true;
  const half = minSpacing / 2;
  const area = outline
    ? outline.area + outline.perimeter * half + Math.PI * half ** 2
    : Math.PI * (maxRadius + half) ** 2;
  return count * Math.PI * half ** 2 > area;
}

/** In the terms in which it was asked: "within a radius of 1.5 λ". */
export function describeConstraints(
  { design }: Source,
  { maxRadius, outline, onRing }: OptimizeOptions,
): string {
  const unit = unitSymbol(design);
  if (!outline) return `${onRing ? 'on' : 'within'} a radius of ${maxRadius} ${unit}`;
  const [xs, ys] = [0, 1].map((axis) => [...new Set(outline.map((corner) => corner[axis]))]);
  const side = ([a, b]: number[]): number => Number(Math.abs(a - b).toPrecision(12));
  const isRectangle = outline.length === 4 && xs.length === 2 && ys.length === 2;
  const shape = isRectangle ? `${side(xs)} × ${side(ys)} ${unit} rectangle` : 'outline';
  return `${onRing ? 'on the edge of' : 'within'} the ${shape}`;
}
