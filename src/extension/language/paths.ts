import { getLocation } from 'jsonc-parser';
import * as vscode from 'vscode';
import { isFilePath, referencesIn, usablePath } from '../../document/files/references';
import { DESIGN_SELECTOR, rangeOf } from '../documents';
import { baseFolderOf } from '../files/workspaceFolder';

const LIKELY = {
  network: /\.([syz]\d+p|ts)$/i,
  farField: /\.(ff[sde]|txt|csv|tsv|dat|4?n?out)$/i,
};

const links: vscode.DocumentLinkProvider = {
  provideDocumentLinks(document) {
    const base = baseFolderOf(document.uri);
    return referencesIn(document.getText()).flatMap(({ path, span: { offset, length } }) => {
      const usable = usablePath(path);
      if (!base || !usable) return [];
      return new vscode.DocumentLink(
        rangeOf(document, { offset: offset + 1, length: length - 2 }),
        vscode.Uri.joinPath(base, usable),
      );
    });
  },
};

const completions: vscode.CompletionItemProvider = {
  async provideCompletionItems(document, position) {
    const [text, offset, base] = [
      document.getText(),
      document.offsetAt(position),
      baseFolderOf(document.uri),
    ];
    const { path, previousNode: node, isAtPropertyKey } = getLocation(text, offset);
    if (!base || isAtPropertyKey || node?.type !== 'string' || !isFilePath(path) || offset <= node.offset)
      return undefined;
    const end =
      node.offset + node.length - Number(node.length > 1 && text[node.offset + node.length - 1] === '"');
    if (offset > end) return undefined;
    const [folder] = /^(.*[\\/])?/.exec(text.slice(node.offset + 1, offset))!;
    const usable = usablePath(`${folder}.`);
    const uri = usable && vscode.Uri.joinPath(base, usable);
    if (!uri || !(vscode.workspace.isTrusted || vscode.workspace.getWorkspaceFolder(uri))) return undefined;
    const entries = await vscode.workspace.fs.readDirectory(uri).then(undefined, () => []);
    const start = node.offset + 1 + folder.length;
    const likely = path.includes('network') || path[0] === 'feed' ? LIKELY.network : LIKELY.farField;
    return entries
      .filter(([name]) => !name.startsWith('.') && !name.endsWith('.array.json'))
      .map(([name, type]) => {
        const isFolder = (type & vscode.FileType.Directory) !== 0;
        const item = new vscode.CompletionItem(
          name,
          isFolder ? vscode.CompletionItemKind.Folder : vscode.CompletionItemKind.File,
        );
        item.insertText = JSON.stringify(name).slice(1, -1) + (isFolder ? '/' : '');
        item.range = rangeOf(document, { offset: start, length: end - start });
        item.sortText = `${isFolder ? 1 : likely.test(name) ? 0 : 2}${name.replace(/\d+/g, (digits) => digits.padStart(8, '0'))}`;
        if (isFolder) item.command = { title: 'Go on', command: 'editor.action.triggerSuggest' };
        return item;
      });
  },
};

/** A path in a design completes, and is a link. */
export function registerPaths(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerDocumentLinkProvider(DESIGN_SELECTOR, links),
    vscode.languages.registerCompletionItemProvider(DESIGN_SELECTOR, completions, '"', '/'),
  );
}
