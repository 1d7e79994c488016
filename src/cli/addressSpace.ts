import { spawn } from 'node:child_process';
import { NoAddressSpace } from '../core/numerics/kernel/instance';
import { withWorkspace } from '../core/numerics/kernel/workspace';

const CHECK_BOUNDS_INLINE = '--disable-wasm-trap-handler';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Under `ulimit -v`, runs this command again in a Node that reserves fewer addresses, and ends as that does.
 * False where there is no need, or no such flag. Call it before any input is read.
 */
export function relaunchIfShortOfAddresses(): boolean {
  const { execPath, execArgv, argv } = process;
  if (hasRoomForKernel() || execArgv.includes(CHECK_BOUNDS_INLINE)) return false;
  if (!process.allowedNodeEnvironmentFlags.has(CHECK_BOUNDS_INLINE)) return false;
  const child = spawn(execPath, [...execArgv, CHECK_BOUNDS_INLINE, ...argv.slice(1)], { stdio: 'inherit' });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
  return true;
}

function hasRoomForKernel(): boolean {
  try {
    return withWorkspace(() => true);
  } catch (error) {
    if (error instanceof NoAddressSpace) return false;
    throw error;
  }
}
