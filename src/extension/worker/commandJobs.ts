import { matrixExportOf } from '../../answers/matrix';
import { describeOutcome, optimizeLayoutOf, presentRadius } from '../../answers/optimize';
import type { Progress } from '../../core/numerics/progress';
import { roundLike } from '../../document/edits/edit';
import { relayoutEdits } from '../../document/edits/layout';
import type { Edit } from '../../document/finding';
import type { CustomArray } from '../../document/model/sites';
import { toModel } from '../../document/model/toModel';
import { studyOf, type Study } from '../../document/study';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { MATRIX_FORMATS, type MatrixFormat } from '../../writers/matrixFormats';
import { plotCsv } from '../../writers/plotCsv';
import { pairsCsv } from '../../writers/pairsCsv';
import * as importer from '../../readers/positions';
import { reportHtml } from '../../writers/report/report';
import { refuseToReplace, writeAtomically, type Chunks } from '../../node/writeFile';
import type { OptimizeOptions } from '../../answers/types';
import type { Proposal } from '../../protocol';
import { sceneOf } from '../../views/drawing/scene';
import type { LinePlot } from '../../views/linePlot';
import { cachedSource, type DesignInput } from './cache';

/** The present radius and a quarter wavelength, in the design's unit. */
export function suggestConstraints({ text }: { text: string }): {
  maxRadius: number;
  minSpacing: number;
  unit: string;
} {
  const source = cachedSource(text);
  const inUnit = (wavelengths: number): number => {
    const length = wavelengths / wavelengthsPerUnit(source.design);
    return roundLike(length * (1 - 1e-9), length, 3, Math.ceil);
  };
  return {
    maxRadius: inUnit(presentRadius(source) || 1),
    minSpacing: inUnit(0.25),
    unit: unitSymbol(source.design),
  };
}

export function optimize(
  { text, options }: { text: string; options: OptimizeOptions },
  progress: Progress,
): { summary: string; change?: { proposal: Proposal; edits: Edit[] } } {
  const source = cachedSource(text);
  const result = optimizeLayoutOf(source, options, progress);
  const { design, before, after } = result;
  const summary = describeOutcome(result);
  if (!result.moved) return { summary };
  const proposal: Proposal = {
    before: { scene: sceneOf(source), worst: before },
    after: { scene: sceneOf({ design, model: toModel(design) }), worst: after },
    summary,
  };
  return { summary, change: { proposal, edits: relayoutEdits(source, design.array as CustomArray) } };
}

export function importPositions({
  table,
  options,
}: {
  table: Uint8Array | string;
  options: importer.ImportOptions;
}): importer.ImportResult | Pick<importer.ImportError, 'message' | 'question'> {
  try {
    return importer.importPositions(table, options);
  } catch (error) {
    if (error instanceof importer.ImportError) return { message: error.message, question: error.question };
    throw error;
  }
}

export type Content =
  | { kind: 'matrix'; sqrt: boolean; covariance: boolean; format: MatrixFormat; design: DesignInput }
  | { kind: 'pairs'; design: DesignInput }
  | { kind: 'report'; design: DesignInput; fileName: string }
  | { kind: 'plot'; plot: LinePlot }
  | { kind: 'bytes'; bytes: Uint8Array | string };

export function write(
  { path, inputs, content }: { path: string; inputs: string[]; content: Content },
  progress: Progress,
): void {
  refuseToReplace(path, inputs);
  writeAtomically(path, chunksOf(content, progress), () => progress(0));
}

function chunksOf(content: Content, progress: Progress): Chunks {
  const study = ({ text, defaultThreshold }: DesignInput): Study =>
    studyOf(cachedSource(text), defaultThreshold, progress);
  switch (content.kind) {
    case 'matrix':
      return MATRIX_FORMATS[content.format](matrixExportOf(study(content.design), content, progress));
    case 'pairs':
      return pairsCsv(study(content.design));
    case 'report':
      return [reportHtml(study(content.design), content.fileName, progress)];
    case 'plot':
      return plotCsv(content.plot);
    case 'bytes':
      return [content.bytes];
  }
}
