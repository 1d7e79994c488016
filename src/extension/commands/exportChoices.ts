import * as vscode from 'vscode';
import type { FigureKind } from '../../views/exportFigures';
import type { MatrixFormat } from '../../writers/matrixFormats';

/** In sections, and keyed by the end of the suggested file name. */
export type Choices = Record<string, Record<string, string>>;

const MATRIX_FORMATS: Record<MatrixFormat, string> = {
  npy: 'NumPy',
  mat: 'MATLAB',
  csv: 'CSV',
  json: 'JSON',
};

const FIGURES: Record<FigureKind, string> = {
  heatmap: 'Heatmap',
  curve: 'Curves',
  array: 'Drawing',
  feed: 'Schematic of the feed',
  pattern: 'Patterns',
  band: 'Band plots',
  smith: 'Smith chart',
  beam: 'Beam',
  poses: 'Poses',
  eigenvalues: 'Eigenvalues',
  outage: 'Outage curves',
};

function matrixChoices(stem: string, title: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(MATRIX_FORMATS).map(([format, name]) => [`${stem}.${format}`, `${title} as ${name}`]),
  );
}

const formatsOf = (kind: string, title: string, formats: string[]): [string, string][] =>
  formats.map((format) => [`${kind}.${format}`, `${title} as ${format.toUpperCase()}`]);

export const CHOICES: Choices = {
  Report: { 'report.html': 'Report, one HTML page' },
  'Figures, on white': Object.fromEntries(
    Object.entries(FIGURES).flatMap(([kind, title]) => formatsOf(kind, title, ['svg', 'png'])),
  ),
  Tables: {
    'curve.csv': 'Curves as CSV',
    'pairs.csv': 'All pairs as CSV',
    'band.csv': 'Every figure over the band as CSV',
    'network.snp': 'S-parameters as Touchstone',
  },
  'Correlation matrix': matrixChoices('matrix', 'Matrix'),
  'For simulators': {
    ...matrixChoices('covariance', "Covariance, with the branches' powers,"),
    ...matrixChoices('covariance-sqrt', 'Square root of the covariance'),
    ...matrixChoices('sqrt', 'Square root of the correlation'),
    'patterns.npy': "The ports' far fields as NumPy",
    'patterns.mat': "The ports' far fields as MATLAB",
    'patterns.ffs': "Each port's far field as a CST source",
    'patterns.csv': "Each port's far field as CSV",
    'structure.nec': 'The metal of solved antennas as a NEC-2 deck',
  },
};

const WITHOUT_CURVES = ['heatmap', 'array', 'feed', 'pattern', 'beam', 'map', 'partner', 'bearings'];

/** For one figure, or one part of it. */
export function choicesFor(kind: FigureKind, part?: string): Choices {
  const formats = ['svg', 'png', ...(WITHOUT_CURVES.includes(part ?? kind) ? [] : ['csv'])];
  return { '': Object.fromEntries(formatsOf(kind, part ? 'This plot' : FIGURES[kind], formats)) };
}

/** The one that was named, or else the one that the user picks. */
export async function chooseExport(choices: Choices, named: string | undefined): Promise<string | undefined> {
  if (named && !Object.values(choices).some((section) => Object.hasOwn(section, named)))
    throw new Error(`"${named}" is not a kind of export.`);
  if (named) return named;
  const items = Object.entries(choices).flatMap(([section, kinds]) => [
    { label: section, kind: vscode.QuickPickItemKind.Separator, what: '' },
    ...Object.entries(kinds).map(([what, label]) => ({ label, description: `.${what.split('.')[1]}`, what })),
  ]);
  return (await vscode.window.showQuickPick(items, { title: 'Export', matchOnDescription: true }))?.what;
}
