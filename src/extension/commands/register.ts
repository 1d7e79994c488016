import * as vscode from 'vscode';
import { visibleDesign } from '../documents';
import { inform, showFailure } from '../notify';
import type { FiguresPanel } from '../preview/figures';
import type { PreviewManager } from '../preview/manager';
import type { Services } from '../preview/preview';
import { checkWorkspace } from './checkWorkspace';
import { exportDesign } from './export';
import { importPositions } from './import';
import { findSmallestSize, optimizeLayout } from './mend';
import { newArray } from './newArray';

interface Parts extends Services {
  previews: PreviewManager;
  figures: FiguresPanel;
}

type Handler = (...args: never[]) => unknown;

export function registerCommands(parts: Parts): vscode.Disposable {
  const { engine, extensionUri, previews, figures, verdicts } = parts;

  /** The design in the argument, or else the active one, or else one that is in sight or in a preview. */
  function onDesign<Options>(action: (uri: vscode.Uri, options?: Options) => unknown): Handler {
    return async (given?: unknown, options?: Options) => {
      const active = vscode.window.activeTextEditor?.document;
      const scratch = active?.isUntitled ? active.uri : undefined;
      const isFile = given instanceof vscode.Uri && given.scheme !== 'webview-panel';
      const uri = isFile
        ? given
        : (previews.activeDesign ?? scratch ?? visibleDesign() ?? previews.lastDesign);
      // Menus pass their own context second: a selection, or an editor group.
      const isMenuContext = Array.isArray(options) || (options instanceof Object && 'groupId' in options);
      if (uri) return action(uri, isMenuContext ? undefined : options);
      void inform('Open a *.array.json design first, or start a new one.', 'New Array').then(
        (choice) => choice && vscode.commands.executeCommand('arrayCorrelation.newArray'),
      );
      return undefined;
    };
  }

  const handlers: Record<string, Handler> = {
    newArray: (template?: unknown) => newArray(previews, extensionUri, template),
    openPreview: onDesign((uri) => previews.open(uri)),
    plotCorrelation: onDesign((uri) => {
      const preview = previews.open(uri);
      preview.changeOptions({ curve: { axis: 'size', target: 'pair', overlay: true } });
      preview.page.postWhenReady({ type: 'focus', target: 'curve' });
    }),
    showPerformance: onDesign((uri) => {
      const preview = previews.open(uri);
      preview.changeOptions({ tab: 'performance' });
      preview.page.postWhenReady({ type: 'focus', target: 'tabs' });
    }),
    reproducePaperFigures: () => figures.open(),
    checkWorkspace: () => checkWorkspace(verdicts),
    findSmallestSize: onDesign((uri, options?: Parameters<typeof findSmallestSize>[2]) =>
      findSmallestSize(engine, uri, options),
    ),
    optimizeLayout: onDesign((uri, options?: Parameters<typeof optimizeLayout>[2]) =>
      optimizeLayout(parts, uri, options),
    ),
    importPositions: (source?: unknown, options?: unknown) => importPositions(parts, source, options),
    export: onDesign((uri, request?: Parameters<typeof exportDesign>[2]) =>
      exportDesign(parts, uri, request),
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
