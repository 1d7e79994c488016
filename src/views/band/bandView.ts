import { bisectLeft, bisectRight } from 'd3-array';
import type { FrequencyRange } from '../../core/model/scenario';
import { withCurvesToldApart } from '../coincident';
import type { Marker } from '../linePlot';
import type { SmithPlot } from '../smithPlot';
import { fittedAxis } from './fittedAxis';
import type { FrequencyPlot, FrequencyPlots } from './frequencyPlot';
import { markerTable } from './markerTable';
import { formatsOf, inFormat, type ReflectionFormat } from './reflectionFormats';
import { smithOf } from './smithOf';

/** How the user looks at the plots against frequency. Changing it computes nothing again. */
export interface BandView {
  format: ReflectionFormat;
  /** In hertz. */
  markers: number[];
  zoom: FrequencyRange | null;
}

export const PLAIN_VIEW: BandView = { format: 'match', markers: [], zoom: null };

export interface ViewedPlots {
  /** The reflection is under the name `match`, whatever its format. */
  plots: Record<string, FrequencyPlot | SmithPlot>;
  /** The markers' read-out, with a header row. */
  readout: string[][];
}

/** The frequencies that the plots span, in hertz. */
export function sweptBy({ plots, hertzPerUnit }: FrequencyPlots): FrequencyRange | undefined {
  const [first] = Object.values(plots);
  return first && { from: first.x.min * hertzPerUnit, to: first.x.max * hertzPerUnit };
}

/** Without what these plots cannot show, as when the view was chosen for another design. */
export function viewFor(set: FrequencyPlots, { format, markers, zoom }: BandView): BandView {
  const whole = sweptBy(set);
  if (!whole) return PLAIN_VIEW;
  const [from, to] = [Math.max(whole.from, zoom?.from ?? 0), Math.min(whole.to, zoom?.to ?? Infinity)];
  const isSwept = (hertz: number): boolean => hertz >= whole.from && hertz <= whole.to;
  return {
    format: formatsOf(set.plots.match).includes(format) ? format : 'match',
    markers: set.plots.match ? markers.filter(isSwept) : [],
    zoom: from < to && to - from < 0.999 * (whole.to - whole.from) ? { from, to } : null,
  };
}

function zoomed(plot: FrequencyPlot, min: number, max: number): FrequencyPlot {
  // With the point beyond each end, to which the curve runs.
  const inSight = plot.series.map(({ x, y }) => ({
    y: y.slice(Math.max(0, bisectRight(x, min) - 1), bisectLeft(x, max) + 1),
  }));
  return { ...plot, x: { ...plot.x, min, max }, y: fittedAxis(plot.rule, inSight, plot.levels) };
}

export function viewedPlots(set: FrequencyPlots, wanted: BandView): ViewedPlots {
  const { hertzPerUnit } = set;
  const { format, zoom, markers: frequencies } = viewFor(set, wanted);
  const markers = frequencies.map((hertz, i): Marker => ({
    value: hertz / hertzPerUnit,
    label: `M${i + 1}`,
  }));
  const framed = (plot: FrequencyPlot): FrequencyPlot => ({
    ...(zoom ? zoomed(plot, zoom.from / hertzPerUnit, zoom.to / hertzPerUnit) : plot),
    markers,
  });
  function viewed(name: string, plot: FrequencyPlot): FrequencyPlot | SmithPlot {
    const own = name === 'match' ? format : 'match';
    return own === 'smith' ? smithOf(framed(plot)) : withCurvesToldApart(framed(inFormat(plot, own)));
  }
  const { match } = set.plots;
  return {
    plots: Object.fromEntries(Object.entries(set.plots).map(([name, plot]) => [name, viewed(name, plot)])),
    readout: match ? markerTable({ ...match, markers }, hertzPerUnit) : [],
  };
}
