import * as vscode from 'vscode';
import { failureCodeOf } from '../../document/codes';
import { showFailure, withoutLinks } from '../notify';
import { findSmallestSize, matchPorts, optimizeLayout, tryRemedies } from './advice';
import { checkWorkspace } from './checkWorkspace';
import { newDesignFromFiles } from './fromFiles';
import { onDesign, type Handler, type Parts } from './handlers';
import { importPositions } from './import';
import { newArray } from './newArray';
import { previewCommands } from './previewCommands';
import { setBand, setLimit } from './requirements';

/** A search that is refused for its length can be run again without the limit. */
function search<Options>(
  parts: Parts,
  run: (parts: Parts, uri: vscode.Uri, options?: Options) => Promise<void>,
): Handler {
  return onDesign(parts, async (uri, options?: Options) => {
    try {
      await run(parts, uri, options);
    } catch (error) {
      if (!(error instanceof Error && failureCodeOf(error) === 'too-much-work')) throw error;
      if (!(await vscode.window.showErrorMessage(withoutLinks(error.message), 'Compute Anyway'))) return;
      parts.designs.allowLongWork(uri);
      await run(parts, uri, options);
    }
  });
}

export function registerCommands(parts: Parameters<typeof previewCommands>[0]): vscode.Disposable {
  const { designs, extensionUri, previews, verdicts } = parts;
  const handlers: Record<string, Handler> = {
    ...previewCommands(parts),
    newArray: (template?: unknown) => newArray(previews, extensionUri, template),
    newDesignFromFiles: (clicked?: unknown, selection?: unknown) =>
      newDesignFromFiles(parts, clicked, selection),
    importPositions: (source?: unknown, options?: unknown) => importPositions(parts, source, options),
    checkWorkspace: () => checkWorkspace(verdicts),
    allowLongWork: onDesign(parts, (uri) => designs.allowLongWork(uri)),
    setBand: onDesign(parts, (uri) => setBand(parts, uri)),
    setLimit: onDesign(parts, (uri) => setLimit(parts, uri)),
    findSmallestSize: search(parts, findSmallestSize),
    tryRemedies: search(parts, tryRemedies),
    matchPorts: search(parts, matchPorts),
    optimizeLayout: search(parts, optimizeLayout),
  };
  return vscode.Disposable.from(
    ...Object.entries(handlers).map(([name, handler]) =>
      vscode.commands.registerCommand(`arrayCorrelation.${name}`, async (...args: never[]) => {
        try {
          await handler(...args);
        } catch (error) {
          showFailure(error);
        }
      }),
    ),
  );
}
