import * as vscode from 'vscode';
import type { Adjustment } from '../../document/edits/controls';
import { applyToText } from '../documents';
import type { Services } from '../services';
import type { DesignInput } from '../worker/cache';

/** A slider's or a drag's value: shown while it moves, and written as one edit when it stops. */
export class PendingAdjustment {
  adjustment: Adjustment | null = null;
  /** Settles when every commit so far is over. */
  written: Promise<unknown> = Promise.resolve();

  constructor(private readonly services: Services) {}

  async appliedTo(design: DesignInput, signal?: AbortSignal): Promise<DesignInput> {
    const { adjustment } = this;
    return adjustment
      ? {
          ...design,
          text: (await this.services.engine.run('adjust', { design, adjustment }, { signal })).text,
        }
      : design;
  }

  /** One after another, since each is worked out from the text that the one before has left. */
  commit(uri: vscode.Uri, adjustment: Adjustment): Promise<void> {
    const done = this.written.then(async () => {
      try {
        const document = await vscode.workspace.openTextDocument(uri);
        const text = document.getText();
        const design = await this.services.designs.input(uri, text);
        const adjusted = await this.services.engine.run('adjust', { design, adjustment });
        if (adjusted.text !== text) await applyToText(document, text, adjusted.edits);
      } finally {
        if (this.adjustment === adjustment) this.adjustment = null;
      }
    });
    // The caller reports a failure.
    this.written = Promise.allSettled([done]);
    return done;
  }
}
