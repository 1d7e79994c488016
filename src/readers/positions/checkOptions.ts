import { ImportError } from './importError';
import { IMPORT_COORDINATES, IMPORT_DECIMALS, IMPORT_LAYOUTS, type ImportOptions } from './options';
import { IMPORT_UNITS } from './units';

const ALLOWED = {
  unit: IMPORT_UNITS,
  layout: IMPORT_LAYOUTS,
  coordinates: IMPORT_COORDINATES,
  decimal: IMPORT_DECIMALS,
};

/** Callers in plain JavaScript have no compiler to check these. */
export function checkOptions(options: ImportOptions): void {
  for (const option of Object.keys(ALLOWED) as (keyof typeof ALLOWED)[]) {
    const allowed: readonly string[] = ALLOWED[option];
    const given = options[option];
    if (given === undefined || allowed.includes(given)) continue;
    throw new ImportError(`The ${option} option must be one of ${allowed.join(', ')}, not "${given}".`);
  }
}
