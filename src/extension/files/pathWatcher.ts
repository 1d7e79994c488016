import * as vscode from 'vscode';
import { folderOf } from '../documents';
import { canonical, isAffectedBy } from '../paths';

/** Something that was written, made or removed. It may be a folder. */
export interface PathChange {
  /** Whether the file of this key is that path, or lies within it. */
  affects(key: string): boolean;
  /** Whether that file has been touched for certain. Windows reports a folder as changed for any file in it. */
  touches(key: string): boolean;
}

export const keyOfUri = (uri: vscode.Uri): string => canonical(uri.toString());

// Outside the workspace, a results folder and the run that holds it are still watched.
const FOLDERS_OUTSIDE = 3;

/**
 * Watches files and the folders above them. When a folder is renamed, swapped or deleted, VS Code reports only
 * the folder, and a watcher inside it falls silent.
 */
export class PathWatcher implements vscode.Disposable {
  private readonly watchers = new Map<string, { folder: vscode.Uri; watcher: vscode.Disposable }>();

  constructor(private readonly onChange: (change: PathChange) => void) {}

  /** By folder, since a file's own name may hold glob characters, as CST's do. */
  watch(file: vscode.Uri): void {
    const root = vscode.workspace.getWorkspaceFolder(file)?.uri;

    let folder = folderOf(file);
    for (let level = 1; ; level++, folder = folderOf(folder)) {
      if (!this.watchers.has(keyOfUri(folder))) this.start(folder);
      if (
        folder.path === folderOf(folder).path ||
        (root ? folder.path.length <= root.path.length : level === FOLDERS_OUTSIDE)
      )
        return;
    }
  }

  dispose(): void {
    this.watchers.forEach(({ watcher }) => watcher.dispose());
    this.watchers.clear();
  }

  private start(folder: vscode.Uri): void {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
    const listeners = [
      watcher.onDidChange((uri) => this.report(uri, false)),
      watcher.onDidCreate((uri) => this.report(uri, true)),
      watcher.onDidDelete((uri) => this.report(uri, true)),
    ];
    this.watchers.set(keyOfUri(folder), { folder, watcher: vscode.Disposable.from(watcher, ...listeners) });
  }

  private report(uri: vscode.Uri, isMadeOrRemoved: boolean): void {
    const affects = (key: string): boolean => isAffectedBy(key, keyOfUri(uri));
    for (const [key, { folder, watcher }] of [...this.watchers]) {
      if (!affects(key)) continue;
      // It may be another folder now, under the same name.
      watcher.dispose();
      this.start(folder);
    }
    this.onChange({
      affects,
      touches: (key) => affects(key) && (isMadeOrRemoved || isAffectedBy(keyOfUri(uri), key)),
    });
  }
}

export function watchFile(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  const watcher = new PathWatcher(({ affects }) => affects(keyOfUri(uri)) && onChange());
  watcher.watch(uri);
  return watcher;
}
