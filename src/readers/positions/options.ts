import { ImportError } from './importError';
import { type AngleUnit, IMPORT_ANGLE_UNITS, IMPORT_UNITS, type ImportUnit } from './units';

export interface ImportOptions {
  /** The unit of the table's numbers. A unit that the file states wins. */
  unit?: ImportUnit;
  /** Hertz, or text such as "3.5 GHz". Needed for every unit but wavelengths. */
  frequency?: number | string;
  /** Header names or 1-based numbers of x, y and optionally z. */
  columns?: string[];
  /** Whether each element is a row, or a column as in a 3 × N matrix. */
  layout?: (typeof IMPORT_LAYOUTS)[number];
  /** What the columns hold: lengths, degrees on the Earth, Earth-centred offsets, or a radius and angles. */
  coordinates?: (typeof IMPORT_COORDINATES)[number];
  /** The decimal mark, for numbers such as 1,500. */
  decimal?: (typeof IMPORT_DECIMALS)[number];
  /** The unit of polar angles. A unit that the file states wins. */
  angleUnit?: AngleUnit;
  /** Latitude and longitude in degrees, for offsets along Earth-centred axes. */
  site?: number[] | string[];
  /** The variable, the key or the sheet that holds the positions. */
  list?: string;
  /** The rows to keep: names such as `ANT*`, cells such as `Layer=top`, or numbers from 1 such as `1-4`. */
  rows?: string[];
  /** A factor for every length. */
  scale?: number | string;
  /** The design's name. */
  name?: string;
}

export const IMPORT_LAYOUTS = ['rows', 'columns'] as const;
export const IMPORT_COORDINATES = [
  'xyz',
  'lat-lon',
  'lon-lat',
  'ecef',
  'r-azimuth',
  'r-zenith-azimuth',
  'r-azimuth-elevation',
] as const;
export const IMPORT_DECIMALS = ['point', 'comma'] as const;

const ALLOWED = {
  unit: IMPORT_UNITS,
  layout: IMPORT_LAYOUTS,
  coordinates: IMPORT_COORDINATES,
  decimal: IMPORT_DECIMALS,
  angleUnit: IMPORT_ANGLE_UNITS,
};

const isText = (value: unknown): boolean => typeof value === 'string';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const numberIn = (value: unknown): number =>
  typeof value === 'number' || (isText(value) && String(value).trim()) ? Number(value) : NaN;

const FORMS: [option: keyof ImportOptions, form: string, fits: (value: unknown) => boolean][] = [
  ['name', 'text', isText],
  ['list', 'text', isText],
  ['frequency', 'hertz, or text such as "3.5 GHz"', (value) => isText(value) || typeof value === 'number'],
  ['columns', 'a list of texts', isTexts],
  ['rows', 'a list of one or more texts', (value) => isTexts(value) && (value as string[]).length > 0],
  ['scale', 'a number above 0', (value) => numberIn(value) > 0 && numberIn(value) < Infinity],
  [
    'site',
    'a latitude and a longitude in degrees',
    (value) =>
      Array.isArray(value) &&
      value.length === 2 &&
      [90, 360].every((limit, i) => Math.abs(numberIn(value[i])) <= limit),
  ],
];

/** Callers in plain JavaScript have no compiler to check these. */
export function checkArguments(input: unknown, options: ImportOptions): void {
  if (!isText(input) && !ArrayBuffer.isView(input))
    throw new ImportError('The table must be text or a Uint8Array.');
  if (typeof options !== 'object' || options === null)
    throw new ImportError('The options must be an object.');
  for (const [option, form, fits] of FORMS) {
    if (options[option] !== undefined && !fits(options[option]))
      throw new ImportError(`The ${option} option must be ${form}.`);
  }
  for (const option of Object.keys(ALLOWED) as (keyof typeof ALLOWED)[]) {
    const allowed: readonly string[] = ALLOWED[option];
    const given = options[option];
    if (given === undefined || allowed.includes(given)) continue;
    throw new ImportError(`The ${option} option must be one of ${allowed.join(', ')}, not "${given}".`);
  }
}
