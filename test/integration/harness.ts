import * as vscode from 'vscode';

const PATIENCE_MS = 60_000;
const tests = [];

export function test(name, body) {
  tests.push({ name, body });
}

/** What VS Code's test runner calls. Each test starts with no editors and with default settings. */
export async function run() {
  let failed = 0;
  for (const { name, body } of tests) {
    try {
      await body();
      console.log(`TEST ✓ ${name}`);
    } catch (error) {
      failed++;
      console.log(`TEST ✗ ${name}\n${error.stack}`);
    }
    await reset();
  }
  console.log(`TEST ${tests.length - failed} passed, ${failed} failed`);
  if (failed > 0 || tests.length === 0) throw new Error(`${failed} of ${tests.length} tests failed.`);
}

async function reset() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  await vscode.commands.executeCommand('notifications.clearAll');
  for (const key of ['threshold', 'severity']) {
    if (settings().inspect(key).workspaceValue !== undefined) await settings().update(key, undefined);
  }
}

/** Retries `check` until it does not throw, and returns its result. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

export const settings = () => vscode.workspace.getConfiguration('arrayCorrelation');
export const command = (name, ...args) => vscode.commands.executeCommand(`arrayCorrelation.${name}`, ...args);
export const inWorkspace = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
export const tabs = () =>
  vscode.window.tabGroups.all.flatMap((group) => group.tabs.map(({ label }) => label));
export const findings = (uri) =>
  vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Antenna Array');

export const RING = `{
  "array": { "type": "circular", "count": 8, "radius": 0.5 },
  "channel": { "azimuth": { "distribution": "gaussian", "mean": 30, "sigma": 10 } }
}`;

let files = 0;

export async function write(contents, name = `design-${++files}.array.json`) {
  await vscode.workspace.fs.writeFile(inWorkspace(name), Buffer.from(contents));
  return inWorkspace(name);
}

export async function open(contents, name?) {
  return (await vscode.window.showTextDocument(await write(contents, name), { preview: false })).document;
}

/** A caret in the needle marks the position; otherwise it is just inside the needle. */
export function positionOf(document, needle) {
  const start = document.getText().indexOf(needle.replace('^', ''));
  if (start < 0) throw new Error(`${needle} is not in the document.`);
  return document.positionAt(start + (needle.includes('^') ? needle.indexOf('^') : 1));
}

export function replace(document, from, to) {
  const start = positionOf(document, `^${from}`);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(start, start.translate(0, from.length)), to);
  return vscode.workspace.applyEdit(edit);
}

export async function hoverText(document, needle) {
  const hovers = await vscode.commands.executeCommand(
    'vscode.executeHoverProvider',
    document.uri,
    positionOf(document, needle),
  );
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');
}

export function quickFixes(document, needle) {
  const position = positionOf(document, needle);
  return vscode.commands.executeCommand(
    'vscode.executeCodeActionProvider',
    document.uri,
    new vscode.Range(position, position),
  );
}
