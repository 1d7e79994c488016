import { designFromFiles, type FromFilesOptions } from '../../answers/fromFiles/designFromFiles';
import type { Progress } from '../../core/numerics/progress';
import { contentId } from '../../node/contentId';
import { readDataFile, type DataFile } from '../../readers/dataFile';
import * as importer from '../../readers/positions';
import { ImportError } from '../../readers/positions';
import { FileError } from '../../readers/scan/fileError';
import { filesOf, type FileFault, type FileSet } from './cache';

/** With its samples in shared memory, so that every worker reads one copy. */
function shared<Value>(value: Value): Value {
  if (value instanceof Float32Array || value instanceof Float64Array) {
    const buffer = new SharedArrayBuffer(value.byteLength);
    const copy = value instanceof Float32Array ? new Float32Array(buffer) : new Float64Array(buffer);
    copy.set(value);
    return copy as Value;
  }
  if (Array.isArray(value)) return value.map(shared) as Value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, shared(member)])) as Value;
}

/** Without `file` where the content is the one that the caller has already. */
export function parseFile(
  { bytes, name, knownId }: { bytes: Uint8Array; name: string; knownId?: string },
  progress: Progress,
): { id: string; file?: DataFile } | FileFault {
  const id = contentId(bytes, name);
  try {
    return id === knownId ? { id } : { id, file: shared(readDataFile(bytes, name, progress)) };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { message: error.message, place: error.place, code: error.code };
  }
}

export function fromFiles({
  paths,
  files,
  options,
}: {
  paths: string[];
  files: FileSet;
  options: FromFilesOptions;
}): { text: string; notes: string[] } | Pick<ImportError, 'message' | 'question'> {
  try {
    const { source, notes } = designFromFiles(paths, filesOf(files), options);
    return { text: source.text, notes };
  } catch (error) {
    if (error instanceof ImportError) return { message: error.message, question: error.question };
    throw error;
  }
}

export function importPositions({
  table,
  options,
}: {
  table: Uint8Array | string;
  options: importer.ImportOptions;
}): importer.ImportResult | Pick<importer.ImportError, 'message' | 'question'> {
  try {
    return importer.importPositions(table, options);
  } catch (error) {
    if (error instanceof importer.ImportError) return { message: error.message, question: error.question };
    throw error;
  }
}
