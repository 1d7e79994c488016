import type * as vscode from 'vscode';
import type { Designs } from './files/designs';
import type { Verdicts } from './language/verdicts';
import type { Engine } from './worker/engine';

/** What the extension's parts share. */
export interface Services {
  engine: Engine;
  designs: Designs;
  verdicts: Verdicts;
  extensionUri: vscode.Uri;
}
