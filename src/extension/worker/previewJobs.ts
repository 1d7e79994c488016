import { metricsOf, type FullMetrics } from '../../answers/metrics';
import { portion, type Progress } from '../../core/numerics/progress';
import { overBand } from '../../document/bandStudy';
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
  { design, ...input }: { design: DesignInput } & Pick<ViewOptions, 'quantity' | 'zoom' | 'selection'>,
  progress: Progress,
): { error: LocatedFinding } | { overview: Overview; heatmap: PackedHeatmap } {
  const { errors } = cachedReading(design, progress);
  if (errors) return { error: locate(design.text, errors)[0] };
  const study = cachedStudy(design, progress);
  return {
    overview: overviewOf(study, input.selection ?? undefined),
    heatmap: packHeatmap(heatmapOf(study, input.quantity, input.zoom ?? undefined, progress)),
  };
}

export function drawing({ design }: { design: DesignInput }): DrawingScene {
  return sceneOf(cachedSource(design));
}

export function adjust({ design, adjustment }: { design: DesignInput; adjustment: Adjustment }): {
  edits: Edit[];
  text: string;
} {
  const { source } = cachedReading(design);
  const edits = source ? adjustmentEdits(source, adjustment) : [];
  return { edits, text: applyEdits(design.text, edits) };
}

export function curve(
  {
    design,
    baseline,
    ...request
  }: Omit<CurveRequest, 'baseline'> & { design: DesignInput; baseline: DesignInput | null },
  progress: Progress,
): LinePlot {
  return curvePlot(
    cachedSource(design),
    { ...request, baseline: baseline ? cachedSource(baseline) : undefined },
    progress,
  );
}

export interface PerformanceInput extends Pick<ViewOptions, 'snrDb' | 'outage'> {
  design: DesignInput;
  baseline: DesignInput | null;
  /** A number of antennas, or a design. */
  transmit: number | DesignInput | null;
}

const baselineMetrics = new Recent<FullMetrics>(1);

export function performance(
  { design, baseline, ...link }: PerformanceInput,
  progress: Progress,
): PerformanceView {
  const transmit =
    link.transmit instanceof Object ? cachedSource(link.transmit).model : (link.transmit ?? undefined);
  const measure = (design: DesignInput, step: Progress): FullMetrics =>
    metricsOf(cachedSource(design).model, { ...link, transmit }, step);
  const own = measure(design, portion(progress, 0, baseline ? 0.5 : 1));
  if (!baseline) return performanceView(own);
  return performanceView(
    own,
    baselineMetrics.get(JSON.stringify([link, baseline]), () => measure(baseline, portion(progress, 0.5, 1))),
  );
}

export function baseline(
  { design }: { design: DesignInput },
  progress: Progress,
): { worst: number; overThreshold: number } {
  const { groups, overThreshold } = overBand(cachedStudy(design, progress), progress).ranking;
  return { worst: groups.at(0)?.magnitude ?? 0, overThreshold };
}
