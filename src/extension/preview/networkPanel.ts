import * as vscode from 'vscode';
import type { NetworkState, Outcome, WebviewMessage } from '../../protocol';
import type { NetworkPlotSet } from '../../views/band/bandPlotSet';
import type { ExportRequest } from '../commands/export';
import { chooseFormat, namedExport } from '../commands/exportChoices';
import { figureSubject } from '../commands/exportSubjects';
import { pictureOf, saveContent } from '../commands/save';
import { fileNameOf, sameUri } from '../documents';
import type { Services } from '../services';
import { Latest } from '../worker/latest';
import { Page } from './page';

/** The plots of one Touchstone file, with no design. They follow the file on disk. */
export class NetworkPanel {
  readonly page: Page;
  private readonly work = new Latest(({ message }) => this.post({ reason: message }));

  constructor(
    panel: vscode.WebviewPanel,
    private state: NetworkState,
    private readonly services: Services,
  ) {
    const { extensionUri, designs } = services;
    panel.title = `Plots ${fileNameOf(this.uri)}`;
    this.page = new Page(panel, { extensionUri, kind: 'network' }, (message) => this.receive(message));
    const listener = designs.onDidChange((uri) => sameUri(uri, this.uri) && this.update());
    panel.onDidDispose(() => {
      this.work.cancel();
      listener.dispose();
    });
  }

  get uri(): vscode.Uri {
    return vscode.Uri.parse(this.state.uri);
  }

  async export({ target, part, ...named }: ExportRequest = {}): Promise<void> {
    const subject = figureSubject('band', part);
    const choice = named.what ? namedExport([subject], named) : await chooseFormat(subject);
    if (!choice) return;
    const { engine, designs } = this.services;
    const [{ format, style }, fileName] = [choice, fileNameOf(this.uri)];
    const name = `${fileName.replace(/\.[^.]*$/, '')}-${part ?? 'band'}.${format}`;
    await saveContent(engine, { name, input: this.uri, target }, async (run) => {
      const input = { ...this.state, files: await designs.files(this.uri, [fileName], run), part, style };
      if (format !== 'csv')
        return pictureOf(await engine.run('networkSvg', input, run), format, () => this.page);
      if (!part) return { kind: 'band', files: input.files };
      return { kind: 'plot', plot: await engine.run('networkPlot', input, run) };
    });
  }

  private async receive(message: WebviewMessage): Promise<void> {
    if (message.type === 'save') return this.export({ part: message.part });
    if (message.type === 'networkOptions') this.state = { ...this.state, ...message.change };
    // The page draws another format, a marker or a zoom by itself.
    const needsWork = message.type === 'networkOptions' && !message.change.bandView;
    if (needsWork || message.type === 'ready' || message.type === 'action') this.update();
  }

  private update(): void {
    if (!this.page.isListening) return;
    const { engine, designs } = this.services;
    this.work.replace(async (signal) => {
      const files = await designs.files(this.uri, [fileNameOf(this.uri)], { signal });
      this.post({ view: await engine.run('network', { ...this.state, files }, { signal }) });
    });
  }

  private post(outcome: Outcome<NetworkPlotSet>): void {
    this.page.post({ type: 'network', state: this.state, fileName: fileNameOf(this.uri), outcome });
  }
}
