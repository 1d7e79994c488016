import { DesignError } from '../document/designError';
import { filesIn } from '../node/folder';
import { FileError } from '../readers/scan/fileError';
import type { NetworkFile } from '../readers/touchstone/readTouchstone';
import { pathOf } from './arguments';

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
