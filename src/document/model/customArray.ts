import { unturnedVector } from '../../core/model/geometry/orientation';
import { degrees } from '../../core/numerics/angles';
import { norm, type Vector } from '../../core/numerics/vector';
import { wavelengthsPerUnit } from '../../text/units';
import { roundLike } from '../edits/edit';
import type { AntennaSpec } from '../schema/solvedAntennas';
import type { Source } from '../source';
import { legsOf } from './metal';
import { orientationOf } from './mounting';
import { customSites, siteElements, type CustomArray } from './sites';

const DIGITS = 12;

/** In wavelengths, before the design's `orientation` turns them. */
export function uprightPositions({ design, array }: Pick<Source, 'design' | 'array'>): Vector[] {
  return array.layout.positions.map((position) => unturnedVector(position, orientationOf(design)));
}

function writtenPositions(source: Pick<Source, 'design' | 'array'>): number[][] {
  const perUnit = wavelengthsPerUnit(source.design);
  const positions = uprightPositions(source);
  const reach = Math.max(...positions.map(norm)) / perUnit;
  return positions.map((position) => position.map((value) => roundLike(value / perUnit, reach, DIGITS)));
}

/** The same from every azimuth. */
const isRound = (antenna: AntennaSpec): boolean =>
  legsOf(antenna)
    .flat()
    .every(([x, y]) => x === 0 && y === 0);

/** The array as a list, with `positions` in the design's unit. Every site keeps its name, antenna and facing. */
export function customArrayOf(
  source: Pick<Source, 'design' | 'array'>,
  positions = writtenPositions(source),
): CustomArray {
  const { design, array } = source;
  const { facings } = array.layout;
  const isFlat = positions.every(([, , z = 0]) => z === 0);
  const sites = design.array.type === 'custom' ? customSites(design.array) : [];
  const facingMatters = siteElements(design).some(
    ({ pattern = 'isotropic', antenna, slants = [0], downtilt }) =>
      (antenna && !isRound(antenna)) ||
      downtilt ||
      slants.some((slant) => slant !== 0) ||
      (pattern !== 'isotropic' && pattern !== 'dipole'),
  );
  const elements = positions.map((coordinates, index): CustomArray['elements'][number] => {
    const facing = facingMatters &&
      facings?.some((angle) => angle !== 0) && { azimuth: roundLike(degrees(facings[index]), 100, 13) };
    const site = { ...sites[index], position: coordinates.slice(0, isFlat ? 2 : 3), ...facing };
    return Object.keys(site).length > 1 ? site : site.position;
  });
  return { type: 'custom', elements };
}
