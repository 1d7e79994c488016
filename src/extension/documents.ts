import * as vscode from 'vscode';
import type { Edit, Span } from '../document/finding';
import { FILE_TOO_LARGE, isDesignName, MAX_FILE_BYTES } from '../text/limits';
import { decodeText } from '../text/decodeText';
import { samePath } from './paths';

export const DESIGN_GLOB = '**/*.array.json';
export const DESIGN_SELECTOR: vscode.DocumentSelector = { pattern: DESIGN_GLOB };

export const sameUri = (a: vscode.Uri, b: vscode.Uri): boolean => samePath(a.toString(), b.toString());
export const fileNameOf = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);
export const folderOf = (uri: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(uri, '..');

/** The old side of a diff is a design by name, but not one to check or to follow. */
export function isDesign({ scheme, path }: vscode.Uri): boolean {
  return (
    isDesignName(path) && (scheme === 'untitled' || vscode.workspace.fs.isWritableFileSystem(scheme) === true)
  );
}

export function findDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => sameUri(document.uri, uri));
}

/**
 * The open untitled file of this path. After a reload it may have a tab but no document yet, and a remote
 * window gives its URI an authority that it did not have.
 */
export function findUntitled({ scheme, path }: vscode.Uri): vscode.Uri | undefined {
  if (scheme !== 'untitled') return undefined;
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof vscode.TabInputText ? [input.uri] : []))
    .find((open) => open.scheme === scheme && samePath(open.path, path));
}

export function editorsOf(uri: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ document }) => sameUri(document.uri, uri));
}

export function visibleDesign(): vscode.Uri | undefined {
  return vscode.window.visibleTextEditors.map(({ document }) => document.uri).find(isDesign);
}

export async function readBytes(uri: vscode.Uri): Promise<Uint8Array> {
  try {
    if ((await vscode.workspace.fs.stat(uri)).size > MAX_FILE_BYTES) throw new Error(FILE_TOO_LARGE);
    return await vscode.workspace.fs.readFile(uri);
  } catch (error) {
    const isGone = error instanceof vscode.FileSystemError && error.code === 'FileNotFound';
    throw isGone ? new Error(`${fileNameOf(uri)} no longer exists.`) : error;
  }
}

/** What the user sees or has typed, or else the file: a document that is out of sight may lag the disk. */
export async function currentText(uri: vscode.Uri): Promise<string> {
  const document = findDocument(uri);
  if (document && (document.isDirty || document.isUntitled || editorsOf(uri).length > 0))
    return document.getText();
  const restored = findUntitled(uri);
  if (restored) return (await vscode.workspace.openTextDocument(restored)).getText();
  if (uri.scheme === 'untitled') throw new Error(`${fileNameOf(uri)} was closed without saving.`);
  return decodeText(await readBytes(uri)).text;
}

export function rangeOf(document: vscode.TextDocument, { offset, length }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + length));
}

/** Applied together, these are one undo step. */
export function workspaceEdit(document: vscode.TextDocument, edits: Edit[]): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  for (const change of edits) edit.replace(document.uri, rangeOf(document, change), change.text);
  return edit;
}

/** Refuses if the document is no longer the text that the edits were worked out for. */
export async function applyToText(document: vscode.TextDocument, text: string, edits: Edit[]): Promise<void> {
  if (document.getText() !== text || !(await vscode.workspace.applyEdit(workspaceEdit(document, edits)))) {
    throw new Error('The design has changed meanwhile, or cannot be edited. Nothing was applied.');
  }
}

export function showSource(uri: vscode.Uri, selection?: vscode.Range): Thenable<vscode.TextEditor> {
  const viewColumn = editorsOf(uri).at(0)?.viewColumn ?? vscode.ViewColumn.One;
  return vscode.window.showTextDocument(uri, { viewColumn, selection });
}

/** A new design is blank for a moment, before its text is put in. */
export function isBlankUntitled(uri: vscode.Uri): boolean {
  return uri.scheme === 'untitled' && findDocument(uri)?.getText().trim() === '';
}

export const exists = (uri: vscode.Uri): Thenable<boolean> =>
  vscode.workspace.fs.stat(uri).then(Boolean, () => false);
