import * as vscode from 'vscode';
import { showFailure } from '../notify';
import { checkWorkspace } from './checkWorkspace';
import { newDesignFromFiles } from './fromFiles';
import { onDesign, type Handler } from './handlers';
import { importPositions } from './import';
import { findSmallestSize, optimizeLayout, tryRemedies } from './mend';
import { newArray } from './newArray';
import { previewCommands } from './previewCommands';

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
    findSmallestSize: onDesign(parts, (uri, options?: Parameters<typeof findSmallestSize>[2]) =>
      findSmallestSize(parts, uri, options),
    ),
    tryRemedies: onDesign(parts, (uri, options?: Parameters<typeof tryRemedies>[2]) =>
      tryRemedies(parts, uri, options),
    ),
    optimizeLayout: onDesign(parts, (uri, options?: Parameters<typeof optimizeLayout>[2]) =>
      optimizeLayout(parts, uri, options),
    ),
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
