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
  /** For a map of the sphere: the strongest directions of arrival, with a peak amplitude of 1. */
  arrivals?: { azimuth: number; zenith: number; amplitude: number }[];
  /** Thin lines through this point. */
  crosshair?: Point;
  rings?: Point[];
  note?: string;
}

/** Where a 3D pattern is seen from, in degrees. */
export interface Eye {
  azimuth: number;
  elevation: number;
}

/** A map of the whole sphere as a surface, whose distance from the centre is its level. */
export interface SurfacePlot extends Omit<MapPlot, 'kind'> {
  kind: 'surface';
  eye: Eye;
}

export type Plot = LinePlot | MapPlot | SurfacePlot | SmithPlot;

/** The plots of one view, by the names under which each can be saved alone. */
export interface PlotSet {
  plots: Record<string, Plot>;
  /** The first row is the header. */
  table?: string[][];
  notes: string[];
  /** In place of the notes, for a plot that is saved alone and that some of them are not about. */
  partNotes?: Record<string, string[]>;
  /** The plots that would show nothing, which the preview leaves out. */
  empty?: string[];
}
