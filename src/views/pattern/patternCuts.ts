import { greatest, range, sum } from 'd3-array';
import { CROSS_POLAR, POLARISATIONS, type Polarisation } from '../../core/analysis/beam/steering';
import { portGain } from '../../core/analysis/portGain';
import { radians } from '../../core/numerics/angles';
import type { Source } from '../../document/source';
import type { Series } from '../linePlot';
import { COMPONENT_NAMES } from '../polarisations';
import { namingOf, portLabel } from '../portNames';
import type { Point } from '../svg/markup';

export type Plane = 'azimuth' | 'zenith';

/** `auto` finds each port's co-polar component along each cut. */
export type ShownPolarisation = Polarisation | 'total' | 'auto';

export const CUT_ANGLES = range(-180, 181);
export const FLOOR_DB = -200;

// Of the power along a cut. With less, a slant or circular wave is only a mixture of Eθ and Eφ.
const PURE_SHARE = 0.9;
const PROBE_STEP = 6;
const LONGEST_NAME = 10;

export const decibels = (power: number): number =>
  Math.max(FLOOR_DB, Number((10 * Math.log10(power)).toFixed(3)));

/** The directions of the cut through a crossing, in degrees. */
export const directionsOf = (plane: Plane, [azimuth, zenith]: Point): Point[] =>
  CUT_ANGLES.map((angle) =>
    plane === 'azimuth' ? [angle, zenith] : [azimuth + (angle < 0 ? 180 : 0), Math.abs(angle)],
  );

function gainsAlong(
  { array }: Source,
  port: number,
  component: Polarisation | 'total',
  directions: Point[],
): number[] {
  const gain = portGain(array.fields!, port, component);
  return directions.map(([azimuth, zenith]) => gain(radians(azimuth), radians(zenith)));
}

export function coPolarOf(source: Source, port: number, directions: Point[]): Polarisation {
  const some = directions.filter((_, index) => index % PROBE_STEP === 0);
  const powerIn = (component: Polarisation): number => sum(gainsAlong(source, port, component, some));
  const [vertical, horizontal] = [powerIn('vertical'), powerIn('horizontal')];
  const best = greatest(Object.keys(POLARISATIONS) as Polarisation[], powerIn)!;
  if (powerIn(best) > PURE_SHARE * (vertical + horizontal)) return best;
  return horizontal > 1.01 * vertical ? 'horizontal' : 'vertical';
}

export interface CutPort {
  port: number;
  coPolar: Polarisation | 'total';
}

/** For each port, its co-polar curve and then its cross-polar one, dashed. */
export function cutCurves(source: Source, ports: CutPort[], directions: Point[]): Series[] {
  const naming = namingOf(source);
  return ports.flatMap(({ port, coPolar }, colour) => {
    const label = naming.labels && portLabel(naming, port);
    const name = label && label.length <= LONGEST_NAME ? label : `${naming.noun} ${port + 1}`;
    const components = coPolar === 'total' ? [coPolar] : [coPolar, CROSS_POLAR[coPolar]];
    return components.map((component, index) => ({
      label: component === 'total' ? name : `${name}, ${COMPONENT_NAMES[component]}`,
      id: `port ${port} ${component}`,
      colour,
      x: CUT_ANGLES,
      y: gainsAlong(source, port, component, directions).map(decibels),
      ...((component === 'total' ? colour : index) > 0 && { style: 'dashed' as const }),
    }));
  });
}
