import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { FromFilesOptions } from '../../answers/fromFiles/designFromFiles';
import { filesOfIndex } from '../../answers/fromFiles/indexPorts';
import { mayBeResult } from '../../answers/fromFiles/resultNames';
import { fileNameOf, folderOf } from '../documents';
import { withNotice } from '../notify';
import { canonical, isWithin } from '../paths';
import type { PreviewManager } from '../preview/manager';
import type { Services } from '../services';
import { Attachment } from '../worker/attachment';
import { ask } from './import';
import { openNewDesign } from './newArray';
import { defaultFolder } from './save';

const TITLE = 'New Design from Files';

/** The dialog of a remote window takes one file, so there it asks for the folder. */
async function chooseFiles(): Promise<readonly vscode.Uri[] | undefined> {
  const defaultUri = defaultFolder(vscode.window.activeTextEditor?.document.uri);
  return vscode.window.showOpenDialog(
    vscode.env.remoteName
      ? { title: `${TITLE}: choose their folder`, defaultUri, canSelectFiles: false, canSelectFolders: true }
      : { title: TITLE, defaultUri, canSelectMany: true },
  );
}

async function resultsIn(folder: vscode.Uri): Promise<vscode.Uri[]> {
  const uris = (await vscode.workspace.fs.readDirectory(folder))
    .filter(([name, type]) => type & vscode.FileType.File && mayBeResult(name))
    .map(([name]) => vscode.Uri.joinPath(folder, name));
  if (uris.length === 0)
    throw new Error(`${fileNameOf(folder)} holds no far field and no file of S-parameters.`);
  return uris;
}

async function filesChosen(
  clicked: unknown,
  selection: unknown,
): Promise<{ uris: readonly vscode.Uri[]; isFolder: boolean }> {
  const given = [[selection, clicked].find(Array.isArray) ?? clicked]
    .flat()
    .filter((one) => one instanceof vscode.Uri);
  const uris = given.length > 0 ? given : ((await chooseFiles()) ?? []);
  const isFolder =
    uris.length === 1 && ((await vscode.workspace.fs.stat(uris[0])).type & vscode.FileType.Directory) !== 0;
  return { uris: isFolder ? await resultsIn(uris[0]) : uris, isFolder };
}

/** The explorer passes the file that was clicked, and then its whole selection. */
export async function newDesignFromFiles(
  { engine, designs, previews }: Services & { previews: PreviewManager },
  clicked?: unknown,
  selection?: unknown,
): Promise<void> {
  const { uris, isFolder } = await filesChosen(clicked, selection);
  if (uris.length === 0) return;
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
  const options: FromFilesOptions = { name, isFolder };
  for (;;) {
    const result = await withNotice('Making the design', (run) =>
      engine.run('fromFiles', { paths, files, options }, run),
    );
    if ('text' in result) {
      const { advicePanel } = await openNewDesign(
        previews,
        name,
        result.text,
        vscode.Uri.joinPath(folder, name),
      );
      advicePanel.remark('What was read from the files', result.notes);
      return;
    }
    if (!result.question) throw new Error(`No design was made. ${result.message}`);
    const answer = await ask(
      { ...result.question, prompt: `${result.message} ${result.question.prompt}` },
      TITLE,
      TITLE,
    );
    if (answer === undefined) return;
    Object.assign(options, { [result.question.option]: answer });
  }
}
