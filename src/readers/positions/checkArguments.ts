import { ImportError } from './importError';
import { IMPORT_COORDINATES, IMPORT_DECIMALS, IMPORT_LAYOUTS, type ImportOptions } from './options';
import { IMPORT_ANGLE_UNITS, IMPORT_UNITS } from './units';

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
  for (const [option, allowed] of Object.entries<readonly unknown[]>(ALLOWED)) {
    const given = options[option as keyof ImportOptions];
    if (given === undefined || allowed.includes(given)) continue;
    throw new ImportError(`The ${option} option must be one of ${allowed.join(', ')}, not "${given}".`);
  }
}
