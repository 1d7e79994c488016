import * as vscode from 'vscode';
import { DEFAULT_THRESHOLD } from '../text/limits';
import type { ColourMap } from '../views/colourMaps';

const SECTION = 'arrayCorrelation';

export interface Settings {
  defaultThreshold: number;
  severity: vscode.DiagnosticSeverity;
  colourMap: ColourMap;
}

const SEVERITIES: Record<string, vscode.DiagnosticSeverity | undefined> = {
  error: vscode.DiagnosticSeverity.Error,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function settingsFor(uri: vscode.Uri): Settings {
  const section = vscode.workspace.getConfiguration(SECTION, uri);
  const threshold = section.get('threshold');
  return {
    defaultThreshold:
      typeof threshold === 'number' && threshold >= 0 && threshold <= 1 ? threshold : DEFAULT_THRESHOLD,
    severity: SEVERITIES[section.get('severity', '')] ?? vscode.DiagnosticSeverity.Warning,
    colourMap: section.get('colorMap', 'viridis'),
  };
}

export function onDidChangeSettings(listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration(
    (event) => event.affectsConfiguration(SECTION) && listener(),
  );
}
