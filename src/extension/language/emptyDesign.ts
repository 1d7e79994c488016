import * as vscode from 'vscode';
import { DESIGN_SELECTOR } from '../documents';

const STARTS: vscode.Command[] = [
  { title: 'Start from a template…', command: 'arrayCorrelation.newArray' },
  { title: 'Import positions…', command: 'arrayCorrelation.importPositions' },
  { title: "Start from a solver's files…", command: 'arrayCorrelation.newDesignFromFiles' },
];

const startsFor = (document: vscode.TextDocument): vscode.Command[] =>
  /\S/.test(document.getText()) ? [] : STARTS;

/** An empty design offers ways to begin, above its first line and as quick fixes. */
export function registerEmptyDesign(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerCodeLensProvider(DESIGN_SELECTOR, {
      provideCodeLenses: (document) =>
        startsFor(document).map((command) => new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), command)),
    }),
    vscode.languages.registerCodeActionsProvider(DESIGN_SELECTOR, {
      provideCodeActions: (document) =>
        startsFor(document).map((command) =>
          Object.assign(new vscode.CodeAction(command.title, vscode.CodeActionKind.QuickFix), { command }),
        ),
    }),
  );
}
