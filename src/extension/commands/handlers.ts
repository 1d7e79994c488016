import * as vscode from 'vscode';
import { isDesign, visibleDesign } from '../documents';
import type { PreviewManager } from '../preview/manager';
import type { Services } from '../services';

export interface Parts extends Services {
  previews: PreviewManager;
}

export type Handler = (...args: never[]) => unknown;

function designInTabs(): vscode.Uri | undefined {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof vscode.TabInputText ? [input.uri] : []))
    .findLast(isDesign);
}

/** The active design, or else one that is in sight, in a preview or in a tab. With none, the user starts one. */
async function designAtHand(previews: PreviewManager): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document;
  const scratch = active?.isUntitled && active.getText().includes('{') ? active.uri : undefined;
  const found =
    previews.activeDesign ?? scratch ?? visibleDesign() ?? previews.current?.uri ?? designInTabs();
  if (found) return found;
  await vscode.commands.executeCommand('arrayCorrelation.newArray');
  return previews.current?.uri;
}

/** For the design in the argument, or else the one at hand. */
export function onDesign<Options>(
  { previews }: Parts,
  action: (uri: vscode.Uri, options?: Options) => unknown,
): Handler {
  return async (given?: unknown, options?: Options) => {
    const isFile = given instanceof vscode.Uri && given.scheme !== 'webview-panel';
    const uri = isFile ? given : await designAtHand(previews);
    // Menus pass their own context second: a selection, or an editor group.
    const isMenuContext = Array.isArray(options) || (options instanceof Object && 'groupId' in options);
    return uri && action(uri, isMenuContext ? undefined : options);
  };
}
