import { whyNotOver, type FileBand } from '../../answers/fileBand';
import { DEFAULT_WORK_LIMIT } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import type { NetworkState } from '../../protocol';
import { networkPlotSet, type NetworkPlotSet } from '../../views/band/bandPlotSet';
import { exportFigureOf, networkExportFigure, type FigureRequest } from '../../views/exportFigures';
import type { LinePlot } from '../../views/linePlot';
import { smithCurves, type SmithPlot } from '../../views/smithPlot';
import { figureFileOf, type FigureFile } from '../../views/svg/figureFile';
import type { FigureStyle } from '../../views/svg/figureStyle';
import type { ExportFigure } from '../../views/svg/figureSvg';
import { PRINT_TARGET } from '../../writers/report/printTarget';
import { cachedSource, cachedStudy, networkIn, type DesignInput, type FileSet } from './cache';
import { linkMetrics, type LinkInput } from './linkMetrics';

interface Styled {
  style: FigureStyle;
}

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

export const figureSvg = (input: FigureInput & Styled, progress: Progress): FigureFile =>
  figureFileOf(exportFigureFor(input, progress), PRINT_TARGET, input.style);

function curvesOf({ figures }: ExportFigure): LinePlot {
  const plot = figures[0] as LinePlot | SmithPlot;
  return plot.kind === 'smith' ? smithCurves(plot) : plot;
}

/** For a figure of curves. */
export const figurePlot = (input: FigureInput, progress: Progress): LinePlot =>
  curvesOf(exportFigureFor(input, progress));

export function paperSvg({ plot, style }: { plot: LinePlot } & Styled): FigureFile {
  const conditions = 'Elements 1 and 4 of a ring of eight, with the source on the horizon';
  return figureFileOf(
    { name: 'After Zhou et al.', conditions, figures: [plot], notes: [] },
    PRINT_TARGET,
    style,
  );
}

interface NetworkInput extends Omit<NetworkState, 'uri'> {
  files: FileSet;
  part?: string;
}

const LIMIT = { workLimit: DEFAULT_WORK_LIMIT };

export const checkNetwork = (files: FileSet): void => void networkIn(files);

/** The file may have changed since its band was chosen. The matched one then stands in. */
function usableBand({ files, band = 'matched' }: NetworkInput): { band: FileBand; problem?: string } {
  const problem = whyNotOver(networkIn(files).frequencies, band);
  return { band: problem ? 'matched' : band, problem };
}

export function network(input: NetworkInput, progress: Progress): NetworkPlotSet {
  const { band, problem } = usableBand(input);
  const plotSet = networkPlotSet(networkIn(input.files), input.pair, LIMIT, progress, band);
  return problem ? { ...plotSet, remarks: [problem, ...plotSet.remarks] } : plotSet;
}

function networkFigureFor(input: NetworkInput, progress: Progress): ExportFigure {
  const { files, pair: selection, part, bandView } = input;
  const request = { kind: 'band', selection, part, bandView, fileBand: usableBand(input).band } as const;
  return networkExportFigure(networkIn(files), Object.keys(files)[0], { ...request, ...LIMIT }, progress);
}

export const networkSvg = (input: NetworkInput & Styled, progress: Progress): FigureFile =>
  figureFileOf(networkFigureFor(input, progress), PRINT_TARGET, input.style);

export const networkPlot = (input: NetworkInput, progress: Progress): LinePlot =>
  curvesOf(networkFigureFor(input, progress));
