import type { ImportUnit } from './units';

export interface ImportOptions {
  /** The unit of the table's numbers. A unit that the file states wins. */
  unit?: ImportUnit;
  /** Hertz, or text such as "3.5 GHz". Needed for every unit but wavelengths. */
  frequency?: number | string;
  /** Header names or 1-based numbers of x, y and optionally z. */
  columns?: string[];
  /** Whether each element is a row, or a column as in a 3 × N matrix. */
  layout?: (typeof IMPORT_LAYOUTS)[number];
  /** Whether the first two coordinates are lengths or degrees on the Earth. */
  coordinates?: (typeof IMPORT_COORDINATES)[number];
  /** The decimal mark, for numbers such as 1,500. */
  decimal?: (typeof IMPORT_DECIMALS)[number];
  /** The design's name. */
  name?: string;
}

export const IMPORT_LAYOUTS = ['rows', 'columns'] as const;
export const IMPORT_COORDINATES = ['xyz', 'lat-lon', 'lon-lat'] as const;
export const IMPORT_DECIMALS = ['point', 'comma'] as const;
