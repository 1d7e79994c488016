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
  work: (options: Required<Omit<RunOptions, 'onInterim'>>, show: (message: string) => void) => Promise<T>,
): Thenable<T> {
  const location = vscode.ProgressLocation.Notification;
  return vscode.window.withProgress({ location, title, cancellable: true }, (bar, token) => {
    let shown = 0;
    // A report without the message would clear it.
    let message: string | undefined;
    const onProgress = (fraction: number): void => {
      bar.report({ message, increment: 100 * Math.max(0, fraction - shown) });
      shown = Math.max(shown, fraction);
    };
    return work({ signal: signalOf(token), onProgress }, (text) => {
      message = withoutLinks(text);
      onProgress(shown);
    });
  });
}

/** For a search: the notification shows its best answer so far, and Cancel returns that. */
export async function withBestSoFar<T>(
  title: string,
  work: (options: RunOptions) => Promise<T>,
  describe: (best: T) => string,
): Promise<{ answer: T; isFinal: boolean }> {
  let best: T | undefined;
  try {
    const answer = await withNotice(title, (options, show) =>
      work({ ...options, onInterim: (interim: T) => show(describe((best = interim))) }),
    );
    return { answer, isFinal: true };
  } catch (error) {
    if (error instanceof Cancelled && best) return { answer: best, isFinal: false };
    throw error;
  }
}
