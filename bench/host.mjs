// Runs inside the extension host.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { typedDesign } from './designs.mjs';

const EDITS = 40;

async function longestStall(work) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await work();
  delay.disable();
  return (delay.max / 1e6).toFixed(1);
}

export async function run() {
  // The workbench's own start-up shares this thread.
  await pause(4000);
  const start = performance.now();
  await vscode.extensions.getExtension('array-correlation.array-correlation').activate();
  console.log(`BENCH Activation|${(performance.now() - start).toFixed(0)} ms`);

  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'large.array.json');
  await vscode.workspace.fs.writeFile(uri, Buffer.from(typedDesign(1024)));
  const editor = await vscode.window.showTextDocument(uri);
  await vscode.commands.executeCommand('arrayCorrelation.openPreview');
  await pause(5000);
  const type = async () => {
    for (let edit = 0; edit < EDITS; edit++) {
      await editor.edit((builder) => builder.replace(new vscode.Range(2, 12, 2, 14), String(31 + edit)));
      await pause(300);
    }
  };
  const stall = await longestStall(type);
  await vscode.commands.executeCommand('workbench.action.files.save');
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  console.log(`BENCH Longest stall of the extension host, 1024|${stall} ms over ${EDITS} edits`);
}
