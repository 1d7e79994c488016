import * as vscode from 'vscode';
import { baseName } from '../../document/files/references';
import type { DataFile } from '../../readers/dataFile';
import { FileError } from '../../readers/scan/fileError';
import { Attachment } from '../worker/attachment';
import type { FileSet } from '../worker/cache';
import type { Engine } from '../worker/engine';
import { Cancelled, type RunOptions } from '../worker/lane';
import { keyOfUri, PathWatcher, type PathChange } from './pathWatcher';
import { stampOf, workspaceFolder } from './workspaceFolder';

type Loaded = FileSet[string];

interface Entry {
  /** Undefined once the watcher has seen a change. */
  stamp: string | undefined;
  loaded: Promise<Loaded>;
}

const QUIET_MS = 500;

/** Reads and parses each data file once, until it changes on disk. */
export class FileStore implements vscode.Disposable {
  private readonly entries = new Map<string, Entry>();
  private readonly watcher = new PathWatcher((change) => this.onChange(change));
  private readonly changed = new vscode.EventEmitter<PathChange>();
  /** For any change in or above a folder that has been read from. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly engine: Engine) {}

  /** One file after another, so that only one's bytes are in memory. What is read stays read after a cancel. */
  async load(base: vscode.Uri, paths: string[], { signal, onProgress }: RunOptions = {}): Promise<FileSet> {
    const start = Date.now();
    const uris = paths.map((path) => vscode.Uri.joinPath(base, path));
    for (const uri of uris)
      if (vscode.workspace.isTrusted || vscode.workspace.getWorkspaceFolder(uri)) this.watcher.watch(uri);
    const stamps = await Promise.all(uris.map((uri) => stampOf(uri).catch(faultOf)));
    const files: [string, Loaded][] = [];
    for (const [index, path] of paths.entries()) {
      if (signal?.aborted) throw new Cancelled();
      if (Date.now() - start > QUIET_MS) onProgress?.(index / paths.length);
      const stamp = stamps[index];
      files.push([path, typeof stamp === 'string' ? await this.loadOne(base, path, stamp) : stamp]);
    }
    return Object.fromEntries(files);
  }

  /** Lets go of every parsed file but these. */
  keepOnly(keys: Set<string>): void {
    for (const key of this.entries.keys()) if (!keys.has(key)) this.entries.delete(key);
  }

  dispose(): void {
    vscode.Disposable.from(this.changed, this.watcher).dispose();
  }

  private loadOne(base: vscode.Uri, path: string, stamp: string): Promise<Loaded> {
    const key = keyOfUri(vscode.Uri.joinPath(base, path));
    const old = this.entries.get(key);
    if (old?.stamp === stamp) return old.loaded;
    const entry: Entry = {
      stamp,
      loaded: this.parse(base, path, old?.loaded).catch((error: unknown) => {
        // A file that a solver holds locked may open at the next try.
        entry.stamp = undefined;
        return faultOf(error);
      }),
    };
    this.entries.set(key, entry);
    return entry.loaded;
  }

  private async parse(
    base: vscode.Uri,
    path: string,
    previous: Promise<Loaded> | undefined,
  ): Promise<Loaded> {
    const [bytes, known] = await Promise.all([workspaceFolder(base).read(path), previous]);
    const knownId = known instanceof Attachment ? known.id : undefined;
    const parsed = await this.engine.run('parseFile', { bytes, name: baseName(path), knownId });
    if (!('id' in parsed)) return parsed;
    return parsed.file ? new Attachment<DataFile>(parsed.id, parsed.file) : known!;
  }

  /** Each file is read again, since another folder's files can have the same sizes and times. */
  private onChange(change: PathChange): void {
    this.entries.forEach((entry, key) => change.touches(key) && (entry.stamp = undefined));
    this.changed.fire(change);
  }
}

function faultOf(error: unknown): Loaded {
  if (error instanceof Cancelled) throw error;
  return { message: (error as Error).message, code: error instanceof FileError ? error.code : undefined };
}
