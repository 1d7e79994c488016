import * as vscode from 'vscode';
import { Cancelled, type RunOptions } from './worker/lane';

/** A notification turns [text](command:…) into a link, and messages can hold users' names. */
export const withoutLinks = (text: string): string => text.replaceAll('](', ']\u200b(');

export function inform(message: string, ...buttons: string[]): Thenable<string | undefined> {
  return vscode.window.showInformationMessage(withoutLinks(message), ...buttons);
}

export function showFailure(error: unknown): void {
  if (error instanceof Cancelled) return;
  void vscode.window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)));
}

function signalOf(token: vscode.CancellationToken): AbortSignal {
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}

/** Runs work under a notification with a progress bar and a Cancel button. */
export function withNotice<T>(
  title: string,
  work: (options: Required<Omit<RunOptions, 'onInterim'>>) => Promise<T>,
): Thenable<T> {
  const location = vscode.ProgressLocation.Notification;
  return vscode.window.withProgress({ location, title, cancellable: true }, (bar, token) => {
    let shown = 0;

    const onProgress = (fraction: number): void => {
      bar.report({ increment: 100 * Math.max(0, fraction - shown) });
      shown = Math.max(shown, fraction);
    };
    return work({ signal: signalOf(token), onProgress });
  });
}
