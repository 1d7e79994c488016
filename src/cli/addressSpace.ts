import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { NoAddressSpace } from '../core/numerics/kernel/instance';
import { PAGE_BYTES, withWorkspace } from '../core/numerics/kernel/workspace';

const CHECK_BOUNDS_INLINE = '--disable-wasm-trap-handler';
const GB = 2 ** 30;
/** Node reserves 10 GB for each WebAssembly memory, and about 1 GB for itself. */
const AMPLE_BYTES = 32 * GB;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Under `ulimit -v`, runs this command again in a Node that reserves fewer addresses, and ends as that does.
 * False where there is no need, or no such flag. Call it before any input is read.
 */
export function relaunchIfShortOfAddresses(): boolean {
  const { execPath, execArgv, argv } = process;
  const limit = addressLimit();
  if (execArgv.includes(CHECK_BOUNDS_INLINE) || (limit >= AMPLE_BYTES && hasRoomForKernel())) return false;
  if (!process.allowedNodeEnvironmentFlags.has(CHECK_BOUNDS_INLINE)) return false;
  // Left alone, WebAssembly reserves all the whole gigabytes that it can, and the heap may get almost nothing.
  const kernelBytes = Math.min(4 * GB, Math.max(GB / 8, (limit - GB) / 3));
  const flags = [CHECK_BOUNDS_INLINE, `--wasm-max-mem-pages=${Math.floor(kernelBytes / PAGE_BYTES)}`];
  const child = spawn(execPath, [...execArgv, ...flags, ...argv.slice(1)], { stdio: 'inherit' });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
  return true;
}

/** In bytes. Only Linux tells it. */
function addressLimit(): number {
  const limits = existsSync('/proc/self/limits') ? readFileSync('/proc/self/limits', 'latin1') : '';
  return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
}

function hasRoomForKernel(): boolean {
  try {
    return withWorkspace(() => true);
  } catch (error) {
    if (error instanceof NoAddressSpace) return false;
    throw error;
  }
}
