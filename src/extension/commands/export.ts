import * as vscode from 'vscode';
import type { MatrixFormat } from '../../writers/matrixFormats';
import { DEFAULT_OPTIONS, type Printable } from '../../protocol';
import { currentText, fileNameOf } from '../documents';
import type { PreviewManager } from '../preview/manager';
import { curveInput, performanceInput } from '../preview/viewInputs';
import type { Services } from '../services';
import { settingsFor } from '../settings';
import type { Content } from '../worker/exportJobs';
import type { JobOutput } from '../worker/engine';
import type { RunOptions } from '../worker/lane';
import { saveContent } from './save';

const MATRIX_FORMATS: Record<MatrixFormat, string> = {
  npy: 'NumPy',
  mat: 'MATLAB',
  csv: 'CSV',
  json: 'JSON',
};

/** Keyed by the end of the suggested file name. */
const CHOICES: Record<string, Record<string, string>> = {
  Report: { 'report.html': 'Report, one HTML page' },
  'Correlation matrix': matrixChoices('matrix', 'Matrix'),
  'For simulators': {
    ...matrixChoices('covariance', "Covariance, with the branches' powers,"),
    ...matrixChoices('covariance-sqrt', 'Square root of the covariance'),
    ...matrixChoices('sqrt', 'Square root of the correlation'),
  },
  Tables: { 'curve.csv': 'Curves as CSV', 'pairs.csv': 'All pairs as CSV' },
  'Pictures, on white': {
    'heatmap.png': 'Heatmap as PNG',
    'curve.png': 'Curves as PNG',
    'array.png': 'Drawing as PNG',
    'eigenvalues.png': 'Eigenvalues as PNG',
    'outage.png': 'Outage curves as PNG',
  },
};

function matrixChoices(stem: string, title: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(MATRIX_FORMATS).map(([format, name]) => [`${stem}.${format}`, `${title} as ${name}`]),
  );
}

async function chooseExport(): Promise<string | undefined> {
  const items = Object.entries(CHOICES).flatMap(([section, choices]) => [
    { label: section, kind: vscode.QuickPickItemKind.Separator, what: '' },
    ...Object.entries(choices).map(([what, label]) => ({
      label,
      description: `.${what.split('.')[1]}`,
      what,
    })),
  ]);
  return (await vscode.window.showQuickPick(items, { title: 'Export', matchOnDescription: true }))?.what;
}

export async function exportDesign(
  { engine, designs, previews }: Services & { previews: PreviewManager },
  uri: vscode.Uri,
  request: { what?: string; target?: vscode.Uri } = {},
): Promise<void> {
  const what = request.what ?? (await chooseExport());
  if (!what) return;
  if (!Object.values(CHOICES).some((choices) => what in choices))
    throw new Error(`"${what}" is not a kind of export.`);
  const [stem, format] = what.split('.');
  const design = await designs.input(uri, await currentText(uri));
  // Plots are exported as the preview shows them.
  const preview = previews.previewOf(uri);
  const state = {
    options: preview?.state.options ?? DEFAULT_OPTIONS,
    baseline: (await preview?.baseline()) ?? null,
  };

  const picture = await engine.run('picture', { design, ...state.options });
  if ('error' in picture)
    throw new Error(`Nothing was exported. Line ${picture.error.line}: ${picture.error.message}`);
  const { overview, heatmap } = picture;
  const curve = (run: RunOptions): Promise<JobOutput<'curve'>> =>
    engine.run('curve', curveInput(design, state, overview), run);

  async function printable(run: RunOptions): Promise<Printable> {
    if (stem === 'heatmap')
      return { kind: 'heatmap', heatmap, overview, colourMap: settingsFor(uri).colourMap };
    if (stem === 'curve') return { kind: 'line', plot: await curve(run) };
    if (stem === 'array') {
      const scene = await engine.run('drawing', { design }, run);
      return { kind: 'drawing', scene, projection: state.options.projection ?? scene.bestProjection };
    }
    const view = await engine.run('performance', await performanceInput(designs, design, state), run);
    return { kind: 'line', plot: stem === 'outage' ? view.outage : view.eigenvalues };
  }

  async function content(run: RunOptions): Promise<Content> {
    if (format === 'png')
      return { kind: 'bytes', bytes: await previews.open(uri).page.print(await printable(run)) };
    if (stem === 'curve') return { kind: 'plot', plot: await curve(run) };
    if (stem === 'pairs') return { kind: 'pairs' };
    if (stem === 'report') return { kind: 'report', fileName: fileNameOf(uri) };
    return {
      kind: 'matrix',
      sqrt: stem.endsWith('sqrt'),
      covariance: stem.startsWith('covariance'),
      format: format as MatrixFormat,
    };
  }

  const name = `${fileNameOf(uri).replace(/(\.array)?\.json$/i, '')}-${what}`;
  await saveContent(engine, { name, input: uri, design, target: request.target }, content);
}
