import * as vscode from 'vscode';
import { fileNameOf } from '../documents';
import { inform } from '../notify';

const [OPEN, REVEAL, COPY] = ['Open', 'Show in Folder', 'Copy Caption'];

const isOnThisDesktop = ({ scheme }: vscode.Uri): boolean =>
  scheme === 'file' && !vscode.env.remoteName && vscode.env.uiKind === vscode.UIKind.Desktop;

/** Says what was saved, and offers it. `caption` is what a bare figure leaves out. */
export async function tellSaved(files: vscode.Uri[], notes: string[], caption: string[]): Promise<void> {
  const [file, ...others] = files;
  const message = [
    `Saved ${fileNameOf(file)}${others.length > 0 ? ` to ${fileNameOf(others.at(-1)!)}` : ''}.`,
    ...(caption.length > 0 ? ['Its title, notes and assumptions belong in your caption.'] : []),
    ...notes,
  ];
  // The editor has nothing to show of these.
  const isBinary = /\.(npy|mat)$/i.test(file.path);
  const answer = await inform(
    message.join(' '),
    isBinary ? REVEAL : OPEN,
    ...(caption.length > 0 ? [COPY] : []),
  );
  if (answer === COPY) await vscode.env.clipboard.writeText(caption.join(' '));
  if (answer === REVEAL)
    await vscode.commands.executeCommand(isOnThisDesktop(file) ? 'revealFileInOS' : 'revealInExplorer', file);
  if (answer !== OPEN) return;
  // The editor would show a report's source.
  if (/\.html$/i.test(file.path) && isOnThisDesktop(file)) await vscode.env.openExternal(file);
  else await vscode.commands.executeCommand('vscode.open', file);
}
