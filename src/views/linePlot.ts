/** A plot as plain data. The preview draws it with Chart.js, the report as SVG, and an export as CSV. */
export interface LinePlot {
  title: string;
  x: PlotAxis;
  y: PlotAxis;
  series: Series[];
  /** A horizontal line, such as the threshold. */
  level?: Marker;
  /** A vertical line at the design's own value. */
  current?: Marker;
  note?: string;
}

export interface PlotAxis {
  label: string;
  min: number;
  max: number;
  logarithmic?: boolean;
  wholeNumbers?: boolean;
}

export interface Series {
  label: string;
  x: number[];
  y: number[];
  /** An index into the palette's series; absent for a muted reference line. */
  colour?: number;
  style?: 'dashed' | 'dotted' | 'points';
  /** Explained by the note instead of the legend. */
  unlisted?: boolean;
}

export interface Marker {
  value: number;
  label: string;
}

export const DASHES = { dashed: [6, 4], dotted: [2, 3], points: [], solid: [] };
