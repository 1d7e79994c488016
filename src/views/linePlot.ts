import { extent } from 'd3-array';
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
  /** An analyser's markers: vertical lines, named along the top. */
  markers?: Marker[];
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
  style?: 'dashed' | 'dotted' | 'dashDot' | 'points' | 'area' | 'edge';
  /** Points with no line between them. */
  isScatter?: boolean;
  /** Explained by the note instead of the legend. */
  unlisted?: boolean;
  /** Curves with the same one share that entry in the legend, in place of their labels. */
  legend?: string;
  /** What it is of, where the label can change. A comparison's curve finds its partner by it. */
  id?: string;
  /** The label of the other design that it belongs to, such as the baseline. */
  comparison?: string;
  /** Its place among curves that lie on each other, whose colours take turns along the line, except at points that lie apart. */
  turn?: { index: number; of: number; isApart: boolean[] };
  /** It is broken, and lies on a solid curve. */
  isWide?: boolean;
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

export const DASHES = {
  dashed: [6, 4],
  dotted: [2, 3],
  dashDot: [8, 3, 2, 3],
  points: [],
  area: [],
  edge: [],
  solid: [],
};

const FEW_POINTS = 12;
const MOST_MARKED = 64;

export const orGap = (value: number | null | undefined): number | null =>
  typeof value === 'number' && Number.isFinite(value) ? value : null;

export const isShading = ({ style }: Pick<Series, 'style'>): boolean => style === 'area' || style === 'edge';

/** Where samples are few the line between them is a guess, and a sample between two gaps has no line. */
export function isMarked(series: Pick<Series, 'style'> & { y: unknown[] }, index: number): boolean {
  const { y, style } = series;
  if (y[index] === null || isShading(series)) return false;
  if (y.length <= (style === 'points' ? MOST_MARKED : FEW_POINTS)) return true;
  return (y[index - 1] ?? null) === null && (y[index + 1] ?? null) === null;
}

/** The unbroken stretches of a curve, as indices. */
export function runsOf({ y }: { y: unknown[] }): number[][] {
  const runs: number[][] = [];
  y.forEach((value, index) => {
    if (value === null) return;
    if (index === 0 || y[index - 1] === null) runs.push([]);
    runs.at(-1)!.push(index);
  });
  return runs;
}

/** The stretches of a curve that takes turns with others in which it is by itself, and so is drawn whole. */
export function runsApart({ turn, y }: Pick<Series, 'turn'> & { y: unknown[] }): number[][] {
  if (!turn?.index) return [];
  const isNearApart = (index: number): boolean =>
    turn.isApart.slice(Math.max(0, index - 1), index + 2).includes(true);
  return runsOf({ y: y.map((value, index) => (isNearApart(index) ? value : null)) });
}

/** One at an end of the axis may be a rounding error beyond it. */
export const markersInSight = ({ x, markers = [] }: LinePlot): Marker[] =>
  markers.filter(({ value }) => value >= x.min * (1 - 1e-12) && value <= x.max * (1 + 1e-12));

// Of the y axis: about a line's width.
const FLAT = 0.005;

/** Whether each curve keeps one value, so that a number says all that the plot would. */
export function isFlat({ series, y }: LinePlot): boolean {
  return series.every((curve) => {
    const [low = 0, high = 0] = extent(curve.y, (value) => value);
    return high - low <= FLAT * (y.max - y.min);
  });
}
