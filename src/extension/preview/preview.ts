import * as vscode from 'vscode';
import type { HostMessage, PreviewAction, PreviewState, ViewOptions, WebviewMessage } from '../../protocol';
import type { Overview } from '../../views/overview';
import {
  currentText,
  editorsOf,
  fileNameOf,
  findDocument,
  folderOf,
  sameUri,
  showSource,
  visibleDesign,
} from '../documents';
import { watchFile } from '../files/pathWatcher';
import type { Services } from '../services';
import { onDidChangeSettings } from '../settings';
import type { DesignInput } from '../worker/cache';
import type { RunOptions } from '../worker/lane';
import { AdvicePanel } from './advicePanel';
import { Page } from './page';
import { PendingAdjustment } from './pendingAdjustment';
import { SourceLink } from './sourceLink';
import { Updater, type Subject } from './updater';

const COMMANDS = {
  remedies: 'arrayCorrelation.tryRemedies',
  allowLong: 'arrayCorrelation.allowLongWork',
  size: 'arrayCorrelation.findSmallestSize',
  match: 'arrayCorrelation.matchPorts',
  band: 'arrayCorrelation.setBand',
  limit: 'arrayCorrelation.setLimit',
  optimize: 'arrayCorrelation.optimizeLayout',
};

/** One panel, showing one document. */
export class Preview implements Subject {
  readonly page: Page;
  readonly updater: Updater;
  readonly advicePanel = new AdvicePanel((message) => this.post(message));
  /** The document's last text that was not blank. An untitled file is known by it after Save As. */
  lastText = '';
  /** With its files as they were when it was pinned. */
  private pinned: DesignInput | undefined;
  private readonly link: SourceLink;
  private watcher: vscode.Disposable | undefined;
  private readonly draft: PendingAdjustment;

  private ownHertz: number | undefined;

  constructor(
    panel: vscode.WebviewPanel,
    public state: PreviewState,
    private readonly services: Services,
    private readonly onChange: () => void,
  ) {
    const { designs, extensionUri } = services;
    this.draft = new PendingAdjustment(services);
    this.page = new Page(panel, { extensionUri, kind: 'preview' }, (message) => this.receive(message));
    this.updater = new Updater(services, this);
    this.link = new SourceLink(services);
    const listeners = [
      this.link,
      vscode.workspace.onDidChangeTextDocument((event) => this.onEdit(event)),
      vscode.window.onDidChangeTextEditorSelection((event) => this.onCursor(event)),
      designs.onDidChange(
        (uri) => [this.state.uri, this.state.options.transmit].includes(uri.toString()) && this.update(),
      ),
      onDidChangeSettings(() => this.update()),
      panel.onDidChangeViewState(() => panel.visible || this.updater.stop()),
    ];
    panel.onDidDispose(() => {
      this.updater.stop();
      this.advicePanel.dismiss();
      this.watcher?.dispose();
      vscode.Disposable.from(...listeners).dispose();
    });
    this.moveTo(this.uri);
  }

  get uri(): vscode.Uri {
    return vscode.Uri.parse(this.state.uri);
  }

  /** Another design: what was chosen for the old one's elements and sizes is dropped. */
  show(uri: vscode.Uri): void {
    if (sameUri(uri, this.uri)) return;
    const { options } = this.state;
    const curve = { ...options.curve, from: undefined, to: undefined };
    const pattern = { polarization: options.pattern.polarization };
    const cleared = {
      zoom: null,
      selection: null,
      projection: null,
      camera: null,
      coloured: null,
      hertz: null,
      pose: null,
    };
    this.state.options = { ...options, ...cleared, curve, pattern, beam: {} };
    this.draft.adjustment = null;
    this.ownHertz = undefined;
    this.updater.forget('design');
    this.link.clear();
    this.advicePanel.show(undefined);
    this.post({ type: 'clear' });
    this.moveTo(uri);
  }

  /** The same design under a new name. */
  moveTo(uri: vscode.Uri): void {
    this.watcher?.dispose();
    this.watcher = uri.scheme === 'untitled' ? undefined : watchFile(uri, () => this.update());
    this.change({ uri: uri.toString() });
  }

  change(change: Partial<PreviewState>): void {
    this.state = { ...this.state, ...change };
    const fileName = fileNameOf(this.uri);
    this.page.panel.title = `${this.state.locked ? '[Preview]' : 'Preview'} ${fileName}`;
    this.post({ type: 'state', state: this.state, fileName });
    this.onChange();
    this.update();
  }

  changeOptions(change: Partial<ViewOptions>): void {
    this.change({ options: { ...this.state.options, ...change } });
  }

  setLocked(locked: boolean): void {
    this.change({ locked });
    if (!locked && editorsOf(this.uri).length === 0) this.show(visibleDesign() ?? this.uri);
  }

