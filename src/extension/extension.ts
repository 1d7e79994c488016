import * as vscode from 'vscode';
import { registerCommands } from './commands/register';
import { Designs } from './files/designs';
import { FileStore } from './files/fileStore';
import { registerDiagnostics } from './language/diagnostics';
import { registerEmptyDesign } from './language/emptyDesign';
import { registerHovers } from './language/hovers';
import { registerPaths } from './language/paths';
import { registerQuickFixes } from './language/quickFixes';
import { registerStatusBar } from './language/statusBar';
import { Verdicts } from './language/verdicts';
import { FiguresPanel } from './preview/figures';
import { PreviewManager } from './preview/manager';
import { NetworkPanels } from './preview/networkPanels';
import { Engine } from './worker/engine';

export function activate(context: vscode.ExtensionContext): void {
  const engine = new Engine(context.asAbsolutePath('dist/worker.js'), (reason) => {
    void vscode.window.showWarningMessage(
      `Antenna Array: a background computation stopped (${reason}) and was restarted.`,
    );
  });
  const store = new FileStore(engine);
  const designs = new Designs(store);
  const verdicts = new Verdicts(engine, designs);
  const services = { engine, designs, verdicts, extensionUri: context.extensionUri };
  const previews = new PreviewManager(services);
  const figures = new FiguresPanel(services);
  const networks = new NetworkPanels(services);
  context.subscriptions.push(
    engine,
    store,
    designs,
    verdicts,
    previews,
    figures,
    networks,
    registerDiagnostics(verdicts),
    registerHovers(services),
    registerPaths(),
    registerEmptyDesign(),
    registerQuickFixes(services),
    registerStatusBar(verdicts, previews),
    registerCommands({ ...services, previews, figures, networks }),
  );
}
