import type { Pair } from '../../core/model/elements';
import { DEFAULT_WORK_LIMIT } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import { networkPlotSet, type NetworkPlotSet } from '../../views/band/bandPlotSet';
import { exportFigureOf, networkExportFigure, type FigureRequest } from '../../views/exportFigures';
import type { LinePlot } from '../../views/linePlot';
import { exportFigureSvg, type ExportFigure } from '../../views/svg/figureSvg';
import { PRINT_TARGET } from '../../writers/report/printTarget';
import { cachedSource, cachedStudy, networkIn, type DesignInput, type FileSet } from './cache';
import { linkMetrics, type LinkInput } from './linkMetrics';

interface FigureInput {
  design: DesignInput;
  baseline: DesignInput | null;
  fileName: string;
  request: Omit<FigureRequest, 'baseline' | 'metrics'>;
  link?: LinkInput;
}

function exportFigureFor(
  { design, baseline, fileName, request, link }: FigureInput,
  progress: Progress,
): ExportFigure {
  const study = cachedStudy(design, portion(progress, 0, 0.2));
  const rest = portion(progress, 0.2, 1);
  const compared = baseline ? cachedSource(baseline) : undefined;
  return exportFigureOf(
    study,
    fileName,
    { ...request, baseline: compared, metrics: link && linkMetrics(link, rest) },
    rest,
  );
}

export const figureSvg = (input: FigureInput, progress: Progress): string =>
  exportFigureSvg(exportFigureFor(input, progress), PRINT_TARGET);

/** For a figure of curves. */
export const figurePlot = (input: FigureInput, progress: Progress): LinePlot =>
  exportFigureFor(input, progress).figures[0] as LinePlot;

export function paperSvg(plot: LinePlot): string {
  const conditions = 'Elements 1 and 4 of a ring of eight, with the source on the horizon';
  return exportFigureSvg({ name: 'After Zhou et al.', conditions, figures: [plot], notes: [] }, PRINT_TARGET);
}

interface NetworkInput {
  files: FileSet;
  pair?: Pair;
}

export const checkNetwork = (files: FileSet): void => void networkIn(files);

export const network = ({ files, pair }: NetworkInput, progress: Progress): NetworkPlotSet =>
  networkPlotSet(networkIn(files), pair, { workLimit: DEFAULT_WORK_LIMIT }, progress);

export function networkSvg(
  { files, pair, part }: NetworkInput & { part?: string },
  progress: Progress,
): string {
  return exportFigureSvg(
    networkExportFigure(
      networkIn(files),
      Object.keys(files)[0],
      { selection: pair, part, workLimit: DEFAULT_WORK_LIMIT },
      progress,
    ),
    PRINT_TARGET,
  );
}
