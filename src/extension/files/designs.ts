import * as vscode from 'vscode';
import { usablePathsIn } from '../../document/files/references';
import { settingsFor } from '../settings';
import type { DesignInput, FileSet } from '../worker/cache';
import type { RunOptions } from '../worker/lane';
import type { FileStore } from './fileStore';
import { keyOfUri } from './pathWatcher';
import { baseFolderOf } from './workspaceFolder';

// A solver writes its files one after another, each in many pieces.
const SETTLE_MS = 200;
const DESIGNS_IN_MEMORY = 6;

/** Turns a design's text into all that its results depend on, and says when the rest of that changes. */
export class Designs implements vscode.Disposable {
  /** For each design, the files that it named last; the most recent design last. */
  private readonly named = new Map<string, { uri: vscode.Uri; keys: Set<string> }>();
  private readonly unlimited = new Set<string>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions: vscode.Disposable;
  private hasFocus = vscode.window.state.focused;

  /** With a design whose results may have changed while its text has not. */
  readonly onDidChange = this.changed.event;

  constructor(readonly store: FileStore) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      store.onDidChange(({ affects }) =>
        this.named.forEach(({ uri, keys }) => [...keys].some(affects) && this.announce(uri)),
      ),
      // A network drive may report nothing, so each file's time is looked at again when the user comes back.
      vscode.window.onDidChangeWindowState(({ focused }) => {
        if (focused && !this.hasFocus) this.named.forEach(({ uri }) => this.announce(uri));
        this.hasFocus = focused;
      }),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.named.forEach(({ uri }) => this.announce(uri))),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.unlimited.delete(keyOfUri(uri))),
    );
  }

  async input(uri: vscode.Uri, text: string, options?: RunOptions): Promise<DesignInput> {
    return {
      text,
      files: await this.files(uri, usablePathsIn(text), options),
      defaultThreshold: settingsFor(uri).defaultThreshold,
      allowLong: this.unlimited.has(keyOfUri(uri)),
    };
  }

  /** The files at these paths from `owner`, for which `onDidChange` then fires. */
  async files(owner: vscode.Uri, paths: string[], options?: RunOptions): Promise<FileSet> {
    if (paths.length === 0) return {};
    const base = baseFolderOf(owner);
    const unsaved = { message: 'Save the design first: paths are relative to it.', code: 'missing' } as const;
    if (!base) return Object.fromEntries(paths.map((path) => [path, unsaved]));
    const keys = new Set(paths.map((path) => keyOfUri(vscode.Uri.joinPath(base, path))));
    // Those of the text before stay too: its picture is on show while this one has an error.
    const before = [...(this.named.get(keyOfUri(owner))?.keys ?? [])];
    this.named.delete(keyOfUri(owner));
    this.named.set(keyOfUri(owner), { uri: owner, keys });
    const recent = [...this.named.values()].slice(-DESIGNS_IN_MEMORY).flatMap((design) => [...design.keys]);
    this.store.keepOnly(new Set([...recent, ...before]));
    return this.store.load(base, paths, options);
  }

  /** Until the design is closed. */
  allowLongWork(uri: vscode.Uri): void {
    this.unlimited.add(keyOfUri(uri));
    this.changed.fire(uri);
  }

  dispose(): void {
    this.timers.forEach((timer) => clearTimeout(timer));
    this.subscriptions.dispose();
  }

  private announce(uri: vscode.Uri): void {
    clearTimeout(this.timers.get(keyOfUri(uri)));
    this.timers.set(
      keyOfUri(uri),
      setTimeout(() => this.changed.fire(uri), SETTLE_MS),
    );
  }
}
