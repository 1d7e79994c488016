import { pairs, range } from 'd3-array';
import type { JSONPath } from 'jsonc-parser';
import { turnedVector } from '../../core/model/geometry/orientation';
import type { Metal, Plate, Wire, WireAntenna } from '../../core/model/metal';
import { bearing, radians, TWO_PI } from '../../core/numerics/angles';
import {
  add,
  AXES,
  dot,
  norm,
  ORIGIN,
  scale,
  subtract,
  unitVector,
  type Vector,
} from '../../core/numerics/vector';
import { wavelengthsPerUnit } from '../../text/units';
import type { Design } from '../design';
import { METALS, type AntennaSpec, type PlateSpec } from '../schema/solvedAntennas';
import { layoutOf } from './layout';
import { customSites, siteElements } from './sites';
type Leg = [from: Vector, to: Vector];

export const hasAntennas = ({ element, array }: Design): boolean =>
  element?.antenna !== undefined ||
  (array.type === 'custom' && customSites(array).some(({ antenna }) => antenna));

/** Where a site's antenna is written. */
export function antennaPath({ array }: Design, site: number): JSONPath {
  return array.type === 'custom' && customSites(array)[site].antenna
    ? ['array', 'elements', site, 'antenna']
    : ['element', 'antenna'];
}

/** Each antenna that some site has, once. */
export function writtenAntennas(design: Design): { path: JSONPath; antenna: AntennaSpec }[] {
  const sites = design.array.type === 'custom' ? siteElements(design) : [design.element ?? {}];
  const all = sites.flatMap(({ antenna }, site) =>
    antenna ? [{ path: antennaPath(design, site), antenna }] : [],
  );
  return [...new Map(all.map((one) => [one.antenna, one])).values()];
}

export const pointOf = ([x, y, z = 0]: readonly number[]): Vector => [x, y, z];

export const legsAlong = (path: number[][]): Leg[] => pairs(path.map(pointOf));

/** In the element's frame and the design's unit. The first is fed. */
export function legsOf(antenna: AntennaSpec): Leg[] {
  switch (antenna.type) {
    case 'dipole':
      return [{ offset: 0, length: antenna.length }, ...(antenna.parasitics ?? [])].map(
        ({ offset, length }) => [
          [offset, 0, -length / 2],
          [offset, 0, length / 2],
        ],
      );
    case 'monopole': {
      const { count = 0, length = 0, droop = 0 } = antenna.radials ?? {};
      const radials = range(count).map((i): Leg => [
        ORIGIN,
        scale(unitVector((TWO_PI * i) / count, radians(90 + droop)), length),
      ]);
      return [[ORIGIN, [0, 0, antenna.length]], ...radials];
    }
    case 'invertedF': {
      const { height, length, short } = antenna;
      const arm = legsAlong([
        [0, 0, 0],
        [0, 0, height],
        [length, 0, height],
      ]);
      return short
        ? [
            ...arm,
            ...legsAlong([
              [-short, 0, 0],
              [-short, 0, height],
              [0, 0, height],
            ]),
          ]
        : arm;
    }
    case 'wires':
      return antenna.paths.flatMap(legsAlong);
  }
}

const isCentreFed = (antenna: AntennaSpec): boolean =>
  antenna.type === 'dipole' || (antenna.type === 'wires' && antenna.feed === 'middle');

function feetOf(antenna: AntennaSpec): Vector[] {
  if (isCentreFed(antenna)) return [];
  const [[fed]] = legsOf(antenna);
  return antenna.type === 'invertedF' && antenna.short ? [fed, [-antenna.short, 0, 0]] : [fed];
}

const siemensOf = (written: AntennaSpec['conductivity']): number | undefined =>
  typeof written === 'string' ? METALS[written] : written;

export function plateOf(
  { from, to, center = [0, 0], radius, conductivity }: PlateSpec,
  perUnit: number,
): Plate {
  const common = { conductivity: siemensOf(conductivity), isDisc: radius !== undefined };
  if (radius !== undefined)
    return {
      ...common,
      centre: scale(pointOf(center), perUnit),
      across: scale(AXES.x, radius * perUnit),
      up: scale(AXES.y, radius * perUnit),
    };
  const [low, high] = [from!, to!].map((corner) => scale(pointOf(corner), perUnit));
  const [across, up] = Object.values(AXES)
    .map((axis) => scale(axis, Math.abs(dot(subtract(high, low), axis)) / 2))
    .filter((half) => norm(half) > 0);
  return { ...common, centre: scale(add(low, high), 0.5), across, up };
}

export function metalOf(design: Design): Metal {
  const perUnit = wavelengthsPerUnit(design);
  const { positions, facings } = layoutOf(design.array, perUnit);
  const wireOf = (
    [from, to]: Leg,
    { diameter, conductivity }: Pick<AntennaSpec, 'diameter' | 'conductivity'>,
    turn = (point: Vector): Vector => point,
  ): Wire => ({
    from: turn(scale(from, perUnit)),
    to: turn(scale(to, perUnit)),
    radius: (diameter * perUnit) / 2,
    conductivity: siemensOf(conductivity),
  });
  const antennas = siteElements(design).flatMap(
    ({ antenna, slants = [0], azimuth = 0, downtilt = 0 }, site) =>
      slants.map((slant): WireAntenna => {
        const mounting = {
          azimuth: facings?.[site] ?? bearing(azimuth),
          downtilt: radians(downtilt),
          roll: radians(slant),
        };
        const turn = (point: Vector): Vector => turnedVector(point, mounting);
        return {
          site,
          wires: legsOf(antenna!).map((leg) => wireOf(leg, antenna!, turn)),
          isCentreFed: isCentreFed(antenna!),
          feet: feetOf(antenna!).map((foot) => turn(scale(foot, perUnit))),
        };
      }),
  );
  const { ground, plates = [], wires = [] } = design.structure ?? {};
  return {
    positions,
    antennas,
    structure: {
      hasGround: ground !== undefined,
      plates: plates.map((plate) => plateOf(plate, perUnit)),
      wires: wires.flatMap((wire) => legsAlong(wire.path).map((leg) => wireOf(leg, wire))),
    },
  };
}
