import { renameSync } from 'node:fs';

/** What Windows answers while a virus scanner, an indexer or a spreadsheet has either file open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640];

/** Renames `draft` over `target`. On Windows it waits about a second for another program to let go. */
export function replaceFile(
  draft: string,
  target: string,
  { platform = process.platform, rename = renameSync } = {},
): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return rename(draft, target);
    } catch (error) {
      if (platform !== 'win32' || !IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      if (attempt === PAUSES_MS.length) {
        throw new RangeError(
          'The file is open in another program, or is read-only. Close it, or choose another name.',
          { cause: error },
        );
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES_MS[attempt]);
    }
  }
}
