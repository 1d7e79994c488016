import { range } from 'd3-array';
import { degrees, radians, wrap } from '../../core/numerics/angles';
import { roundLike } from '../../document/edits/edit';
import { setKeys } from '../../document/edits/keys';
import { replaceArrayEdits } from '../../document/edits/layout';
import type { Edit } from '../../document/finding';
import { customArrayOf } from '../../document/model/customArray';
import { customSites, siteElements } from '../../document/model/sites';
import type { Source } from '../../document/source';

/** One edit to try. `title` is for one whose keys are too many to read out. */
export interface Variation {
  edits: Edit[];
  title?: string;
}

const TURN_STEP = 15;
const MOST_LISTED_SITES = 64;
const SLANT_PAIRS = [
  [45, -45],
  [0, 90],
];

/** The elements keep their facing, and the line or the panel lies another way. */
export function otherAxes(source: Source): Variation[] {
  const { array } = source.design;
  const set = (key: string, values: string[], present: string): Variation[] =>
    values
      .filter((value) => value !== present)
      .map((value) => ({ edits: setKeys(source, ['array'], { [key]: value }) }));
  if (array.type === 'linear') return set('axis', ['y', 'z', 'x'], array.axis ?? 'y');
  const isPlanar = array.type === 'rectangular' || array.type === 'hexagonal';
  return isPlanar ? set('plane', ['yz', 'xy'], array.plane ?? 'yz') : [];
}

/** The whole array about z, the least turn first. */
export function azimuthRotations(source: Source): Variation[] {
  const present = source.design.orientation?.azimuth ?? 0;
  return range(TURN_STEP, 181, TURN_STEP)
    .flatMap((turn) => (turn < 180 ? [turn, -turn] : [turn]))
    .map((turn) => {
      const azimuth = degrees(wrap(radians(present + turn)));
      return { edits: setKeys(source, ['orientation'], { azimuth: roundLike(azimuth, 100, 9) }) };
    });
}

/** Other slants at every site or, where a site has one port, on every other site. */
export function polarisations(source: Source): Variation[] {
  const { design } = source;
  const sites = siteElements(design);
  const { array } = design;
  const counts = new Set(sites.map(({ slants = [0] }) => slants.length));
  const hasOwnSlants = array.type === 'custom' && customSites(array).some(({ slants }) => slants);
  if (counts.size > 1 || hasOwnSlants) return [];
  if (counts.has(2)) {
    return [...SLANT_PAIRS, [15, -75], [30, -60], [60, -30], [75, -15]].map((slants) => ({
      edits: setKeys(source, ['element'], { slants }),
    }));
  }
  // Bearings taken with mixed polarisations would depend on the wave's own.
  if (!counts.has(1) || design.bearings || sites.length > MOST_LISTED_SITES) return [];
  const listed = array.type === 'custom' ? array : customArrayOf(source);
  const parity = (site: number): number =>
    (array.type === 'rectangular' ? Math.floor(site / array.columns) + (site % array.columns) : site) % 2;
  return SLANT_PAIRS.map((pair) => {
    const elements = customSites(listed).map((site, i) => ({ ...site, slants: [pair[parity(i)]] }));
    const [odd, even] = pair.map((slant) => `${slant}°`);
    const order = array.type === 'rectangular' ? ', as on a chessboard' : '';
    return {
      title: `Alternate the elements' slants between ${odd} and ${even}${order}${array.type === 'custom' ? '' : ', in a custom array'}`,
      edits: replaceArrayEdits(source, { type: 'custom', elements }),
    };
  });
}
