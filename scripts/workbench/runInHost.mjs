import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { FOR_NODE } from '../build/bundles.mjs';
import { ROOT } from '../npm.mjs';
import { CACHE } from './install.mjs';
import { runOnDesktop, usesDesktop } from './desktop.mjs';
import { makeScratch, removeScratch } from './scratch.mjs';
import { launchServed } from './served.mjs';

const PATIENCE_MS = 15 * 60_000;

/** Bundles a module that exports `run()`, which is what VS Code's test runner calls. */
export async function bundleSuite(name, source) {
  const outfile = join(CACHE, `${name}.js`);
  await build({ ...FOR_NODE, stdin: { contents: source, resolveDir: ROOT }, external: ['vscode'], outfile });
  return outfile;
}

/** Runs a bundled suite in an extension host, on an empty folder. Returns its exit code. `onLine` hears only a browser. */
export async function runInHost(suite, onLine, onDesktop = usesDesktop()) {
  const scratch = makeScratch();
  const folder = join(scratch, 'workspace');
  mkdirSync(folder);
  const paths = { extensionDevelopmentPath: ROOT.replace(/[\\/]$/, ''), extensionTestsPath: suite };
  try {
    return await (onDesktop ? runOnDesktop : runInBrowser)({ scratch, folder, paths, onLine });
  } finally {
    removeScratch(scratch);
  }
}

async function runInBrowser({ scratch, folder, paths, onLine }) {
  const { server, browser, close } = await launchServed(scratch, {});
  try {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, permissions });
    let finish;
    const finished = new Promise((resolve, reject) => {
      finish = resolve;
      setTimeout(() => reject(new Error('The suite did not finish.')), PATIENCE_MS).unref();
    });
    await page.exposeFunction('codeAutomationExit', finish);
    await page.exposeFunction('codeAutomationLog', (_kind, parts) => onLine(parts.join(' ')));
    await page.goto(server.address({ folder, paths }));
    return await finished;
  } finally {
    await close();
  }
}
