export { ImportError, type ImportQuestion } from './importError';
export { importPositions, type ImportResult } from './importPositions';
export { IMPORT_COORDINATES, IMPORT_DECIMALS, IMPORT_LAYOUTS, type ImportOptions } from './options';
export { IMPORT_ANGLE_UNITS, IMPORT_UNITS, type ImportUnit } from './units';
