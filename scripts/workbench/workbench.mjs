import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { VSIX } from '../vsix.mjs';
import { launchDesktop, usesDesktop } from './desktop.mjs';
import { makeScratch, removeScratch } from './scratch.mjs';
import { launchServed } from './served.mjs';
import { Window } from './window.mjs';

export const VIEWPORT = { width: 1400, height: 900 };

export function writeFiles(folder, files) {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A clean profile with the packaged extension, and windows to drive as a user does. */
export async function launchWorkbench(options = {}) {
  const scratch = makeScratch();
  const editor = await (usesDesktop() ? launchDesktop : launchServed)(scratch, { vsix: VSIX, ...options });
  return {
    ...editor,
    scratch,
    /** A window on a new folder that holds `files`. Without files, an empty window. */
    async openWindow(files, { viewport = VIEWPORT, deviceScaleFactor = 1 } = {}) {
      const folder = files && join(mkdtempSync(join(scratch, 'window-')), 'designs');
      if (folder) writeFiles(folder, files);
      const [first] = Object.keys(files ?? {});
      const file = first && join(folder, first);
      const { load, ...host } = await editor.open({ folder, file, viewport, deviceScaleFactor });
      // Before loading, so that no error goes unheard.
      const window = new Window(host, folder);
      await load();
      await window.page
        .locator(first ? '.monaco-editor .view-line' : '.monaco-workbench .statusbar')
        .first()
        .waitFor();
      return window;
    },
    async close() {
      await editor.close();
      removeScratch(scratch);
    },
  };
}
