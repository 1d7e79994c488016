import { type ImportUnit, unitNamed } from './units';

export type AxisFamily = 'cartesian' | 'local' | 'geographic';

/** What a header cell says about its column. */
export interface Label {
  words: string[];
  /** 0, 1 or 2 for x, y or z; for east, north or up; for latitude or longitude. */
  axis?: number;
  family?: AxisFamily;
  /** The other words, which tell `pos_x` from `err_x`. */
  qualifier: string;
  unit?: ImportUnit;
  isAngle: boolean;
}

const AXIS_WORDS: [family: AxisFamily, axis: number, word: RegExp][] = [
  ['cartesian', 0, /^x$/],
  ['cartesian', 1, /^y$/],
  ['cartesian', 2, /^z$/],
  ['local', 0, /^(e|east|easting|ost|est|rechtswert)$/],
  ['local', 1, /^(n|north|northing|nord|hochwert)$/],
  ['local', 2, /^(u|up|h|height|hgt|alt|altitude|elev|elevation|höhe|hoehe|hauteur)$/],
  ['geographic', 0, /^(lat|latitude|breitengrad)$/],
  ['geographic', 1, /^(lon|long|lng|longitude|längengrad)$/],
];
const ANGLE_WORD = /^(°|deg|degrees?|rad|radians?|az|azimuth|angle|bearing|theta|phi|θ|φ)$/;
const GLUED_AXIS =
  /^(d|pos|position|coord|loc|ant|mic|ecef|itrf)?([xyz])(s|pos|position|coords?|loc|[cm]?m)?$/;
const LONGEST_LABEL = 100;

/** Reads labels such as `X [mm]`, `pos_x`, `ETRS-X`, `xPos`, `Easting (m)` and `y/λ`. */
export function readLabel(text: string): Label {
  const words = wordsIn(text.slice(0, LONGEST_LABEL));
  const axes = AXIS_WORDS.filter(([, , pattern]) => words.some((word) => pattern.test(word)));
  // "X (east)" names one axis twice, and "X-Y mount" names none.
  const [family, axis] = new Set(axes.map(([, index]) => index)).size === 1 ? axes[0] : [];
  const isAxisWord = (word: string): boolean => axes.some(([, , pattern]) => pattern.test(word));
  // A factor, as in "λ/2" or "10 mm", makes it some other unit.
  const hasFactor = /[([]\s*\d|\/\s*\d/.test(text.slice(0, LONGEST_LABEL));
  return {
    words,
    axis,
    family,
    qualifier: words.filter((word) => !isAxisWord(word) && !unitNamed(word)).join(' '),
    unit: hasFactor ? undefined : words.map(unitNamed).findLast((unit) => unit !== undefined),
    isAngle: words.some((word) => ANGLE_WORD.test(word)),
  };
}

function wordsIn(text: string): string[] {
  const spaced = text.normalize('NFKC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = spaced.toLowerCase().match(/\p{L}+|\d+|°/gu) ?? [];
  return words.flatMap((word) => GLUED_AXIS.exec(word)?.slice(1).filter(Boolean) ?? word);
}
