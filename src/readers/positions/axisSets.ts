import { groups } from 'd3-array';
import { type AxisFamily, readLabel } from './labels';

/** The columns that hold x, y and z. A plane array leaves one undefined. */
export interface AxisSet {
  columns: (number | undefined)[];
  family?: AxisFamily;
}

const NOT_A_POSITION =
  /\b(err|errors?|sigma|std|sd|uncertainty|rot|rotation|orientation|dir|direction|normal|boresight|vel|velocity|pol|size|units?|gain|phase|delay|index|idx)\b/;

/** Every set of coordinates that a header names. More than one means that the header is ambiguous. */
export function findAxisSets(header: string[]): AxisSet[] {
  const labels = header.map((text, column) => ({ ...readLabel(text), column }));
  // Beside an azimuth, an elevation is an angle.
  const hasAzimuth = labels.some(({ words }) => words.includes('azimuth') || words.includes('az'));
  const axes = labels.filter(
    (label) =>
      label.axis !== undefined &&
      !NOT_A_POSITION.test(label.qualifier) &&
      (label.family === 'geographic' || !label.isAngle) &&
      !(hasAzimuth && label.words[0].startsWith('elev')),
  );
  const heights = axes.filter(({ axis }) => axis === 2);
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
  return lengths.length > 0 ? lengths : sets;
}
