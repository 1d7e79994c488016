import * as vscode from 'vscode';
import { DEFAULT_OPTIONS, type PreviewState } from '../../protocol';
import { findUntitled, isBlankUntitled, isDesign, sameUri } from '../documents';
import { isWithin } from '../paths';
import type { Services } from '../services';
import { Preview } from './preview';

const VIEW_TYPE = 'arrayCorrelation.preview';

const withoutSpace = (text: string): string => text.replace(/\s/g, '');

/** Owns the previews: opens and restores them, and keeps each with its document. */
export class PreviewManager implements vscode.Disposable {
  private readonly previews = new Set<Preview>();
  private readonly subscriptions: vscode.Disposable[];
  private lastSaved: vscode.TextDocument | undefined;

  constructor(private readonly services: Services) {
    const { window, workspace } = vscode;
    this.subscriptions = [
      window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: async (panel, state?: Partial<PreviewState>) => this.restore(panel, state),
      }),
      window.onDidChangeActiveTextEditor((editor) => editor && this.follow(editor.document.uri)),
      workspace.onDidRenameFiles(({ files }) =>
        files.forEach(({ oldUri, newUri }) => this.onRename(oldUri, newUri)),
      ),
      workspace.onDidSaveTextDocument((document) => (this.lastSaved = document)),
      workspace.onDidCloseTextDocument((document) => this.onClose(document)),
    ];
  }

  get focused(): Preview | undefined {
    return [...this.previews].find(({ page }) => page.panel.active);
  }

  /** The design that a command without an argument is about. */
  get activeDesign(): vscode.Uri | undefined {
    const uri = vscode.window.activeTextEditor?.document.uri;
    return this.focused?.uri ?? (uri && (isDesign(uri) || this.previewOf(uri)) ? uri : undefined);
  }

  /** The preview that a command about one is for. */
  get current(): Preview | undefined {
    const previews = [...this.previews];
    return this.focused ?? previews.findLast(({ page }) => page.panel.visible) ?? previews.at(-1);
  }

  previewOf(uri: vscode.Uri): Preview | undefined {
    return [this.focused, ...this.previews].find((preview) => preview && sameUri(preview.uri, uri));
  }

  open(uri: vscode.Uri): Preview {
    const existing = this.previewOf(uri) ?? [...this.previews].find(({ state }) => !state.locked);
    if (existing) {
      existing.show(uri);
      existing.page.panel.reveal(undefined, true);
      return existing;
    }
    const panel = vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
    });
    return this.adopt(panel, { uri: uri.toString() });
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private adopt(panel: vscode.WebviewPanel, saved: Partial<PreviewState> & { uri: string }): Preview {
    const state = {
      locked: false,
      baseline: null,
      ...saved,
      options: { ...DEFAULT_OPTIONS, ...saved.options },
    };
    const preview = new Preview(panel, state, this.services, () => this.updateTitleBar());
    this.previews.add(preview);
    panel.onDidChangeViewState(() => this.updateTitleBar());
    panel.onDidDispose(() => this.previews.delete(preview));
    this.updateTitleBar();
    return preview;
  }

  /** The title bar offers lock or unlock, and pin or unpin, by these keys. */
  private updateTitleBar(): void {
    const { locked = false, baseline = null } = this.current?.state ?? {};
    void vscode.commands.executeCommand('setContext', 'arrayCorrelation.isLocked', locked);
    void vscode.commands.executeCommand('setContext', 'arrayCorrelation.hasBaseline', baseline !== null);
  }

  /** A page that never came to run has left no state. */
  private restore(panel: vscode.WebviewPanel, state: Partial<PreviewState> | undefined): void {
    const uri = state?.uri ? vscode.Uri.parse(state.uri) : this.activeDesign;
    if (uri) this.adopt(panel, { ...state, uri: (findUntitled(uri) ?? uri).toString() });
    else panel.dispose();
  }

  private follow(uri: vscode.Uri): void {
    if (!isDesign(uri) || isBlankUntitled(uri)) return;
    for (const preview of this.previews) if (!preview.state.locked) preview.show(uri);
  }

  /** A renamed folder takes its files along. */
  private onRename(from: vscode.Uri, to: vscode.Uri): void {
    for (const preview of this.previews) {
      const { uri } = preview.state;
      if (!isWithin(uri, from.toString())) continue;
      preview.moveTo(vscode.Uri.parse(to.toString() + uri.slice(from.toString().length)));
    }
  }

  /** No event links an untitled file to the file that Save As makes of it, but their text does. */
  private onClose({ uri, isUntitled }: vscode.TextDocument): void {
    const saved = this.lastSaved;
    for (const preview of this.previews) {
      if (!sameUri(preview.uri, uri)) continue;
      const isSame = isUntitled && saved && withoutSpace(saved.getText()) === withoutSpace(preview.lastText);
      if (isSame) preview.moveTo(saved.uri);
      else preview.update();
    }
  }
}
