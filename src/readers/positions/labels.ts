import {
  type AngleUnit,
  angleUnitNamed,
  type ImportUnit,
  isUnitWord,
  measureAtStart,
  unitNamed,
} from './units';

export type AxisFamily = 'cartesian' | 'local' | 'geographic' | 'polar';

/** `theta` and `angle` are whichever angle the other columns leave open. */
export type PolarRole = 'radius' | 'azimuth' | 'bearing' | 'zenith' | 'elevation' | 'phi' | 'theta' | 'angle';

/** What a header cell says about its column. */
export interface Label {
  words: string[];
  /** 0, 1 or 2 for x, y or z; for east, north or up; for latitude or longitude. */
  axis?: number;
  family?: AxisFamily;
  /** The other words, which tell `pos_x` from `err_x`. */
  qualifier: string;
  unit?: ImportUnit;
  /** The 0.5 of `x (λ/2)`. */
  factor: number;
  isAngle: boolean;
  angleUnit?: AngleUnit;
  polar?: PolarRole;
}

const AXIS_WORDS: [family: AxisFamily, axis: number, word: RegExp][] = [
  ['cartesian', 0, /^x$/],
  ['cartesian', 1, /^y$/],
  ['cartesian', 2, /^z$/],
  ['local', 0, /^(e|east|eastings?|ost|est|rechtswert)$/],
  ['local', 1, /^(n|north|northings?|nord|hochwert)$/],
  ['local', 2, /^(u|up|h|heights?|hgt|alt|altitude|elev|elevation|höhe|hoehe|hauteur)$/],
  ['geographic', 0, /^(lats?|latitudes?|breitengrad)$/],
  ['geographic', 1, /^(lons?|long|lng|longitudes?|längengrad)$/],
];
const POLAR_WORDS: [role: PolarRole, word: RegExp][] = [
  ['bearing', /^(bearings?|heading)$/],
  ['azimuth', /^(az|azi|azim|azimuths?|azimuthal|azimut)$/],
  ['zenith', /^(zen|zeniths?|col|colat|colatitude|inclination)$/],
  ['elevation', /^(el|elev|elevations?)$/],
  ['phi', /^(phis?|φ)$/],
  ['theta', /^(thetas?|θ|polar)$/],
  ['angle', /^(ang|angles?|winkel)$/],
  ['radius', /^(r|radius|radii|rho|ρ|range|dist|distances?)$/],
];
/** These may as well be a height, a column's number or a kind of mount. */
const NOT_ALWAYS_AN_ANGLE = /^(el|elev|elevations?|col|polar)$/;
export const NOT_A_POSITION =
  /\b(err|errors?|sigma|std|sd|uncertainty|rot|rotations?|orientations?|dir|directions?|normals?|boresight|vel|velocity|velocities|pol|size|units?|gains?|phases?|delays?|weights?|index|idx|freqs?|frequencies)\b/;
export const EARTH_CENTRED = /ecef|itrf|etrs|geocentric|earth[- ]?cent/i;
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
  // A number in the brackets is a factor, or makes it some other unit.
  const bracketed = /[([]([^()[\]]*(?:\d|half)[^()[\]]*)[)\]]/i.exec(text.slice(0, LONGEST_LABEL))?.[1];
  const hasFactor = bracketed !== undefined || /[/*×]\s*\d/.test(text.slice(0, LONGEST_LABEL));
  const measure = bracketed === undefined ? undefined : measureAtStart(bracketed.trim());
  const angleUnit = words.map(angleUnitNamed).find(Boolean);
  const [polar, polarWord] =
    POLAR_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word))) ?? [];
  const namesAngle =
    polar !== 'radius' &&
    words.some((word) => (polarWord?.test(word) && !NOT_ALWAYS_AN_ANGLE.test(word)) || word === 'angle');
  return {
    words,
    axis,
    family,
    qualifier: words.filter((word) => !isAxisWord(word) && !unitNamed(word)).join(' '),
    unit: hasFactor ? measure?.unit : words.map(unitNamed).findLast((unit) => unit !== undefined),
    factor: measure?.factor ?? 1,
    isAngle: namesAngle || angleUnit !== undefined,
    angleUnit,
    polar,
  };
}

/** Whether a label names an axis, a radius or an angle. */
export function namesCoordinate(text: string): boolean {
  const { axis, polar, qualifier } = readLabel(text);
  return (axis !== undefined || polar !== undefined) && !NOT_A_POSITION.test(qualifier);
}

export function withoutUnit(text: string): string {
  return wordsIn(text.slice(0, LONGEST_LABEL))
    .filter((word) => !isUnitWord(word))
    .join(' ');
}

export const isNumbered = (name: string): boolean => /\d/.test(name);

/** What the names of a family share: "ANT" for ANT1 and ANT2. */
export const stemOf = (name: string): string => name.split(/\d/, 1)[0];

function wordsIn(text: string): string[] {
  const spaced = text.normalize('NFKC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = spaced.toLowerCase().match(/\p{L}+|\d+|°/gu) ?? [];
  return words.flatMap((word) => GLUED_AXIS.exec(word)?.slice(1).filter(Boolean) ?? word);
}
