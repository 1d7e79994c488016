import type { LinePlot, PlotAxis } from './linePlot';
import type { SmithPlot } from './smithPlot';
import type { Point } from './svg/markup';

/** A value over two axes, as colours. */
export interface MapPlot {
  kind: 'map';
  title: string;
  x: PlotAxis;
  y: PlotAxis;
  /** What the colours stand for. */
  scale: PlotAxis;
  columns: number;
  /** 0 to 255 across `scale`, from the top row down. */
  levels: Uint8Array;
  /** Both axes have the same length on the page. */
  isSquare?: boolean;
  contours?: { label: string; isDashed: boolean; paths: Point[][] }[];
  /** Thin lines through this point. */
  crosshair?: Point;
  rings?: Point[];
  note?: string;
}

export type Plot = LinePlot | MapPlot | SmithPlot;

/** The plots of one view, by the names under which each can be saved alone. */
export interface PlotSet {
  plots: Record<string, Plot>;
  /** The first row is the header. */
  table?: string[][];
  notes: string[];
}
