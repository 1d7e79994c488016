import { dirname, relative, resolve } from 'node:path';
import { designFromFiles } from '../answers/fromFiles/designFromFiles';
import type { CheckResult, FileImportOptions, ReadOptions } from '../answers/types';
import type { Design } from '../document/design';
import { DesignError } from '../document/designError';
import { baseName, NO_FILES, type Files } from '../document/files/references';
import { checkText, locate } from '../document/findings';
import { requireDesign } from '../document/reading/read';
import { diskFolder, filesIn, withFoldersOpened } from '../node/folder';
import type { NetworkFile } from '../readers/network/networkFile';
import { ImportError, type ImportResult } from '../readers/positions';
import { FileError } from '../readers/scan/fileError';
import { checked, pathOf, textOf } from './arguments';
import { contextOf, handOut, readOptionsOf, textOfDesign } from './sources';

function parse(text: string, files: Files, options: ReadOptions | undefined): Design {
  const context = { files, allowLong: checked(options, { allowLong: 'boolean' }).allowLong ?? false };
  const source = requireDesign(text, readOptionsOf(context));
  return handOut(source.written, context, source);
}

/**
 * Reads the text of a `*.array.json` file, or its bytes in any common encoding. For a design that names other
 * files, use `readDesign`.
 * @throws DesignError, which lists each problem with its line and column.
 */
export function parseDesign(text: string | Uint8Array, options?: ReadOptions): Design {
  return parse(textOf(text), NO_FILES, options);
}

/**
 * Reads a design file with the far fields and the network that it names. A copy made with `{ ...design }` keeps them.
 * @throws DesignError, which lists each problem with its line and column.
 */
export function readDesign(path: string | URL, options?: ReadOptions): Design {
  const file = pathOf(path);
  try {
    return parse(textOf(diskFolder('.').read(file)), filesIn(dirname(file)), options);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const message = `${baseName(file)}: ${error.code === 'missing' ? 'There is no such file.' : error.message}`;
    throw new DesignError([{ line: 1, column: 1, code: 'unreadable', message }]);
  }
}

/** A design's errors, or else its findings. Bad input is returned, not thrown. */
export function checkDesign(design: string | Uint8Array | Design): CheckResult[] {
  const isText = typeof design === 'string' || ArrayBuffer.isView(design);
  const text = isText ? textOf(design) : textOfDesign(design);
  const context = contextOf(design as Design);
  return locate(text, checkText(text, readOptionsOf(context)).findings);
}

/**
 * Writes an `embedded` design of far-field files, an HFSS index and S-parameters, or of a folder of them.
 * @throws ImportError
 */
export function importFiles(paths: (string | URL)[], options?: FileImportOptions): ImportResult {
  const { folder = '.', ...rest } = checked(options, {
    folder: 'text',
    name: 'text',
    frequency: ['number', 'text'],
    ports: 'list',
  });
  if (!Array.isArray(paths)) throw new TypeError('Expected a list of paths.');
  if (paths.length === 0) throw new ImportError('The list of files is empty.');
  const { files, isFolder } = withFoldersOpened(paths.map(pathOf));
  const { source, notes } = designFromFiles(
    files.map((path) => relative(resolve(folder), path)),
    filesIn(folder),
    { ...rest, ports: rest.ports?.map(String), isFolder },
  );
  return { text: source.text, count: source.labels.length, notes };
}

/** @throws DesignError unless it is a Touchstone file that can be read. */
export function networkAt(path: string | URL): NetworkFile {
  try {
    const file = filesIn('.')(pathOf(path));
    if (file.kind !== 'network') throw new FileError('This is not a Touchstone file.');
    return file;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new DesignError([
      { line: 1, column: 1, ...error.place, code: 'unreadable', message: error.message },
    ]);
  }
}
