import { group } from 'd3-array';
import { degrees } from '../core/numerics/angles';
import { refuseLongWork } from '../core/engine/correlation/work';
import type { Model } from '../core/model/model';
import { optimizeSites } from '../core/analysis/optimize/optimizeSites';
import type { Constraints } from '../core/analysis/optimize/placement';
import { planeOf, XY, YZ, type Plane } from '../core/analysis/optimize/plane';
import { portion, type Progress } from '../core/numerics/progress';
import { worstCase, worstCaseSeconds } from '../core/analysis/search/worstCase';
import { distance, dot, type Vector } from '../core/numerics/vector';
import type { Design } from '../document/design';
import { roundLike } from '../document/edits/edit';
import { MAX_APERTURE } from '../text/limits';
import { customSites, type CustomArray } from '../document/model/sites';
import { toModel } from '../document/model/toModel';
import type { Source } from '../document/reading/read';
import { unitSymbol, wavelengthsPerUnit } from '../text/units';
import { fixed } from '../text/wording';
import type { OptimizedLayout, OptimizeOptions } from './types';

const MAX_SITES = 1024;
const DIGITS = 8;
// Leaves room for rounding the positions to DIGITS.
const MARGIN = 2e-7;

export function optimizeLayoutOf(
  { design, model }: Source,
  options: OptimizeOptions,
  progress: Progress,
): OptimizedLayout {
  const { onRing = false, anyAzimuth = false, seed = 1 } = options;
  const perUnit = wavelengthsPerUnit(design);
  const constraints = {
    maxRadius: options.maxRadius * perUnit,
    minSpacing: options.minSpacing * perUnit,
    onRing,
  };
  const groups = siteGroups(design, model);
  checkRequest(constraints, seed, groups.length);
  const plane = planeOfDesign(design, model);
  const fits = (trial: Model): boolean =>
    meets(
      groups.map(([site]) => trial.layout.positions[site]),
      plane,
      constraints,
    );
  const worstOf = (trial: Model, step: Progress): number => {
    refuseLongWork(
      5 * worstCaseSeconds(trial, anyAzimuth),
      () => 'Reduce the radius, the elements or the spread.',
    );
    return worstCase(trial, anyAzimuth, step).magnitude;
  };
  const noRoom = new RangeError(
    `${groups.length} sites do not fit ${onRing ? 'on' : 'within'} a radius of ${options.maxRadius} ${unitSymbol(design)} at ${options.minSpacing} ${unitSymbol(design)} apart. Raise the radius or lower the spacing.`,
  );
  if (
    cannotFit(
      groups.map(([site]) => model.layout.positions[site]),
      plane,
      constraints,
    )
  )
    throw noRoom;

  const before = worstOf(model, portion(progress, 0, 0.02));
  const margin = MARGIN * constraints.maxRadius;
  const inner = {
    maxRadius: constraints.maxRadius - margin,
    minSpacing: constraints.minSpacing + margin,
    onRing,
  };
  const round = (value: number): number => roundLike(value / perUnit, options.maxRadius, DIGITS);
  const layouts = optimizeSites(
    model,
    groups,
    { ...inner, plane, anyAzimuth, seed },
    portion(progress, 0.02, 0.95),
  );
  const judging = portion(progress, 0.95, 1);
  const [best] = layouts
    .map((positions) =>
      withSitesAt(
        design,
        model,
        positions.map((position) => position.map(round)),
      ),
    )
    .map((candidate) => ({ design: candidate, model: toModel(candidate) }))
    .filter((candidate) => fits(candidate.model))
    .map((candidate, i, { length }) => ({
      design: candidate.design,
      after: worstOf(candidate.model, portion(judging, i / length, (i + 1) / length)),
    }))
    .sort((a, b) => a.after - b.after);

  if (fits(model) && !(best?.after < before - 1e-9)) {
    const positions = model.layout.positions.map((position) =>
      position.map((value) => roundLike(value / perUnit, options.maxRadius, 15)),
    );
    const kept = design.array.type === 'custom' ? design : withSitesAt(design, model, positions);
    return { design: kept, before, after: before, moved: false };
  }
  if (!best) throw noRoom;
  return { ...best, before, moved: true };
}

