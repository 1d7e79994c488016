import * as vscode from 'vscode';
import { currentText, exists, findDocument, isBlankUntitled, isDesign } from '../documents';
import type { Designs } from '../files/designs';
import { PathWatcher } from '../files/pathWatcher';
import { showFailure } from '../notify';
import { onDidChangeSettings } from '../settings';
import type { Engine } from '../worker/engine';
import { Cancelled } from '../worker/lane';
import type { CheckedDesign } from '../worker/languageJobs';

export interface CheckedText extends CheckedDesign {
  /** The text that it is about. */
  text: string;
}

// Lets the preview's heatmap go first, and spares the user an error for every half-typed number.
const SETTLE_MS = 300;

/** The findings for every open design, and for those that Check Workspace has seen. */
export class Verdicts implements vscode.Disposable {
  private readonly verdicts = new Map<string, CheckedText>();
  private readonly pending = new Map<string, AbortController>();
  private readonly checked = new Set<string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions: vscode.Disposable[];
  private readonly watcher = new PathWatcher(({ affects }) =>
    this.checked.forEach((key) => affects(key) && this.schedule(vscode.Uri.parse(key), SETTLE_MS)),
  );

  readonly onDidChange = this.changed.event;

  constructor(
    private readonly engine: Engine,
    private readonly designs: Designs,
  ) {
    const { workspace } = vscode;
    this.subscriptions = [
      this.changed,
      this.watcher,
      workspace.onDidOpenTextDocument(({ uri }) => this.schedule(uri, 0)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.schedule(document.uri, SETTLE_MS);
      }),
      workspace.onDidCloseTextDocument(({ uri }) =>
        this.checked.has(uri.toString()) ? this.schedule(uri, 0) : this.forget(uri),
      ),
      designs.onDidChange(
        (uri) => (this.checked.has(uri.toString()) || findDocument(uri)) && this.schedule(uri, 0),
      ),
      onDidChangeSettings(() => this.verdicts.forEach((_, key) => this.schedule(vscode.Uri.parse(key), 0))),
    ];
    for (const { uri } of workspace.textDocuments) this.schedule(uri, 0);
  }

  get(uri: vscode.Uri): CheckedText | undefined {
    return this.verdicts.get(uri.toString());
  }

  /** Checks a file whether or not it is open, and keeps its findings current from then on. */
  async check(uri: vscode.Uri, signal: AbortSignal): Promise<CheckedDesign | undefined> {
    this.checked.add(uri.toString());
    this.watcher.watch(uri);
    let isCurrent = false;
    while (!isCurrent) isCurrent = await this.update(uri, 'check', signal);
    return this.get(uri);
  }

  refresh(uri: vscode.Uri): void {
    this.schedule(uri, SETTLE_MS);
  }

  dispose(): void {
    this.pending.forEach((controller) => controller.abort());
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private schedule(uri: vscode.Uri, delay: number): void {
    if (!isDesign(uri)) return;
    if (isBlankUntitled(uri)) return this.forget(uri);
    this.pending.get(uri.toString())?.abort();
    const controller = new AbortController();
    this.pending.set(uri.toString(), controller);
    const timer = setTimeout(
      () => void this.update(uri, 'findings', controller.signal).catch(showFailure),
      delay,
    );
    controller.signal.addEventListener('abort', () => clearTimeout(timer));
  }

  /** False if the file changed meanwhile, so that the result was dropped. */
  private async update(uri: vscode.Uri, job: 'findings' | 'check', signal: AbortSignal): Promise<boolean> {
    const edits = this.pending.get(uri.toString());
    let verdict: CheckedText;
    try {
      const text = findDocument(uri)?.getText() ?? (await currentText(uri));
      const design = await this.designs.input(uri, text, { signal });
      verdict = { text, ...(await this.engine.run(job, { design }, { signal })) };
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      if (!(await exists(uri)) && !findDocument(uri)) {
        this.forget(uri);
        return true;
      }
      verdict = unreadable((error as Error).message);
    }
    // An edit since then has a check of its own on the way.
    if (edits !== this.pending.get(uri.toString())) return false;
    this.verdicts.set(uri.toString(), verdict);
    this.changed.fire(uri);
    return true;
  }

  /** Drops the findings, and any work on them, until the next edit or `refresh`. */
  forget(uri: vscode.Uri): void {
    this.pending.get(uri.toString())?.abort();
    this.pending.delete(uri.toString());
    if (this.verdicts.delete(uri.toString())) this.changed.fire(uri);
  }
}

function unreadable(message: string): CheckedText {
  const start = { line: 1, column: 1 };
  const span = { offset: 0, length: 0 };
  return {
    text: '',
    findings: [{ code: 'unreadable', severity: 'error', message, span, range: [start, start], related: [] }],
  };
}
