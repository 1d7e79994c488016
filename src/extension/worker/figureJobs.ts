import type { Pair } from '../../core/model/model';
import { portion, type Progress } from '../../core/numerics/progress';
import { networkSheet, type NetworkSheet } from '../../views/band/bandSheet';
import type { LinePlot } from '../../views/linePlot';
import { networkPlate, plateOf, type PlateRequest } from '../../views/plates';
import { plateSvg, type Plate } from '../../views/svg/figureSvg';
import { PAPER } from '../../writers/report/paper';
import { cachedSource, cachedStudy, networkIn, type DesignInput, type FileSet } from './cache';
import { linkMetrics, type LinkInput } from './linkMetrics';

interface FigureInput {
  design: DesignInput;
  baseline: DesignInput | null;
  fileName: string;
  request: Omit<PlateRequest, 'baseline' | 'metrics'>;
  link?: LinkInput;
}

function plateFor({ design, baseline, fileName, request, link }: FigureInput, progress: Progress): Plate {
  const study = cachedStudy(design, portion(progress, 0, 0.2));
  const rest = portion(progress, 0.2, 1);
  const compared = baseline ? cachedSource(baseline) : undefined;
  return plateOf(
    study,
    fileName,
    { ...request, baseline: compared, metrics: link && linkMetrics(link, rest) },
    rest,
  );
}

export const figureSvg = (input: FigureInput, progress: Progress): string =>
  plateSvg(plateFor(input, progress), PAPER);

/** For a figure of curves. */
export const figurePlot = (input: FigureInput, progress: Progress): LinePlot =>
  plateFor(input, progress).figures[0] as LinePlot;

export function paperSvg(plot: LinePlot): string {
  const conditions = 'Elements 1 and 4 of a ring of eight, with the source on the horizon';
  return plateSvg({ name: 'After Zhou et al.', conditions, figures: [plot], notes: [] }, PAPER);
}

interface NetworkInput {
  files: FileSet;
  pair?: Pair;
}

export const checkNetwork = (files: FileSet): void => void networkIn(files);

export const network = ({ files, pair }: NetworkInput, progress: Progress): NetworkSheet =>
  networkSheet(networkIn(files), pair, progress);

export function networkSvg(
  { files, pair, part }: NetworkInput & { part?: string },
  progress: Progress,
): string {
  return plateSvg(
    networkPlate(networkIn(files), Object.keys(files)[0], { selection: pair, part }, progress),
    PAPER,
  );
}
