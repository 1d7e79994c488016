import { metricsOf, type FullMetrics } from '../../answers/metrics';
import { portion, type Progress } from '../../core/numerics/progress';
import { adjustmentEdits, type Adjustment } from '../../document/edits/controls';
import { applyEdits } from '../../document/edits/edit';
import type { Edit } from '../../document/finding';
import { locate, type LocatedFinding } from '../../document/findings';
import type { ViewOptions } from '../../protocol';
import { curvePlot, type CurveRequest } from '../../views/curves';
import { sceneOf, type DrawingScene } from '../../views/drawing/scene';
import { heatmapOf } from '../../views/heatmap';
import type { LinePlot } from '../../views/linePlot';
import { overviewOf, type Overview } from '../../views/overview';
import { packHeatmap, type PackedHeatmap } from '../../views/packedHeatmap';
import { performanceView, type PerformanceView } from '../../views/performance';
import { cachedReading, cachedSource, cachedStudy, Recent, type DesignInput } from './cache';

export { paperFigures as figures } from '../../views/paperFigures';

export function picture(
  input: DesignInput & Pick<ViewOptions, 'quantity' | 'zoom' | 'selection'>,
  progress: Progress,
): { error: LocatedFinding } | { overview: Overview; heatmap: PackedHeatmap } {
  const { errors } = cachedReading(input.text);
  if (errors) return { error: locate(input.text, errors)[0] };
  const study = cachedStudy(input, progress);
  return {
    overview: overviewOf(study, input.selection ?? undefined),
    heatmap: packHeatmap(heatmapOf(study, input.quantity, input.zoom ?? undefined, progress)),
  };
}

export function drawing({ text }: { text: string }): DrawingScene {
  return sceneOf(cachedSource(text));
}

export function adjust({ text, adjustment }: { text: string; adjustment: Adjustment }): {
  edits: Edit[];
  text: string;
} {
  const { source } = cachedReading(text);
  const edits = source ? adjustmentEdits(source, adjustment) : [];
  return { edits, text: applyEdits(text, edits) };
}

export function curve(
  { text, baseline, ...request }: Omit<CurveRequest, 'baseline'> & { text: string; baseline: string | null },
  progress: Progress,
): LinePlot {
  return curvePlot(
    cachedSource(text),
    { ...request, baseline: baseline ? cachedSource(baseline) : undefined },
    progress,
  );
}

export interface PerformanceInput extends Pick<ViewOptions, 'snrDb' | 'outage'> {
  text: string;
  baseline: string | null;
  /** A number of antennas, or a design's text. */
  transmit: number | string | null;
}

const baselineMetrics = new Recent<FullMetrics>(1);

export function performance(
  { text, baseline, ...link }: PerformanceInput,
  progress: Progress,
): PerformanceView {
  const transmit =
    typeof link.transmit === 'string' ? cachedSource(link.transmit).model : (link.transmit ?? undefined);
  const measure = (design: string, step: Progress): FullMetrics =>
    metricsOf(cachedSource(design).model, { ...link, transmit }, step);
  const own = measure(text, portion(progress, 0, baseline ? 0.5 : 1));
  if (!baseline) return performanceView(own);
  return performanceView(
    own,
    baselineMetrics.get(JSON.stringify(link) + baseline, () => measure(baseline, portion(progress, 0.5, 1))),
  );
}

export function baseline(input: DesignInput, progress: Progress): { worst: number; overThreshold: number } {
  const { groups, overThreshold } = cachedStudy(input, progress).ranking;
  return { worst: groups.at(0)?.magnitude ?? 0, overThreshold };
}
