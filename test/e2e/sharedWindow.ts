import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { VIEWPORT, writeFiles } from '../../scripts/workbench/workbench.mjs';

/** One window that tests use in turn, because a new one takes longer to start than most tests take to run. */
export class SharedWindow {
  window;
  private root;
  private uses = 0;

  constructor(private readonly workbench) {}

  /** Shows the first of `files`. They get a new folder, since the editor and the extension remember things by path. */
  async open(files, { viewport = VIEWPORT } = {}) {
    if (!this.window) {
      this.window = await this.workbench.openWindow({});
      this.root = this.window.folder;
    }
    const { window } = this;
    window.subfolder = `test-${String(++this.uses).padStart(3, '0')}`;
    window.folder = join(this.root, window.subfolder);
    writeFiles(window.folder, files);
    await window.page.setViewportSize(viewport);
    await window.openFile(Object.keys(files)[0]);
    await window.editor.locator('.view-line').first().waitFor();
    return window;
  }

  /** Leaves no editor, panel, notification, file or problem for the next test to find. */
  async clear() {
    const { window } = this;
    const { page } = window;
    await window.closeAllEditors();
    if (await page.locator('.part.panel').isVisible()) await window.command('View: Toggle Panel Visibility');
    if (await page.locator('.notification-toast').count()) await window.command('Clear All Notifications');
    rmSync(window.folder, { recursive: true, maxRetries: 10 });
    await page.locator('.explorer-item', { hasText: window.subfolder }).waitFor({ state: 'detached' });
    await page.locator('#status\\.problems', { hasText: /^\s*0\s+0\s*$/ }).waitFor();
  }

  /** The next test gets a new window. */
  async discard() {
    const { window } = this;
    this.window = undefined;
    await window?.host.close();
  }
}
