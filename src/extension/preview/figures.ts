import * as vscode from 'vscode';
import { chooseFormat } from '../commands/exportChoices';
import { pictureOf, saveContent } from '../commands/save';
import type { LinePlot } from '../../views/linePlot';
import type { Services } from '../services';
import { Page } from './page';

const VIEW_TYPE = 'arrayCorrelation.figures';
const FIRST_FIGURE = 2;

/** The page with the paper's four figures. There is one at most. */
export class FiguresPanel implements vscode.Disposable {
  private page: Page | undefined;
  private readonly serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel: async (panel) => this.adopt(panel),
  });

  constructor(private readonly services: Services) {}

  open(): void {
    if (this.page) this.page.panel.reveal();
    else this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Paper Figures', vscode.ViewColumn.Active));
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private adopt(panel: vscode.WebviewPanel): void {
    const { engine, extensionUri } = this.services;
    let plots: LinePlot[] = [];
    const page: Page = new Page(panel, { extensionUri, kind: 'figures' }, async (message) => {
      if (message.type === 'ready')
        page.post({ type: 'figures', plots: (plots = await engine.run('figures', undefined)) });
      if (message.type !== 'saveFigure') return;
      const { index, format } = message;
      const plot = plots[index];
      const number = index + FIRST_FIGURE;
      const choice = await chooseFormat({
        stem: `figure-${number}`,
        label: `Figure ${number}`,
        formats: { [format]: format.toUpperCase() },
      });
      if (!choice) return;
      await saveContent(engine, { name: `${choice.stem}.${format}` }, async () =>
        format === 'csv'
          ? { kind: 'plot', plot }
          : pictureOf(await engine.run('paperSvg', { plot, style: choice.style }), format, () => page),
      );
    });
    this.page = page;
    panel.onDidDispose(() => (this.page = undefined));
  }
}
