/** Indexed by pose, and then by port. */
export interface PoseFigures {
  labels: string[];
  /** In degrees. The azimuth changes fastest, and then the downtilt. */
  poses: { azimuth: number; downtilt: number; roll: number }[];
  /** The worst pair's |ρ|, over the band. */
  maxCorrelation: number[];
  /** At the design's own frequency. Null where a gain is not known, or a port receives nothing. */
  megDb: (number | null)[][];
  /** Of the poses, those that meet every requirement that depends on the channel. */
  passingShare: number;
  /** Assumptions behind these figures that may not hold. */
  notes: string[];
}
