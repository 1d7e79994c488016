import * as vscode from 'vscode';
import type { Edit } from '../../document/finding';
import type { Advice, HostMessage } from '../../protocol';
import { applyToText, showSource } from '../documents';

/** Advice with the edits of each of its offers, and the text that they were made for. */
export interface PendingAdvice {
  advice: Advice;
  edits: Edit[][];
  text: string;
}

const DISMISSED = 'dismissed';

/** Whether a search was ended by something that makes its answer unwanted, and not by its Stop button. */
export const isDismissed = ({ reason }: AbortSignal): boolean => reason === DISMISSED;

/** The part of a preview in which a search runs, and its offers then wait for the user's word. */
export class AdvicePanel {
  private pending: PendingAdvice | undefined;
  private search: { controller: AbortController; uri: string } | undefined;

  constructor(private readonly post: (message: HostMessage) => void) {}

  /** It takes the place of any search that is still running. */
  begin(uri: vscode.Uri): AbortSignal {
    this.dismiss();
    this.search = { controller: new AbortController(), uri: uri.toString() };
    return this.search.controller.signal;
  }

  show(pending: PendingAdvice | undefined): void {
    this.pending = pending;
    this.repeat();
  }

  /** Sentences that are too long for a notification. Without any, nothing is shown. */
  remark(title: string, sentences: string[]): void {
    if (sentences.length > 0)
      this.show({ advice: { title, summary: sentences.join('\n'), offers: [] }, edits: [], text: '' });
  }

  /** For a page that has restarted. */
  repeat(): void {
    this.post({ type: 'advice', advice: this.pending?.advice ?? null });
  }

  stop(): void {
    this.search?.controller.abort();
  }

  dismiss(): void {
    this.search?.controller.abort(DISMISSED);
    this.search = undefined;
    if (this.pending) this.show(undefined);
  }

  onEdit(uri: vscode.Uri): void {
    if (uri.toString() === this.search?.uri) this.dismiss();
  }

  async apply(uri: vscode.Uri, offer: number): Promise<void> {
    const { pending } = this;
    this.dismiss();
    if (pending?.edits[offer])
      await applyToText((await showSource(uri)).document, pending.text, pending.edits[offer]);
  }
}
