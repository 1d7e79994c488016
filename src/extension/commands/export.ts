import type * as vscode from 'vscode';
import { DEFAULT_OPTIONS } from '../../protocol';
import type { FigureKind } from '../../views/exportFigures';
import { farFieldPaths, isPerPort, type FarFieldFormat } from '../../writers/farFieldFormats';
import type { MatrixFormat } from '../../writers/matrixFormats';
import { currentText, fileNameOf } from '../documents';
import type { PreviewManager } from '../preview/manager';
import { inShownPose, performanceInput } from '../preview/viewInputs';
import type { Services } from '../services';
import { settingsFor } from '../settings';
import type { JobInput } from '../worker/engine';
import type { RunOptions } from '../worker/lane';
import { chooseFormat, chooseSubject, isPicture, namedExport, type NamedExport } from './exportChoices';
import { ALL_SUBJECTS, figureSubject, isFigure, subjectsFor } from './exportSubjects';
import { pictureOf, saveContent, type SavedContent } from './save';

export interface ExportRequest extends NamedExport {
  target?: vscode.Uri;
  /** From a plot's own button: only the format is left to choose. */
  kind?: FigureKind;
  part?: string;
}

export async function exportDesign(
  { engine, designs, previews }: Services & { previews: PreviewManager },
  uri: vscode.Uri,
  { target, kind, part, ...named }: ExportRequest = {},
): Promise<void> {
  const own = kind && figureSubject(kind, part);
  const given = named.what ? namedExport(own ? [own] : ALL_SUBJECTS, named) : undefined;
  const design = await designs.input(uri, await currentText(uri));
  const fileName = fileNameOf(uri);
  // Plots are exported as the preview shows them.
  const preview = previews.previewOf(uri);
  const chosen = preview?.state.options ?? DEFAULT_OPTIONS;
  const baseline = (await preview?.baseline()) ?? null;
  const picture = await engine.run('picture', {
    design,
    ...chosen,
    last: preview?.updater.lastVerdict,
  });
  if ('error' in picture)
    throw new Error(`Nothing was exported. Line ${picture.error.line}: ${picture.error.message}`);

  const { overview } = picture;
  const subject = given ? undefined : (own ?? (await chooseSubject(subjectsFor(overview))));
  const choice = given ?? (subject && (await chooseFormat(subject)));
  if (!choice) return;
  const { stem, format, style } = choice;
  // The one cut on the Overview tab takes no notice of the Pattern tab's choices.
  const pattern = part && chosen.tab === 'array' ? ({ polarization: 'total' } as const) : chosen.pattern;
  const options = { ...chosen, pattern, hertz: overview.hertz, selection: overview.selected?.pair ?? null };

  async function figure(): Promise<JobInput<'figureSvg'>> {
    const isOfLink = stem === 'eigenvalues' || stem === 'outage';
    const shown = stem === 'poses' ? design : inShownPose(design, overview);
    const compared = baseline && inShownPose(baseline, overview);
    const link = isOfLink
      ? await performanceInput(designs, shown, { options, baseline: compared })
      : undefined;
    const request = { ...options, kind: stem as FigureKind, part, colourMap: settingsFor(uri).colourMap };
    return { design: shown, baseline: compared, fileName, request, link, style };
  }

  async function content(run: RunOptions): Promise<SavedContent> {
    if (isPicture(format))
      return pictureOf(
        await engine.run('figureSvg', await figure(), run),
        format,
        () => previews.open(uri).page,
      );
    if (stem === 'band' && !part) return { kind: 'band' };
    if (isFigure(stem)) return { kind: 'plot', plot: await engine.run('figurePlot', await figure(), run) };
    if (stem === 'pairs') return { kind: 'pairs' };
    if (stem === 'report') return { kind: 'report', fileName };
    if (stem === 'structure') return { kind: 'structure', fileName };
    if (stem === 'patterns') return { kind: 'patterns', format: format as FarFieldFormat };
    if (stem === 'network') return { kind: 'touchstone', fileName };
    return {
      kind: 'matrix',
      sqrt: stem.endsWith('sqrt'),
      covariance: stem.startsWith('covariance'),
      format: format as MatrixFormat,
    };
  }

  const ending = stem === 'network' ? `.s${overview.ports}p` : `-${stem}${part ? `-${part}` : ''}.${format}`;
  const name = fileName.replace(/(\.array)?\.json$/i, '') + ending;
  const standsFor =
    stem === 'patterns' && isPerPort(format)
      ? (path: string): string[] => farFieldPaths(path, format as FarFieldFormat, overview.ports)
      : undefined;
  await saveContent(engine, { name, input: uri, design, target, standsFor }, content);
}
