import type { LinePlot, Series } from '../linePlot';
import type { AxisRule } from './fittedAxis';

export interface FrequencySeries extends Series {
  /** Sₘₘ itself and the port's reference, where the curve is one port's reflection and has phases. */
  reflection?: { real: (number | null)[]; imag: (number | null)[]; ohms: number };
}

/** A plot against frequency. Its y axis is fitted anew to what a zoom leaves in sight. */
export interface FrequencyPlot extends LinePlot {
  series: FrequencySeries[];
  rule: AxisRule;
}

export interface FrequencyPlots {
  plots: Record<string, FrequencyPlot>;
  /** Turns a plot's x into hertz. */
  hertzPerUnit: number;
}
