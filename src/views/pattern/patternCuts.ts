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

/** `auto` takes each port's strongest polarisation along each cut as its co-polar one. */
export type ShownPolarisation = Polarisation | 'total' | 'auto';

export const CUT_ANGLES = range(-180, 181);
export const FLOOR_DB = -200;

// Of the power. Another polarisation must beat the vertical one by this much, or rounding would choose between equals.
const VERTICAL_BONUS = 1.02;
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
  const powerIn = (component: Polarisation): number =>
    sum(gainsAlong(source, port, component, some)) * (component === 'vertical' ? VERTICAL_BONUS : 1);
  return greatest(Object.keys(POLARISATIONS) as Polarisation[], powerIn)!;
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
