import type { AngleUnit, ImportUnit } from './units';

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
