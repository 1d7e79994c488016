import { realpath } from 'node:fs/promises';
import * as vscode from 'vscode';
import { checkReadable, type Folder } from '../../document/files/folder';
import { FileError } from '../../readers/scan/fileError';
import { folderOf } from '../documents';
import { isWithin } from '../paths';

/** Where a design's paths start. An unsaved design has one if it knows where it will be saved. */
export function baseFolderOf(design: vscode.Uri): vscode.Uri | undefined {
  if (design.scheme !== 'untitled') return folderOf(design);
  const root = vscode.workspace.workspaceFolders?.[0]?.uri;
  return design.path.startsWith('/')
    ? folderOf((root ?? vscode.Uri.file('/')).with({ path: design.path }))
    : root;
}

/** With links followed, since one in the workspace could lead out of it. */
async function resolved(uri: vscode.Uri): Promise<string> {
  return (
    uri.scheme === 'file' ? vscode.Uri.file(await realpath(uri.fsPath).catch(() => uri.fsPath)) : uri
  ).toString();
}

async function refuseUntrusted(uri: vscode.Uri): Promise<void> {
  if (vscode.workspace.isTrusted) return;
  const roots = await Promise.all(
    (vscode.workspace.workspaceFolders ?? []).map((folder) => resolved(folder.uri)),
  );
  const target = vscode.workspace.getWorkspaceFolder(uri) && (await resolved(uri));
  if (target && roots.some((root) => isWithin(target, root))) return;
  throw new FileError(
    'In Restricted Mode nothing outside the workspace is read. Trust the workspace, or move the file into it.',
  );
}

/**
 * Changes when the file is written.
 * @throws FileError unless it may be read.
 */
export async function stampOf(uri: vscode.Uri): Promise<string> {
  await refuseUntrusted(uri);
  const stats = await vscode.workspace.fs.stat(uri).then(undefined, (error: vscode.FileSystemError) => {
    if (error.code === 'FileNotFound' || error.code === 'FileNotADirectory') return undefined;
    throw new FileError(error.message);
  });
  checkReadable(stats && { isFile: (stats.type & vscode.FileType.File) !== 0, size: stats.size });
  return `${stats!.ctime} ${stats!.mtime} ${stats!.size}`;
}

export function workspaceFolder(base: vscode.Uri): Folder<Promise<Uint8Array>> {
  return {
    async read(path) {
      const uri = vscode.Uri.joinPath(base, path);
      await stampOf(uri);
      return vscode.workspace.fs.readFile(uri).then(undefined, ({ message }: Error) => {
        throw new FileError(message);
      });
    },
  };
}
