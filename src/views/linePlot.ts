/** A plot as plain data, for the live chart, the SVG writer and CSV. */
export interface LinePlot {
  kind?: undefined;
  title: string;
  x: PlotAxis;
  y: PlotAxis;
  /** The same x in another unit, along the top: `factor` of them for each one of x. */
  xAlso?: { unit: string; factor: number };
  series: Series[];
  /** Horizontal lines, such as the threshold. */
  levels?: Marker[];
  /** A vertical line at the design's own value. */
  current?: Marker;
  /** Shaded stretches of x. */
  bands?: { from: number; to: number; label: string }[];
  dots?: Dot[];
  /** Drawn round a circle: x is an azimuth seen from above, or a zenith angle seen from the side. */
  polar?: 'azimuth' | 'zenith';
  note?: string;
  /** Assumptions that flatter it greatly, for a table of its values. The note says them too. */
  assumptions?: string[];
}

export interface PlotAxis {
  label: string;
  min: number;
  max: number;
  logarithmic?: boolean;
  wholeNumbers?: boolean;
  /** Ticks fall on parts of a right angle. */
  isAngle?: boolean;
}

export interface Series {
  label: string;
  x: number[];
  /** Null is a gap. Never NaN, which a message cannot carry. */
  y: (number | null)[];
  /** An index into the palette's series; absent for a muted reference line. */
  colour?: number;
  /** An area reaches down to the curve before it, or in a polar plot to the centre. */
  style?: 'dashed' | 'dotted' | 'points' | 'area' | 'edge';
  /** Points with no line between them. */
  isScatter?: boolean;
  /** Explained by the note instead of the legend. */
  unlisted?: boolean;
}

export interface Marker {
  value: number;
  label: string;
  /** Of the curve that it limits, where there are several. */
  colour?: number;
}

export interface Dot {
  x: number;
  y: number;
  label: string;
  colour?: number;
}

export const DASHES = { dashed: [6, 4], dotted: [2, 3], points: [], area: [], edge: [], solid: [] };

const FEW_POINTS = 12;
const MOST_MARKED = 64;

export const orGap = (value: number | null | undefined): number | null =>
  typeof value === 'number' && Number.isFinite(value) ? value : null;

export const isShading = ({ style }: Series): boolean => style === 'area' || style === 'edge';

/** Where samples are few the line between them is a guess, and a sample between two gaps has no line. */
export function isMarked(series: Series, index: number): boolean {
  const { y, style } = series;
  if (y[index] === null || isShading(series)) return false;
  if (y.length <= (style === 'points' ? MOST_MARKED : FEW_POINTS)) return true;
  return (y[index - 1] ?? null) === null && (y[index + 1] ?? null) === null;
}

/** The unbroken stretches of a curve, as indices. */
export function runsOf({ y }: Series): number[][] {
  const runs: number[][] = [];
  y.forEach((value, index) => {
    if (value === null) return;
    if (index === 0 || y[index - 1] === null) runs.push([]);
    runs.at(-1)!.push(index);
  });
  return runs;
}
