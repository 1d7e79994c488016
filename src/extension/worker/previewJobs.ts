import type { BeamOptions } from '../../answers/types';
import { isInBand } from '../../core/engine/band';
import { portion, type Progress } from '../../core/numerics/progress';
import { Recent } from '../../core/numerics/recent';
import { overBand } from '../../document/bandStudy';
import { adjustmentEdits, type Adjustment } from '../../document/edits/controls';
import { applyEdits } from '../../document/edits/edit';
import { setKeys } from '../../document/edits/keys';
import type { Edit } from '../../document/finding';
import { locate, type LocatedFinding } from '../../document/findings';
import { verdictOf, verdictSeconds, type Verdict } from '../../document/requirements/verdict';
import type { Comparison, ViewOptions } from '../../protocol';
import { bandPlotSet, sweepsOf, type BandPlotSet, type BandRequest } from '../../views/band/bandPlotSet';
import { beamPlotSet, type BeamPlotSet } from '../../views/beamPlots';
import { asBaseline, bandComparisons, type ComparedDesign } from '../../views/comparisons';
import { curvePlot, type CurveRequest } from '../../views/curves/curvePlot';
import { differences } from '../../views/differences';
import { drawingSceneOf, type DrawingScene } from '../../views/drawing/scene';
import { heatmapOf } from '../../views/heatmap';
import type { LinePlot } from '../../views/linePlot';
import { overviewOf, type Overview } from '../../views/overview';
import { packHeatmap, type PackedHeatmap } from '../../views/packedHeatmap';
import { patternPlotSet, type PatternRequest } from '../../views/patternPlots';
import { performanceView } from '../../views/performance';
import type { PlotSet } from '../../views/plotSet';
import { posePlots, type PosePlots } from '../../views/posePlots';
import {
  cachedReading,
  cachedSource,
  cachedStudy,
  cachedTunedStudy,
  cachedTuning,
  keyOf,
  type DesignInput,
} from './cache';
import { linkMetrics, type LinkInput } from './linkMetrics';

export { paperFigures as figures } from '../../views/paperFigures';
export * from './figureJobs';

interface About {
  design: DesignInput;
}

type Tuned = About & Pick<ViewOptions, 'hertz'>;

// A verdict that takes longer than this follows the heatmap, instead of coming with it.
const PROMPT_VERDICT_SECONDS = 0.03;

interface PictureInput extends Tuned, Pick<ViewOptions, 'quantity' | 'zoom' | 'selection' | 'pose'> {
  /** Where the last verdict had its worst case, for as long as this design's is not known. */
  last: Pick<Verdict, 'worst' | 'leastIsolated'> | undefined;
}

/** At the worst case of the band and the poses, unless a frequency or a pose has been chosen. */
export function picture(
  { design, hertz, pose, last, ...input }: PictureInput,
  progress: Progress,
): { error: LocatedFinding } | { overview: Overview; heatmap?: PackedHeatmap; verdict?: Verdict } {
  const { source, errors } = cachedReading(design, progress);
  if (errors) return { error: locate(design.text, errors)[0] };
  const prompt = verdictSeconds(source) < PROMPT_VERDICT_SECONDS ? verdict({ design }, progress) : undefined;
  const { worst, leastIsolated } = prompt ?? last ?? {};
  const inBand = source.band && worst?.hertz && isInBand(source.band, worst.hertz) ? worst.hertz : null;
  const shown = {
    ...design,
    pose: source.poses && [pose, worst?.pose, 0].find((one) => source.poses!.rotations[one ?? -1])!,
  };
  const study = cachedTunedStudy(shown, hertz ?? inBand, progress);
  return {
    overview: overviewOf(study, input.selection ?? leastIsolated, source),
    heatmap: source.array.whyNoCorrelation
      ? undefined
      : packHeatmap(heatmapOf(study, input.quantity, input.zoom ?? undefined, progress)),
    verdict: prompt,
  };
}

export function verdict({ design }: About, progress: Progress): Verdict {
  return verdictOf(cachedStudy(design, portion(progress, 0, 0.2)), portion(progress, 0.2, 1));
}

