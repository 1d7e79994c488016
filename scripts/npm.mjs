import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs npm and returns what it printed. On Windows `npm` is a batch file, so its script is run instead. */
export function npm(args, cwd = ROOT) {
  const script = process.env.npm_execpath;
  const [file, ...before] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  const options = {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    shell: file === 'npm' && process.platform === 'win32',
  };
  return execFileSync(file, [...before, ...args, '--no-audit', '--no-fund', '--loglevel=error'], options);
}