  setPinned(isPinned: boolean): void {
    this.pinned = isPinned ? this.updater.good?.design : undefined;
    this.change({ baseline: this.pinned?.text ?? null, baselineUri: this.state.uri });
  }

  update(isMoving = this.draft.adjustment !== null): void {
    if (this.page.isListening) this.updater.update(isMoving);
  }

  post(message: HostMessage): void {
    this.page.post(message);
  }

  async design(options: RunOptions): Promise<DesignInput> {
    const text = await currentText(this.uri);
    this.remember(text);
    return this.draft.appliedTo(await this.services.designs.input(this.uri, text, options), options.signal);
  }

  /** After a reload only its text is left, and its files are read as they are then. */
  async baseline(): Promise<DesignInput | null> {
    const { baseline, baselineUri = this.state.uri } = this.state;
    if (baseline === null) return null;
    return (this.pinned ??= await this.services.designs.input(vscode.Uri.parse(baselineUri), baseline));
  }

  onPicture(text: string, { selected, frequency }: Overview): void {
    // A frequency that has just been typed is the one to show.
    const typed = frequency?.written;
    const isRetuned = this.ownHertz !== undefined && typed !== undefined && this.ownHertz !== typed;
    this.ownHertz = typed;
    const hertz = this.updater.lastVerdict.worst?.hertz === undefined ? null : typed!;
    if (isRetuned && this.state.options.hertz !== hertz) this.changeOptions({ hertz });
    this.link.highlight(this.uri, text, selected?.spans ?? []);
  }

  private remember(text: string): void {
    if (/\S/.test(text)) this.lastText = text;
  }

  private onEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0) return;
    this.advicePanel.onEdit(document.uri);
    if (sameUri(document.uri, this.uri)) {
      if (document.isUntitled) this.remember(document.getText());

      this.update();
    } else if (document.uri.toString() === this.state.options.transmit) this.update();
  }

  private onCursor({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    // A cursor that an edit or a reveal has moved is no choice of the user's.
    if ((kind !== Keyboard && kind !== Mouse) || !this.page.isListening) return;
    if (!sameUri(textEditor.document.uri, this.uri)) return;
    this.link.followCursor(textEditor, (selection) => {
      if (String(selection) !== String(this.state.options.selection)) this.changeOptions({ selection });
    });
  }

  private async receive(message: WebviewMessage): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.draft.adjustment = null;
        this.updater.forget('page');
        this.change({});
        return this.advicePanel.repeat();
      case 'apply':
        return this.advicePanel.apply(this.uri, message.offer);
      case 'otherRemedies':
        return vscode.commands.executeCommand(COMMANDS.remedies, this.uri, {
          anyAzimuth: message.anyAzimuth,
        });
      case 'painted':
        return this.updater.onPainted();
      case 'options':
        this.state.options = { ...this.state.options, ...message.change };
        return this.update(message.isMoving);
      case 'save':
        return vscode.commands.executeCommand('arrayCorrelation.export', this.uri, {
          kind: message.kind,
          part: message.part,
        });
      case 'adjust':
        this.draft.adjustment = message.adjustment;
        this.update();
        if (message.isFinal && message.adjustment)
          await this.draft.commit(this.uri, message.adjustment).finally(() => this.update());
        return;
      case 'reveal':
        return this.link.reveal(this.uri, message.target);
      case 'action':
        return this.act(message.action);
      default:
    }
  }

  private async act(action: PreviewAction): Promise<void> {
    const { state, uri } = this;
    switch (action) {
      case 'pin':
        return this.setPinned(state.baseline === null);
      case 'cancel':
        // The findings need the same matrix, and would carry on with it.
        if (this.updater.isComputingMatrix) this.services.verdicts.forget(uri);
        return this.updater.cancel();
      case 'retry':
        this.services.verdicts.refresh(uri);
        this.updater.forget('page');
        return this.update();
      case 'discard':
        return this.advicePanel.dismiss();
      case 'stop':
        return this.advicePanel.stop();
      case 'chooseTransmit': {
        const title = 'Choose the design at the far end';
        const defaultUri = uri.scheme === 'untitled' ? undefined : folderOf(uri);
        const chosen = await vscode.window.showOpenDialog({
          title,
          defaultUri,
          filters: { Designs: ['json'] },
        });
        return chosen && this.changeOptions({ transmit: chosen[0].toString() });
      }
      case 'save':
        await this.draft.written;
        await findDocument(uri)?.save();
        return;
      case 'undo':
      case 'redo':
        await this.draft.written;
        await showSource(uri);
        return vscode.commands.executeCommand(action);
      default:
        return vscode.commands.executeCommand(COMMANDS[action], uri);
    }
  }
}
