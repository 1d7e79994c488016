import * as vscode from 'vscode';
import { visibleDesign } from '../documents';
import { inform } from '../notify';
import type { PreviewManager } from '../preview/manager';
import type { Services } from '../services';

export interface Parts extends Services {
  previews: PreviewManager;
}

export type Handler = (...args: never[]) => unknown;

/** The design in the argument, or else the active one, or else one that is in sight or in a preview. */
export function onDesign<Options>(
  { previews }: Parts,
  action: (uri: vscode.Uri, options?: Options) => unknown,
): Handler {
  return async (given?: unknown, options?: Options) => {
    const active = vscode.window.activeTextEditor?.document;
    const scratch = active?.isUntitled ? active.uri : undefined;
    const isFile = given instanceof vscode.Uri && given.scheme !== 'webview-panel';
    const uri = isFile ? given : (previews.activeDesign ?? scratch ?? visibleDesign() ?? previews.lastDesign);
    // Menus pass their own context second: a selection, or an editor group.
    const isMenuContext = Array.isArray(options) || (options instanceof Object && 'groupId' in options);
    if (uri) return action(uri, isMenuContext ? undefined : options);
    void inform('Open a *.array.json design first, or start a new one.', 'New Array').then(
      (choice) => choice && vscode.commands.executeCommand('arrayCorrelation.newArray'),
    );
    return undefined;
  };
}
