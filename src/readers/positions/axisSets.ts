import { groups } from 'd3-array';
import {
  type AxisFamily,
  EARTH_CENTRED,
  type Label,
  NOT_A_POSITION,
  type PolarRole,
  readLabel,
} from './labels';

/** The columns that hold x, y and z. A plane array leaves one undefined. Polar ones are radius, azimuth and z or `tilt`. */
export interface AxisSet {
  columns: (number | undefined)[];
  family?: AxisFamily;
  tilt?: 'zenith' | 'elevation';
  isBearing?: boolean;
  /** The labels, such as theta and phi, have other conventions too. */
  isGuessed?: boolean;
}

/** Every set of coordinates that a header names. More than one means that the header is ambiguous. */
export function findAxisSets(header: string[]): AxisSet[] {
  const labels = header.map((text, column) => ({ ...readLabel(text), column }));
  // Beside an azimuth, an elevation is an angle.
  const hasAzimuth = labels.some(({ polar }) => polar === 'azimuth');
  const axes = labels.filter(
    (label) =>
      label.axis !== undefined &&
      !NOT_A_POSITION.test(label.qualifier) &&
      (label.family === 'geographic' || !label.isAngle) &&
      !(hasAzimuth && label.words[0].startsWith('elev')),
  );
  // A height may serve any set, unless it has an x or a y of its own.
  const planes = new Set(axes.filter(({ axis }) => axis !== 2).map(({ qualifier }) => qualifier));
  const heights = axes.filter(
    ({ axis, qualifier }) => axis === 2 && (qualifier === '' || !planes.has(qualifier)),
  );
  const anyHeight = heights.find(({ qualifier }) => qualifier === '') ?? heights[0];

  const sets = groups(axes, ({ family, qualifier }) => `${family} ${qualifier}`).flatMap(([, members]) => {
    const byAxis = [0, 1, 2].map((index) => members.filter(({ axis }) => axis === index));
    const named = byAxis.filter((found) => found.length > 0);
    const { family } = members[0];
    if (named.length < 2 || (family !== 'cartesian' && byAxis.slice(0, 2).some((found) => !found[0])))
      return [];
    return named[0].slice(0, named[1].length).map((_, repeat) => {
      const [x, y, z] = byAxis.map((found) => found[repeat]?.column);
      return { family, columns: [x, y, z ?? anyHeight?.column] };
    });
  });
  const lengths = sets.filter(({ family }) => family !== 'geographic');
  // Beside Earth-centred coordinates, a pair such as RCU-X and RCU-Y names polarisations.
  const whole = lengths.filter(({ columns }) => columns.every((column) => column !== undefined));
  if (whole.length === 1 && EARTH_CENTRED.test(header[whole[0].columns[0]!])) return whole;
  return [lengths, sets].find((found) => found.length > 0) ?? polarSet(labels, anyHeight?.column);
}

function polarSet(all: (Label & { column: number })[], height: number | undefined): AxisSet[] {
  const labels = all.filter(
    ({ polar, isAngle, qualifier }) => (polar ?? isAngle) && !NOT_A_POSITION.test(qualifier),
  );
  const take = (...roles: PolarRole[]): (typeof labels)[number] | undefined => {
    const role = roles.find((each) => labels.some(({ polar }) => polar === each));
    return (
      role &&
      labels.splice(
        labels.findIndex(({ polar }) => polar === role),
        1,
      )[0]
    );
  };
  const [radius, azimuth, second] = [
    take('radius'),
    take('azimuth', 'bearing', 'phi', 'theta', 'angle'),
    take('zenith', 'elevation', 'theta'),
  ];
  // Another radius or angle leaves it open which are meant.
  if (!radius || !azimuth || radius.isAngle || labels.length > 0) return [];
  const tilt = !second || second.unit ? undefined : second.polar === 'elevation' ? 'elevation' : 'zenith';
  const columns = [radius.column, azimuth.column, second?.column ?? height];
  return [
    {
      family: 'polar',
      columns,
      tilt,
      isBearing: azimuth.polar === 'bearing',
      isGuessed: second?.polar === 'theta',
    },
  ];
}
