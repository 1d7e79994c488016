import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { FromFilesOptions } from '../../answers/fromFiles/designFromFiles';
import { filesOfIndex } from '../../answers/fromFiles/indexPorts';
import { parseFrequency } from '../../text/frequency';
import { counted } from '../../text/wording';
import { fileNameOf, folderOf } from '../documents';
import { inform, withNotice } from '../notify';
import { canonical, isWithin } from '../paths';
import type { PreviewManager } from '../preview/manager';
import type { Services } from '../services';
import { Attachment } from '../worker/attachment';
import { openNewDesign } from './newArray';
import { defaultFolder } from './save';

const TITLE = 'New Design from Files';
const LIKELY_FILE = /\.(ff[sde]|[syz]\d+p|txt|csv|tsv|dat|4?n?out|xml|ts)$|metadata\.json$/i;

/** The dialog of a remote window takes one file, so a folder is chosen first, and then its files from a list. */
async function chooseFiles(): Promise<vscode.Uri[] | undefined> {
  const defaultUri = defaultFolder(vscode.window.activeTextEditor?.document.uri);
  if (!vscode.env.remoteName)
    return vscode.window.showOpenDialog({ title: TITLE, defaultUri, canSelectMany: true });
  const title = `${TITLE}: choose their folder`;
  const [folder] =
    (await vscode.window.showOpenDialog({
      title,
      defaultUri,
      canSelectFiles: false,
      canSelectFolders: true,
    })) ?? [];
  return folder && chooseWithin(folder);
}

async function chooseWithin(folder: vscode.Uri): Promise<vscode.Uri[] | undefined> {
  const items = (await vscode.workspace.fs.readDirectory(folder))
    .filter(([name, type]) => type & vscode.FileType.File && LIKELY_FILE.test(name))
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([name]) => ({ label: name.replaceAll('$(', '\\$('), uri: vscode.Uri.joinPath(folder, name) }));
  if (items.length === 0) throw new Error(`${fileNameOf(folder)} holds no far-field or Touchstone file.`);
  const placeHolder = 'Tick the far fields or their HFSS index, and a Touchstone file if there is one';
  return (
    await vscode.window.showQuickPick(items, {
      title: TITLE,
      placeHolder,
      canPickMany: true,
      ignoreFocusOut: true,
    })
  )?.map(({ uri }) => uri);
}

async function filesChosen(clicked: unknown, selection: unknown): Promise<vscode.Uri[] | undefined> {
  const given = [[selection, clicked].find(Array.isArray) ?? clicked]
    .flat()
    .filter((one) => one instanceof vscode.Uri);
  if (given.length === 0) return chooseFiles();
  const isFolder =
    given.length === 1 && (await vscode.workspace.fs.stat(given[0])).type & vscode.FileType.Directory;
  return isFolder ? chooseWithin(given[0]) : given;
}

/** The explorer passes the file that was clicked, and then its whole selection. */
export async function newDesignFromFiles(
  { engine, designs, previews }: Services & { previews: PreviewManager },
  clicked?: unknown,
  selection?: unknown,
): Promise<void> {
  const uris = await filesChosen(clicked, selection);
  if (!uris?.length) return;
  let folder = folderOf(uris[0]);
  while (folder.path !== '/' && !uris.every(({ path }) => isWithin(path, folder.path)))
    folder = folderOf(folder);
  const paths = uris.map(({ path }) => posix.relative(canonical(folder.path), canonical(path)));
  const files = await withNotice('Reading the files', async (run) => {
    const chosen = await designs.store.load(folder, paths, run);
    const listed = Object.entries(chosen).flatMap(([path, file]) =>
      file instanceof Attachment && file.value.kind === 'index' ? filesOfIndex(path, file.value).flat() : [],
    );
    return { ...chosen, ...(await designs.store.load(folder, listed, run)) };
  });

  const name = fileNameOf(folder) || 'antenna';
  const options: FromFilesOptions = { name };
  for (;;) {
    const result = await withNotice('Making the design', (run) =>
      engine.run('fromFiles', { paths, files, options }, run),
    );
    if ('text' in result) {
      await openNewDesign(previews, name, result.text, vscode.Uri.joinPath(folder, name));
      void tellWhatWasTaken(result.notes);
      return;
    }
    if (!result.question) throw new Error(`No design was made. ${result.message}`);
    options.frequency = await vscode.window.showInputBox({
      title: TITLE,
      prompt: `${result.message} ${result.question.prompt}`,
      placeHolder: '3.5 GHz',
      ignoreFocusOut: true,
      validateInput: (text) => (parseFrequency(text) ? undefined : 'Give a frequency such as 3.5 GHz.'),
    });
    if (options.frequency === undefined) return;
  }
}

async function tellWhatWasTaken([first, ...others]: string[]): Promise<void> {
  // All of them would cover the preview that has just opened.
  const more =
    others.length > 0
      ? ` There ${others.length > 1 ? 'are' : 'is'} ${counted(others.length, 'more note')}.`
      : '';
  if (!first || (await inform(first + more, 'Show as a List')) === undefined) return;
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({
      content: [first, ...others].join('\n'),
      language: 'plaintext',
    }),
  );
}
