import type { LayoutGoal } from '../../core/analysis/optimize/optimizeSites';
import type { Point } from '../../core/analysis/optimize/outline';
import { NotApplicable, requireGeometry } from '../../core/model/antennaArray';
import { distance, dot, type Vector } from '../../core/numerics/vector';
import { withoutFeed } from '../../document/feed/fedScenario';
import {
  fixedSites,
  inPlane,
  planeOfDesign,
  polygonFault,
  polygonOf,
  siteGroups,
  type Boundary,
} from '../../document/model/outline';
import { siteElements } from '../../document/model/sites';
import { defaultBoundary } from '../../document/model/standingPlate';
import type { Source } from '../../document/source';
import { MAX_APERTURE } from '../../text/limits';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { oneLine, significant } from '../../text/wording';
import type { OptimizeOptions } from '../types';
import { CLEARANCE } from './task';

/** What the hardware allows, in wavelengths and before the design's `orientation`. */
export interface LayoutConstraints extends Pick<
  LayoutGoal,
  'maxRadius' | 'outline' | 'minSpacing' | 'onRing' | 'fixed' | 'plane'
> {
  /** Sites that move as one. */
  groups: number[][];
}

const MAX_SITES = 1024;

// Of the radius. Leaves room for rounding the positions.
export const MARGIN = 2e-7;

export function constraintsOf(source: Source, options: OptimizeOptions): LayoutConstraints {
  requireGeometry(source.array);
  if (source.design.feed?.some(({ subarrays }) => subarrays))
    throw new NotApplicable(
      'Sub-arrays need their rows and columns, and the optimiser moves each element by itself. Use the smallest size or the remedies, or remove "subarrays".',
    );
  const perUnit = wavelengthsPerUnit(source.design);
  const boundary = chosenBoundary(source, options);
  const { plane, polygon: outline } = boundary;
  const maxRadius = outline
    ? Math.max(...outline.corners.map(([x, y]) => Math.hypot(x - outline.centre[0], y - outline.centre[1])))
    : boundary.radius!;
  if (!(maxRadius > 0 && maxRadius <= MAX_APERTURE / 2))
    throw new RangeError(`The largest radius must be above 0 and at most ${MAX_APERTURE / 2} λ.`);
  if (!((options.minSpacing ?? 0) >= 0)) throw new RangeError('The smallest spacing must be 0 or more.');
  const spacings = [options.minSpacing, source.design.outline?.minSpacing].filter((one) => one !== undefined);
  const minSpacing = spacings.length > 0 ? Math.max(...spacings) * perUnit : CLEARANCE.sites;

  const groups = siteGroups(source);
  if (groups.length < 2)
    throw new RangeError('The array has only one element position, so there is nothing to arrange.');
  if (groups.length > MAX_SITES)
    throw new RangeError(
      `The optimiser takes up to ${MAX_SITES} element positions, and this array has ${groups.length}.`,
    );
  const sites = [
    ...fixedSites(source.design),
    ...(options.fixed ?? []).map((element) => siteOf(withoutFeed(source), element)),
  ];
  const fixed = [...groups.keys()].filter((i) => groups[i].some((site) => sites.includes(site)));
  if (fixed.length === groups.length)
    throw new RangeError('Every element is fixed, so there is nothing to arrange.');
  return { maxRadius, outline, minSpacing, onRing: options.onRing ?? false, fixed, plane, groups };
}

/** The one in the options, or else the design's own, or else its plate. */
export function chosenBoundary(source: Source, { maxRadius, outline }: OptimizeOptions): Boundary {
  const own = defaultBoundary(source);
  if (own && maxRadius === undefined && !outline) return own;
  if ((maxRadius === undefined) === (outline === undefined))
    throw new RangeError(
      `Give either the largest radius or an outline${outline ? '' : ', or state an "outline" in the design'}.`,
    );
  const [plane, perUnit] = [own?.plane ?? planeOfDesign(source), wavelengthsPerUnit(source.design)];
  if (!outline) return { plane, radius: maxRadius! * perUnit };
  const wrong = outline.findIndex(
    (corner) => !Array.isArray(corner) || corner.length !== 2 || !corner.every(Number.isFinite),
  );
  const fault =
    wrong >= 0 ? `Corner ${wrong + 1} of the outline must be two numbers.` : polygonFault(outline);
  if (fault) throw new RangeError(fault);
  return { plane, polygon: polygonOf(outline, perUnit) };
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

/** In the design's unit: "within a radius of 1.5 λ", and "20 mm". */
export function describeConstraints(
  { design }: Source,
  { maxRadius, outline, onRing, minSpacing }: LayoutConstraints,
): { place: string; spacing: string } {
  const unit = unitSymbol(design);
  const inUnit = (length: number): string => significant(Math.abs(length) / wavelengthsPerUnit(design), 6);
  const spacing = `${significant(minSpacing / wavelengthsPerUnit(design), 4)} ${unit}`;
  if (!outline)
    return { spacing, place: `${onRing ? 'on' : 'within'} a radius of ${inUnit(maxRadius)} ${unit}` };
  const [xs, ys] = [0, 1].map((axis) => [...new Set(outline.corners.map((corner) => corner[axis]))]);
  const isRectangle = outline.corners.length === 4 && xs.length === 2 && ys.length === 2;
  const shape = isRectangle
    ? `${inUnit(xs[1] - xs[0])} × ${inUnit(ys[1] - ys[0])} ${unit} rectangle`
    : 'outline';
  return { spacing, place: `${onRing ? 'on the edge of' : 'within'} the ${shape}` };
}
