import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

export type Chunks = Iterable<string | Uint8Array>;

const BATCH_BYTES = 1 << 16;

/** Joins small chunks, so that a line at a time does not mean a system call for each. */
export function* batched(chunks: Chunks): Iterable<Uint8Array> {
  let pending: Uint8Array[] = [];
  let bytes = 0;
  for (const chunk of chunks) {
    pending.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    bytes += chunk.length;
    if (bytes < BATCH_BYTES) continue;
    yield Buffer.concat(pending);
    [pending, bytes] = [[], 0];
  }
  if (bytes > 0) yield Buffer.concat(pending);
}

/** Compares the files themselves, so that a link or another spelling of the path is no way round. */
export function refuseToReplace(path: string, inputs: string[]): void {
  const identity = (file: string): string | undefined => {
    const stats = statSync(file, { throwIfNoEntry: false, bigint: true });
    return stats?.isFile() ? `${stats.dev} ${stats.ino || realpathSync(file)}` : undefined;
  };
  const target = identity(path);
  if (target && inputs.some((input) => identity(input) === target)) {
    throw new RangeError('This would replace the input. Choose another name.');
  }
}

/** The file appears whole or not at all. `onChunk` may throw to cancel. */
export function writeAtomically(path: string, chunks: Chunks, onChunk?: () => void): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced by a rename.
  const isSpecial = existing !== undefined && !existing.isFile();
  const target = existing?.isFile() ? realpathSync(path) : path;
  const draft = isSpecial ? path : join(dirname(target), `.${randomBytes(6).toString('hex')}.tmp`);
  const file = openSync(draft, isSpecial ? 'w' : 'wx', existing?.mode);
  try {
    try {
      for (const batch of batched(chunks)) {
        onChunk?.();
        writeFileSync(file, batch);
      }
      if (!isSpecial) fsyncSync(file);
    } finally {
      closeSync(file);
    }
    if (!isSpecial) renameSync(draft, target);
  } finally {
    if (!isSpecial) rmSync(draft, { force: true });
  }
}
