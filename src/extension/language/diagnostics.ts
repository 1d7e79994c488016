import * as vscode from 'vscode';
import { editorsOf } from '../documents';
import { settingsFor } from '../settings';
import type { PlaceRange, RangedFinding } from '../worker/languageJobs';
import type { Verdicts } from './verdicts';

export const DIAGNOSTIC_SOURCE = 'Antenna Array';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

export function toRange([start, end]: PlaceRange): vscode.Range {
  return new vscode.Range(start.line - 1, start.column - 1, end.line - 1, end.column - 1);
}

export function registerDiagnostics(verdicts: Verdicts): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('arrayCorrelation');
  // A pair is one entry in the Problems view, but both of its elements are underlined.
  const partnerMark = vscode.window.createTextEditorDecorationType({
    textDecoration: 'underline wavy var(--vscode-editorWarning-foreground) 1px',
  });

  /** VS Code's JSON support reports bad syntax too, and one mistake should be listed once. */
  function unreported(uri: vscode.Uri): RangedFinding[] {
    const findings = verdicts.get(uri)?.findings ?? [];
    const isEchoed = ({ code }: RangedFinding): boolean => code === 'syntax' || code === 'duplicate-key';
    const jsonHasSpoken =
      findings.some(isEchoed) &&
      vscode.languages.getDiagnostics(uri).some(({ source }) => /^jsonc?$/.test(source ?? ''));
    return jsonHasSpoken ? findings.filter((finding) => !isEchoed(finding)) : findings;
  }

  function markPartners(uri: vscode.Uri): void {
    const pairs = (verdicts.get(uri)?.findings ?? []).filter(({ code }) => code === 'high-correlation');
    const underlined = new Set(pairs.map(({ range }) => JSON.stringify(range)));
    const partners = pairs
      .flatMap(({ related }) => related)
      .filter(({ range }) => !underlined.has(JSON.stringify(range)));
    for (const editor of editorsOf(uri))
      editor.setDecorations(
        partnerMark,
        partners.map(({ range }) => toRange(range)),
      );
  }

  function publish(uri: vscode.Uri): void {
    collection.set(uri, verdicts.get(uri) && unreported(uri).map((finding) => toDiagnostic(uri, finding)));
    markPartners(uri);
  }

  return vscode.Disposable.from(
    collection,
    partnerMark,
    verdicts.onDidChange(publish),
    vscode.window.onDidChangeVisibleTextEditors((editors) =>
      editors.forEach(({ document }) => markPartners(document.uri)),
    ),
    vscode.languages.onDidChangeDiagnostics(({ uris }) => {
      for (const uri of uris) {
        if (verdicts.get(uri) && unreported(uri).length !== (collection.get(uri)?.length ?? 0)) publish(uri);
      }
    }),
  );
}

function toDiagnostic(
  uri: vscode.Uri,
  { range, message, severity, code, related }: RangedFinding,
): vscode.Diagnostic {
  const level = code === 'high-correlation' ? settingsFor(uri).severity : SEVERITIES[severity];
  return Object.assign(new vscode.Diagnostic(toRange(range), message, level), {
    code,
    source: DIAGNOSTIC_SOURCE,
    relatedInformation: related.map(
      (other) =>
        new vscode.DiagnosticRelatedInformation(
          new vscode.Location(uri, toRange(other.range)),
          other.message,
        ),
    ),
  });
}
