import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { mayBeResult } from '../answers/fromFiles/resultNames';
import { checkReadable, type Folder } from '../document/files/folder';
import { baseName, type Files } from '../document/files/references';
import { readDataFile, type DataFile } from '../readers/dataFile';
import { FileError } from '../readers/scan/fileError';
import { contentId } from './contentId';
import { reasonOf } from './fileErrors';

// Of the files as written. What is kept of them is several times smaller.
const CACHED_BYTES = 256 * 1024 * 1024;

const parsed = new Map<string, { file: DataFile; bytes: number }>();

export function diskFolder(folder: string): Folder<Uint8Array> {
  return {
    read(path) {
      try {
        const stats = statSync(resolve(folder, path), { throwIfNoEntry: false });
        checkReadable(stats && { isFile: stats.isFile(), size: stats.size });
        return readFileSync(resolve(folder, path));
      } catch (error) {
        throw error instanceof FileError ? error : new FileError(reasonOf(error));
      }
    },
  };
}

/** Designs that name the same content share one parsed file. */
function parse(bytes: Uint8Array, name: string): DataFile {
  const id = contentId(bytes, name);
  const entry = parsed.get(id) ?? { file: readDataFile(bytes, name), bytes: bytes.length };
  parsed.delete(id);
  parsed.set(id, entry);
  let total = 0;
  for (const [key, { bytes: size }] of [...parsed].reverse())
    if ((total += size) > CACHED_BYTES) parsed.delete(key);
  return entry.file;
}

/** Each file is read when it is first asked for, and stays as it was then. `onRead` hears how many have been. */
export function filesIn(folder: string, onRead?: (count: number) => void): Files {
  const disk = diskFolder(resolve(folder));
  const read = new Map<string, DataFile>();
  return (path) => {
    if (!read.has(path)) {
      read.set(path, parse(disk.read(path), baseName(path)));
      onRead?.(read.size);
    }
    return read.get(path)!;
  };
}

export function isFolderPath(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** With each folder replaced by its files that may be a solver's results. */
export function withFoldersOpened(paths: string[]): { files: string[]; isFolder: boolean } {
  const within = (folder: string): string[] =>
    readdirSync(folder)
      .filter(mayBeResult)
      .map((name) => join(folder, name))
      .filter((path) => !isFolderPath(path));
  return {
    files: paths.flatMap((path) => (isFolderPath(path) ? within(path) : path)),
    isFolder: paths.some(isFolderPath),
  };
}
