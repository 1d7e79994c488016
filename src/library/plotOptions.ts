export interface PlotOptions {
  /** Default "heatmap". A Touchstone file has only "band" and "smith". */
  kind?:
    | 'heatmap'
    | 'curve'
    | 'array'
    | 'feed'
    | 'poses'
    | 'band'
    | 'smith'
    | 'beam'
    | 'pattern'
    | 'eigenvalues'
    | 'outage';
  /** One plot alone, of a band, a beam or a pattern: "ecc", say. An unknown name gets the list. */
  part?: string;
  /** Element numbers, counted from 1. Default: the worst pair. */
  pair?: readonly [number, number];
  /** For a Touchstone file, the band that is marked: "matched" (the default), "all", or a range such as "2.4-2.48 GHz". */
  band?: string;
  /** For a pattern: one port, counted from 1, instead of the pair. */
  port?: number;
  /** What a curve runs along. Default: the size, where the array has one. */
  axis?: 'size' | 'azimuth' | 'spread' | 'frequency';
  /** The curve follows whichever pair is worst at each point. */
  worst?: boolean;
  /** The curve's range, in its axis's unit. */
  from?: number;
  to?: number;
  /** Instead of the design's own. For files, one of theirs. */
  frequency?: number | string;
  /** In degrees: where a beam is steered, or where a pattern's cuts cross. */
  azimuth?: number;
  zenith?: number;
  /** How a pattern or a beam is drawn. Defaults: "map" and "cartesian". */
  view?: 'map' | '3d' | 'cartesian' | 'polar';
  /** Default: vertical for a beam, and "total" for a pattern. With "auto", a pattern's cuts are co- and cross-polar. */
  polarization?: 'auto' | 'total' | 'vertical' | 'horizontal' | '+45' | '-45' | 'rhcp' | 'lhcp';
  /** For a beam's bearing error. Defaults: 10 dB and 100. */
  snrDb?: number;
  snapshots?: number;
  /** For a paper: no title or notes, black axes, and traces that differ in greyscale. The SVG's `desc` holds the notes. */
  bare?: boolean;
  /** The printed width, at which the type is 8 pt: "88mm", "8.8cm", "3.5in" or "252pt". Default with `bare`: 88 mm. */
  width?: string;
}