export const poses = ({ design }: About, progress: Progress): PosePlots =>
  posePlots(cachedStudy(design, portion(progress, 0, 0.1)), portion(progress, 0.1, 1));

export function drawing({ design, hertz }: Tuned, progress: Progress): DrawingScene {
  const source = cachedSource(design);
  return drawingSceneOf(source, source.array.metal && cachedTuning(design, hertz).array, progress);
}

export function adjust({ design, adjustment }: About & { adjustment: Adjustment }): {
  edits: Edit[];
  text: string;
} {
  const { source } = cachedReading(design);
  const edits = source ? adjustmentEdits(source, adjustment) : [];
  return { edits, text: applyEdits(design.text, edits) };
}

export function keyEdits({
  design,
  path,
  values,
}: About & { path: string[]; values: Record<string, unknown> }): Edit[] {
  return setKeys(cachedSource(design), path, values);
}

const ofShape = new Recent<{ value: unknown }>(4);

export function curve(
  { design, baseline, ...request }: About & Omit<CurveRequest, 'baseline'> & { baseline: DesignInput | null },
  progress: Progress,
): LinePlot {
  const source = cachedSource(design);
  // The same while only the size changes, as it does under its slider.
  const shape = JSON.stringify([
    { ...design, text: '' },
    { ...source.design, array: { ...source.design.array, radius: 0, spacing: 0, rowSpacing: 0 } },
    source.array.geometry?.shape.positions.flat().map((value) => Math.round(1e4 * value)),
  ]);
  const remember = <Value>(name: string, compute: () => Value): Value =>
    ofShape.get(name + shape, () => ({ value: compute() })).value as Value;
  return curvePlot(
    source,
    { ...request, remember, baseline: baseline ? cachedSource(baseline) : undefined },
    progress,
  );
}

type WithBaseline = About & { baseline?: DesignInput | null };

/** A baseline that cannot be read any more is left out, and the header says why. */
function comparisonsFor({ baseline: pinned }: WithBaseline): ComparedDesign[] {
  return asBaseline(pinned ? cachedReading(pinned).source : undefined);
}

export function pattern(input: Tuned & WithBaseline & PatternRequest, progress: Progress): PlotSet {
  const request = { ...input, comparisons: comparisonsFor(input) };
  return patternPlotSet(cachedTuning(input.design, input.hertz), request, progress);
}

export function cut(input: Tuned & WithBaseline & { ports: number[] }, progress: Progress): LinePlot {
  return pattern({ ...input, polarization: 'total', withoutMaps: true }, progress).plots.azimuth as LinePlot;
}

export function band(input: WithBaseline & BandRequest, progress: Progress): BandPlotSet {
  const source = cachedSource(input.design);
  const comparisons = bandComparisons(source, comparisonsFor(input).at(0)?.source);
  const ownShare = 1 / (1 + comparisons.length);
  const sweeps = sweepsOf(source, portion(progress, 0, ownShare));
  return bandPlotSet(source, sweeps, { ...input, comparisons }, portion(progress, ownShare, 1));
}

export function beam(input: Tuned & WithBaseline & BeamOptions, progress: Progress): BeamPlotSet {
  return beamPlotSet(cachedTuning(input.design, input.hertz), input, progress, comparisonsFor(input));
}

export const performance = (input: LinkInput, progress: Progress): PlotSet =>
  performanceView(...linkMetrics(input, progress));

const baselines = new Recent<Omit<Comparison, 'differences'>>(1);

export function baseline(
  { design, baseline: old }: About & { baseline: DesignInput },
  progress: Progress,
): Comparison {
  const figures = baselines.get(keyOf(old), () => {
    const study = cachedStudy(old, progress);
    if (study.poses) {
      const { worst, overThreshold } = verdictOf(study, progress);
      return { worst: worst?.magnitude ?? 0, overThreshold };
    }
    const { groups, overThreshold } = overBand(study, progress).ranking;
    return { worst: groups.at(0)?.magnitude ?? 0, overThreshold };
  });
  return { ...figures, differences: differences(cachedSource(old).written, cachedSource(design).written) };
}
