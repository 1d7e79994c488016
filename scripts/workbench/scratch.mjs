import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A desktop profile holds a socket, whose path macOS limits to 103 characters. Its own temporary folder takes half. */
export function makeScratch() {
  const parent = process.platform === 'darwin' ? '/tmp' : tmpdir();
  // The native call also spells out Windows' short names, such as RUNNER~1.
  return realpathSync.native(mkdtempSync(join(parent, 'arraycorr-')));
}

export function removeScratch(scratch) {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
}
