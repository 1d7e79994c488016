import * as vscode from 'vscode';
import type { NetworkState } from '../../protocol';
import type { ExportRequest } from '../commands/export';
import { defaultFolder } from '../commands/save';
import { fileNameOf, sameUri } from '../documents';
import type { Services } from '../services';
import { NetworkPanel } from './networkPanel';

const VIEW_TYPE = 'arrayCorrelation.network';
const LIKELY_NAME = /\.([syz]\d+p|ts)$/i;

/** Opens and restores the pages of Touchstone files. */
export class NetworkPanels implements vscode.Disposable {
  private readonly panels = new Set<NetworkPanel>();
  private readonly serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel: async (panel, state?: NetworkState) =>
      void (state?.uri ? this.adopt(panel, state) : panel.dispose()),
  });

  constructor(private readonly services: Services) {}

  /** The file given, or else the active one, or else one that the user chooses. */
  async open(given: unknown): Promise<NetworkPanel | undefined> {
    const uri = given instanceof vscode.Uri ? given : await chooseFile();
    if (!uri) return undefined;
    const existing = [...this.panels].find((panel) => sameUri(panel.uri, uri));
    existing?.page.panel.reveal();
    if (existing) return existing;
    // A file that is something else gets a message, and no empty page.
    const { engine, designs } = this.services;
    await engine.run('checkNetwork', await designs.files(uri, [fileNameOf(uri)]));
    const isInSight = vscode.window.visibleTextEditors.some(({ document }) => sameUri(document.uri, uri));
    const column = isInSight ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    return this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Plots', column), { uri: uri.toString() });
  }

  /** Whether a command with this argument is about a Touchstone file, and not about a design. */
  isMeantBy(given: unknown): boolean {
    return isFile(given) ? LIKELY_NAME.test(given.path) : this.focused !== undefined;
  }

  async export(given: unknown, request?: ExportRequest): Promise<void> {
    await (isFile(given) ? await this.open(given) : this.focused)?.export(request);
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private get focused(): NetworkPanel | undefined {
    return [...this.panels].find(({ page }) => page.panel.active);
  }

  private adopt(panel: vscode.WebviewPanel, state: NetworkState): NetworkPanel {
    const adopted = new NetworkPanel(panel, state, this.services);
    this.panels.add(adopted);
    panel.onDidDispose(() => this.panels.delete(adopted));
    return adopted;
  }
}

const isFile = (given: unknown): given is vscode.Uri =>
  given instanceof vscode.Uri && given.scheme !== 'webview-panel';

async function chooseFile(): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  if (active && LIKELY_NAME.test(active.path)) return active;
  return (
    await vscode.window.showOpenDialog({ title: 'Plot Touchstone File', defaultUri: defaultFolder(active) })
  )?.[0];
}
