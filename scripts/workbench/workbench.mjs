import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { VSIX } from '../vsix.mjs';
import { launchBrowser } from './browser.mjs';
import { startServer } from './server.mjs';
import { Window } from './window.mjs';

/** A clean profile with the packaged extension, a browser, and windows to drive as a user does. */
export async function launchWorkbench(serverOptions = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'arraycorr-')));
  const server = await startServer({ profile: join(scratch, 'profile'), vsix: VSIX, ...serverOptions });
  const browser = await launchBrowser();
  return {
    server,
    browser,
    scratch,
    /** A window on a new folder that holds `files`. Without files, an empty window. */
    async openWindow(files, { viewport = { width: 1400, height: 900 }, deviceScaleFactor = 1 } = {}) {
      const folder = files && join(mkdtempSync(join(scratch, 'window-')), 'designs');
      if (folder) mkdirSync(folder);
      for (const [name, text] of Object.entries(files ?? {})) writeFileSync(join(folder, name), text);
      const page = await browser.newPage({ viewport, deviceScaleFactor });
      const window = new Window(page, folder);
      const [first] = Object.keys(files ?? {});
      await page.goto(server.address({ folder, file: first && join(folder, first) }));
      await page
        .locator(first ? '.monaco-editor .view-line' : '.monaco-workbench .statusbar')
        .first()
        .waitFor();
      return window;
    },
    async close() {
      await browser.close();
      await server.stop();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
