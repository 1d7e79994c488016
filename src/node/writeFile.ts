import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { replaceFile } from './replaceFile';

export type Chunks = Iterable<string | Uint8Array>;

const BATCH_BYTES = 1 << 16;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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
  for (const stage of writeInSteps(path, chunks)) if (stage === 'batch') onChunk?.();
}

/** As `writeAtomically`, but Ctrl+C and its relatives remove the draft before they end the process. */
export async function writeInterruptibly(path: string, chunks: Chunks): Promise<void> {
  const steps = writeInSteps(path, chunks);
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, interrupt));
  const interrupt = (signal: NodeJS.Signals): void => {
    steps.return();
    stopListening();
    // Windows can receive a hang-up, but not send one.
    process.kill(process.pid, signal === 'SIGHUP' ? 'SIGTERM' : signal);
  };
  // A pipe leaves no draft, and a listener would keep Ctrl+C from ending a write that waits for its reader.
  if (!isDeviceOrPipe(path)) SIGNALS.forEach((signal) => process.on(signal, interrupt));
  try {
    // Signals are only heard between turns of the event loop.
    while (!steps.next().done) await setImmediate();
  } finally {
    stopListening();
  }
}

/** These cannot be replaced by a rename. */
function isDeviceOrPipe(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

/** Pauses before each batch, and before the draft takes the file's place. Ending it early removes the draft. */
function* writeInSteps(path: string, chunks: Chunks): Generator<'batch' | 'replace', void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  const isSpecial = isDeviceOrPipe(path);
  const target = existing?.isFile() ? realpathSync(path) : path;
  const draft = isSpecial ? path : join(dirname(target), `.${randomBytes(6).toString('hex')}.tmp`);
  const file = openSync(draft, isSpecial ? 'w' : 'wx', existing?.mode);
  try {
    try {
      for (const batch of batched(chunks)) {
        yield 'batch';
        writeFileSync(file, batch);
      }
      if (!isSpecial) fsyncSync(file);
    } finally {
      closeSync(file);
    }
    yield 'replace';
    if (!isSpecial) replaceFile(draft, target);
  } finally {
    if (!isSpecial) rmSync(draft, { force: true });
  }
}