function checkRequest({ maxRadius, minSpacing }: Constraints, seed: number, sites: number): void {
  if (!(maxRadius > 0 && maxRadius <= MAX_APERTURE / 2)) {
    throw new RangeError(`The largest radius must be above 0 and at most ${MAX_APERTURE / 2} λ.`);
  }
  if (!(minSpacing >= 0)) throw new RangeError('The smallest spacing must be 0 or more.');
  if (!Number.isInteger(seed)) throw new RangeError(`The seed must be a whole number, not ${seed}.`);
  if (sites < 2) throw new RangeError('The array has only one site, so there is nothing to arrange.');
  if (sites > MAX_SITES)
    throw new RangeError(`The optimiser takes up to ${MAX_SITES} sites, and this array has ${sites}.`);
}

/** Custom elements at one place with different antennas are the ports of one site. */
function siteGroups({ array }: Design, { layout, ports }: Model): number[][] {
  const sites = [...layout.positions.keys()];
  if (array.type !== 'custom') return sites.map((site) => [site]);
  const antennaOf = new Map(ports.map(({ site, antenna }) => [site, antenna]));
  return [...group(sites, (site) => String(layout.positions[site])).values()].flatMap((together) =>
    new Set(together.map((site) => antennaOf.get(site))).size === together.length
      ? [together]
      : together.map((site) => [site]),
  );
}

function planeOfDesign({ array }: Design, model: Model): Plane {
  if (array.type === 'rectangular' || array.type === 'hexagonal') return array.plane === 'xy' ? XY : YZ;
  return array.type === 'custom' || array.type === 'linear' ? planeOf(model.shape.positions) : XY;
}

function meets(sites: Vector[], plane: Plane, { maxRadius, minSpacing, onRing }: Constraints): boolean {
  return sites.every((site, m) => {
    const radius = radiusIn(plane, site) / maxRadius;
    const isInside = radius <= 1 + 1e-12 && (!onRing || radius >= 1 - 2 * MARGIN);
    return isInside && sites.every((other, n) => n >= m || distance(site, other) >= minSpacing * (1 - 1e-12));
  });
}

/** A quick refusal by chord or by area, for sites in one plane. */
function cannotFit(
  sites: Vector[],
  { normal }: Plane,
  { maxRadius, minSpacing, onRing }: Constraints,
): boolean {
  if (sites.some((site) => Math.abs(dot(site, normal) - dot(sites[0], normal)) > 1e-9)) return false;
  if (minSpacing > 2 * maxRadius * (onRing ? Math.sin(Math.PI / sites.length) : 1) * (1 + 1e-9)) return true;
  return sites.length * (minSpacing / 2) ** 2 > (maxRadius + minSpacing / 2) ** 2;
}

/** The design as a custom array. Every site keeps its name, its antenna and its facing. */
function withSitesAt(design: Design, { layout, ports }: Model, positions: number[][]): Design {
  const isFlat = positions.every(([, , z]) => z === 0);
  const sites = design.array.type === 'custom' ? customSites(design.array) : [];
  const facingMatters = ports.some(({ antenna }) => antenna.azimuth !== 0);
  const elements = positions.map((coordinates, index): CustomArray['elements'][number] => {
    const facing = facingMatters &&
      layout.facings && { azimuth: roundLike(degrees(layout.facings[index]), 100, 13) };
    const site = { ...sites[index], position: coordinates.slice(0, isFlat ? 2 : 3), ...facing };
    return Object.keys(site).length > 1 ? site : site.position;
  });
  return { ...design, array: { type: 'custom', elements } };
}

export function describeOutcome({ before, after, moved }: OptimizedLayout): string {
  if (!moved) return `No layout was found that beats this one, whose worst |ρ| is ${fixed(before, 4)}.`;
  const change = `The worst |ρ| goes from ${fixed(before, 4)} to ${fixed(after, 4)}.`;
  return after > before ? `${change} The present layout does not meet these constraints.` : change;
}

/** How far the sites reach from the origin within their plane, in wavelengths. */
export function presentRadius({ design, model }: Source): number {
  const plane = planeOfDesign(design, model);
  return Math.max(...model.layout.positions.map((site) => radiusIn(plane, site)));
}

function radiusIn({ across, up }: Plane, site: Vector): number {
  return Math.hypot(dot(site, across), dot(site, up));
}
