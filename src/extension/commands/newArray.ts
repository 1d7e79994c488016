import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import { usablePathsIn } from '../../document/files/references';
import { exists, findUntitled, isDesign } from '../documents';
import type { PreviewManager } from '../preview/manager';
import { Preview } from '../preview/preview';
import { defaultFolder } from './save';

const ENDING = '.array.json';
const FIRST_TEMPLATES = ['router-board', 'paper-ring'];

/** Under the first name that no file and no unsaved text has. */
async function emptyDocument(folder: vscode.Uri, stem: string): Promise<vscode.TextDocument> {
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(folder, `${stem}${copy > 1 ? `-${copy}` : ''}${ENDING}`);
    const uri = file.with({ scheme: 'untitled' });
    if (findUntitled(uri) || (await exists(file))) continue;
    const document = await vscode.workspace.openTextDocument(uri);
    // VS Code fills it from a backup, if it has one of that name.
    if (document.getText() === '') return document;
  }
}

/** Opens text as an unsaved design beside its preview. Nothing reaches the disk until the user saves. */
export async function openNewDesign(
  previews: PreviewManager,
  stem: string,
  text: string,
  near?: vscode.Uri,
): Promise<Preview> {
  const editor = await vscode.window.showTextDocument(await emptyDocument(defaultFolder(near), stem), {
    viewColumn: vscode.ViewColumn.One,
    preview: false,
  });
  return fill(previews, editor, text);
}

async function fill(previews: PreviewManager, editor: vscode.TextEditor, text: string): Promise<Preview> {
  await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), text));
  editor.selection = new vscode.Selection(0, 0, 0, 0);
  return previews.open(editor.document.uri);
}

/** The templates are the files in examples/. `chosen` names one of them, without its ending. An empty design is filled. */
export async function newArray(
  previews: PreviewManager,
  extensionUri: vscode.Uri,
  chosen?: unknown,
): Promise<void> {
  const folder = vscode.Uri.joinPath(extensionUri, 'examples');
  const files = (await vscode.workspace.fs.readDirectory(folder))
    .map(([file]) => file)
    .filter((file) => file.endsWith(ENDING));
  const templates = await Promise.all(
    files.map(async (file) => {
      const text = new TextDecoder().decode(
        await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, file)),
      );
      const { name, description } = parse(text) as { name: string; description: string };
      return { label: name, detail: description, stem: file.slice(0, -ENDING.length), text };
    }),
  );
  const rankOf = ({ stem }: { stem: string }): number => [...FIRST_TEMPLATES, stem].indexOf(stem);
  templates.sort((a, b) => rankOf(a) - rankOf(b));
  const template =
    templates.find(({ stem }) => stem === chosen) ??
    (await vscode.window.showQuickPick(templates, {
      title: 'New Design',
      placeHolder: 'Choose a design to start from',
      matchOnDetail: true,
    }));
  if (!template) return;
  const editor = vscode.window.activeTextEditor;
  const empty =
    editor && isDesign(editor.document.uri) && editor.document.getText().trim() === '' ? editor : undefined;
  await copyFiles(usablePathsIn(template.text), folder, defaultFolder(empty?.document.uri));
  if (empty) await fill(previews, empty, template.text);
  else await openNewDesign(previews, template.stem, template.text);
}

/** A template's far fields have to lie beside its copy. Nothing is replaced. */
async function copyFiles(paths: string[], from: vscode.Uri, to: vscode.Uri): Promise<void> {
  for (const path of paths) {
    const target = vscode.Uri.joinPath(to, path);
    if (await exists(target)) continue;
    await vscode.workspace.fs.writeFile(
      target,
      await vscode.workspace.fs.readFile(vscode.Uri.joinPath(from, path)),
    );
  }
}
