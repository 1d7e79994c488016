import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { FigureFile } from '../../views/svg/figureFile';
import { fileNameOf, sameUri } from '../documents';
import { baseFolderOf } from '../files/workspaceFolder';
import { showFailure, withNotice } from '../notify';
import type { Page } from '../preview/page';
import type { DesignInput } from '../worker/cache';
import type { Content } from '../worker/exportJobs';
import type { Engine } from '../worker/engine';
import type { RunOptions } from '../worker/lane';
import { printedPixels, withPrintDetails } from './printedPng';
import { tellSaved } from './savedNotice';

/** With what the user must be told of a figure. */
export type SavedContent = Content & Partial<Pick<FigureFile, 'caption' | 'warnings'>>;

export interface Destination {
  /** The suggested file name. */
  name: string;
  /** The file that the content comes from, which is never replaced. */
  input?: vscode.Uri;
  /** What the content is computed from. */
  design?: DesignInput;
  /** Given by a caller that does not want the dialog. */
  target?: vscode.Uri;
  /** For content that makes several files: their paths, from the one that was chosen. */
  standsFor?: (path: string) => string[];
}

export function defaultFolder(near?: vscode.Uri): vscode.Uri {
  return (
    (near && baseFolderOf(near)) ?? vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir())
  );
}

/** Only a page has a canvas, so one is asked for where the format is PNG. */
export async function pictureOf(
  { svg, millimetres, ...words }: FigureFile,
  format: string,
  page: () => Page,
): Promise<SavedContent> {
  if (format !== 'png') return { kind: 'bytes', bytes: svg, ...words };
  const png = await page().print(svg, millimetres && printedPixels(millimetres));
  return {
    kind: 'bytes',
    bytes: millimetres ? withPrintDetails(png, words.caption.join(' ')) : png,
    ...words,
  };
}

export async function saveContent(
  engine: Engine,
  { name, input, design, target: given, standsFor }: Destination,
  contentOf: (options: RunOptions) => Promise<SavedContent>,
): Promise<void> {
  const ending = name.slice(name.lastIndexOf('.') + 1);
  const defaultUri = vscode.Uri.joinPath(defaultFolder(input), name);
  const target =
    given ??
    (await vscode.window.showSaveDialog({ defaultUri, filters: { [ending.toUpperCase()]: [ending] } }));
  if (!target) return;
  if (input && sameUri(input, target))
    throw new Error('This would replace the file that it is made from. Choose another name.');
  if (standsFor && target.scheme !== 'file')
    throw new Error('A file for each port can only be saved on a disk. Choose a local folder.');
  const files = standsFor?.(target.fsPath).map((path) => vscode.Uri.file(path));
  if (files && !given && !(await mayReplace(files))) return;

  // Workers only have the local disk, so another file system gets a finished file moved into it.
  const local =
    target.scheme === 'file' ? target : vscode.Uri.joinPath(vscode.Uri.file(tmpdir()), randomUUID());
  const inputs =
    input?.scheme === 'file'
      ? [
          input,
          ...Object.keys(design?.files ?? {}).map((path) => vscode.Uri.joinPath(input, '..', path)),
        ].map(({ fsPath }) => fsPath)
      : [];
  const said = await withNotice('Exporting', async (options) => {
    const { caption = [], warnings = [], ...content } = await contentOf(options);
    const notes = await engine.run('write', { path: local.fsPath, inputs, design, content }, options);
    if (local !== target) await vscode.workspace.fs.rename(local, target, { overwrite: true });
    return { caption, notes: [...warnings, ...notes] };
  });
  tellSaved(files ?? [target], said.notes, said.caption).catch(showFailure);
}

/** The dialog has only asked about the name that stands for these files. */
async function mayReplace(files: vscode.Uri[]): Promise<boolean> {
  const existing = files.filter(({ fsPath }) => existsSync(fsPath));
  if (existing.length === 0) return true;
  const others = existing.length > 1 ? ` and ${existing.length - 1} more` : '';
  const question = `Replace ${fileNameOf(existing[0])}${others}?`;
  return (await vscode.window.showWarningMessage(question, { modal: true }, 'Replace')) !== undefined;
}
