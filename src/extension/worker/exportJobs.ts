import { BAND_POINTS, bandOf, networkBandOf } from '../../answers/band';
import { planFarFieldExport, resolvingStep } from '../../answers/farFields';
import { matrixExportOf } from '../../answers/matrix';
import { DEFAULT_WORK_LIMIT } from '../../core/numerics/plan';
import type { Progress } from '../../core/numerics/progress';
import { studyOf, type Study } from '../../document/study';
import { refuseToReplace, writeAtomically, type Chunks } from '../../node/writeFile';
import type { LinePlot } from '../../views/linePlot';
import { bandCsv } from '../../writers/bandTables';
import { pairsCsv, plotCsv } from '../../writers/csv';
import { farFieldChunks, farFieldPaths, type FarFieldFormat } from '../../writers/farFieldFormats';
import { MATRIX_FORMATS, type MatrixFormat } from '../../writers/matrixFormats';
import { necDeck } from '../../writers/necDeck';
import { reportHtml } from '../../writers/report/report';
import { touchstoneLines } from '../../writers/touchstone';
import { cachedSource, networkIn, type DesignInput, type FileSet } from './cache';

export type Content =
  | { kind: 'matrix'; sqrt: boolean; covariance: boolean; format: MatrixFormat }
  | { kind: 'pairs' }
  /** Of the design, or else of the Touchstone file in `files`. */
  | { kind: 'band'; files?: FileSet }
  | { kind: 'touchstone'; fileName: string }
  | { kind: 'patterns'; format: FarFieldFormat }
  | { kind: 'structure'; fileName: string }
  | { kind: 'report'; fileName: string }
  | { kind: 'plot'; plot: LinePlot }
  | { kind: 'bytes'; bytes: Uint8Array | string };

/** Returns what the user should know about the file. */
export function write(
  {
    path,
    inputs,
    content,
    design,
  }: { path: string; inputs: string[]; content: Content; design?: DesignInput },
  progress: Progress,
): string[] {
  if (content.kind === 'patterns') return writePatterns(path, inputs, content.format, design!, progress);
  refuseToReplace(path, inputs);
  writeAtomically(path, chunksOf(content, design, progress), () => progress(0));
  return [];
}

function writePatterns(
  path: string,
  inputs: string[],
  format: FarFieldFormat,
  design: DesignInput,
  progress: Progress,
): string[] {
  const source = cachedSource(design);
  const paths = farFieldPaths(path, format, source.labels.length);
  for (const one of paths) refuseToReplace(one, inputs);
  const data = planFarFieldExport(source, resolvingStep(source)).run(progress);
  paths.forEach((one, index) => writeAtomically(one, farFieldChunks(data, format, index), () => progress(0)));
  return data.notes;
}

function chunksOf(
  content: Exclude<Content, { kind: 'patterns' }>,
  design: DesignInput | undefined,
  progress: Progress,
): Chunks {
  const study = (): Study => studyOf(cachedSource(design!), design!.defaultThreshold, progress);
  switch (content.kind) {
    case 'matrix':
      return MATRIX_FORMATS[content.format](matrixExportOf(study(), content, progress));
    case 'pairs':
      return pairsCsv(study());
    case 'band':
      return bandCsv(
        content.files
          ? networkBandOf(networkIn(content.files), { workLimit: DEFAULT_WORK_LIMIT }, progress)
          : bandOf(cachedSource(design!), BAND_POINTS.usual, progress),
      );
    case 'touchstone': {
      const source = cachedSource(design!);

      return touchstoneLines(
        bandOf(source, BAND_POINTS.usual, progress),
        source.design.name ?? content.fileName,
      );
    }
    case 'structure': {
      const source = cachedSource(design!);
      return necDeck(source, source.design.name ?? content.fileName);
    }
    case 'report':
      return [reportHtml(study(), content.fileName, progress)];
    case 'plot':
      return plotCsv(content.plot);
    case 'bytes':
      return [content.bytes];
  }
}
