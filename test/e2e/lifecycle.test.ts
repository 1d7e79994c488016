import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { EXAMPLES } from '../support/designs';
import { it } from './fixtures';
import { picture, RING, ringWith, shown, TRIO } from './session';

const tab = (window, text) => window.page.locator('.tab', { hasText: text });

/** Locks the preview, and returns a function that reloads the window. */
async function reload(window) {
  await window.pressInTitleBar('Keep Preview on This Design');
  await tab(window, '[Preview]').waitFor();
  const willRestore = () => window.host.willRestore(/arrayCorrelation\.preview.*locked\W+true/);
  await expect.poll(willRestore, { timeout: 90_000 }).toBe(true);
  return () => window.host.reload();
}

it('a window reload restores the preview as it was, and survives a deleted file', async ({ openWindow }) => {
  const window = await openWindow(RING);
  await window.openPreview();
  await window.preview.locator('#heatmap').click({ position: await window.cell(1, 4, 8) });
  await window.press('Pairs');
  const again = await reload(window);
  await again();
  await shown(window, '#pairs [aria-selected=true]').toContain('1 and 4');

  rmSync(join(window.folder, 'ring.array.json'));
  await again();
  await shown(window, '#problem').toContain('ring.array.json no longer exists');
  writeFileSync(join(window.folder, 'ring.array.json'), ringWith('0.5', '2')['ring.array.json']);
  await shown(window, '#summary').toContain('R = 2 λ');
}, 240_000);

it('a locked preview stays with its file through another design and a rename', async ({ openFiles }) => {
  const window = await openFiles({ ...RING, ...TRIO });
  await window.openPreview();
  await window.openFile('trio.array.json');
  await shown(window, 'h1').toBe('trio.array.json');
  await window.openFile('ring.array.json');
  await shown(window, 'h1').toBe('Eight-element ring');
  await window.pressInTitleBar('Keep Preview on This Design');
  await window.editor.click();
  await window.openFile('trio.array.json');

  await window.page.locator('.explorer-item', { hasText: 'ring.array.json' }).click();
  await window.page.keyboard.press(process.platform === 'darwin' ? 'Enter' : 'F2');
  await window.page.locator('.explorer-item input').fill('moved.array.json');
  await window.page.keyboard.press('Enter');
  await tab(window, '[Preview] moved.array.json').waitFor();
  await window.retype('radius', '3');
  await shown(window, '#summary').toContain('R = 3 λ');
});

it('New Design works in an empty window, offers every example, and stays linked through Save As', async ({
  openWindow,
  workbench,
}) => {
  const folder = mkdtempSync(join(workbench.scratch, 'saved-'));
  const window = await openWindow(undefined);
  await window.command('Antenna Array: New Design');
  await window.quickInput.getByText('Eight-element ring').waitFor();
  // The list draws only the rows that are in view.
  const offered = await window.quickInput.locator('.monaco-list-row').first().getAttribute('aria-setsize');
  expect(Number(offered)).toBe(Object.keys(EXAMPLES).length);
  await window.pick('Eight-element ring');
  await shown(window, '#verdict').toContain('0.997');
  await window.pressInTitleBar('Keep Preview on This Design');

  await window.retype('radius', '2');
  await shown(window, '#summary').toContain('R = 2 λ');
  await window.command('File: Save As');
  const path = join(folder, 'kept.array.json');
  await expect.poll(() => window.quickInput.locator('input[type=text]').inputValue()).toContain('paper-ring');
  await window.quickInput.locator('input[type=text]').fill(path);
  // The dialog ignores OK while it is listing the folder.
  const confirm = window.quickInput.getByRole('button', { name: 'OK' });
  await expect.poll(() => existsSync(path) || confirm.click({ timeout: 1000 }).then(() => false)).toBe(true);
  await tab(window, '[Preview] kept.array.json').waitFor();
  await window.retype('radius', '4');
  await shown(window, '#summary').toContain('R = 4 λ');
});

it('an unsaved design keeps its preview through a reload, and New Design then leaves it alone', async ({
  openWindow,
}) => {
  const window = await openWindow({ 'notes.txt': 'cover' });
  const newRing = async () => {
    await window.command('Antenna Array: New Design');
    await window.pick('Eight-element ring');
    await shown(window, '#summary').toContain('R = 0.5 λ');
  };
  await newRing();
  await window.retype('radius', '2.75');
  const { backups } = window.host;
  const unsavedTexts = () =>
    readdirSync(backups, { recursive: true })
      .map((name) => join(backups, name))
      .filter((path) => statSync(path).isFile())
      .map((path) => readFileSync(path, 'utf8'));
  await expect.poll(() => unsavedTexts().join()).toContain('2.75');
  const again = await reload(window);
  await again();
  await shown(window, '#summary').toContain('R = 2.75 λ');
  await window.retype('radius', '3.25');
  await shown(window, '#summary').toContain('R = 3.25 λ');
  await window.pressInTitleBar('Let Preview Follow');

  await newRing();
  await tab(window, /^paper-ring-2\.array/).waitFor();
  await tab(window, /^paper-ring\.array/)
    .first()
    .click();
  await shown(window, '#summary').toContain('R = 3.25 λ');
}, 240_000);

it('a change on disk shows, with the editor open and with it closed', async ({ openFiles }) => {
  const window = await openFiles(RING);
  await window.openPreview();
  const save = (radius) =>
    writeFileSync(join(window.folder, 'ring.array.json'), ringWith('0.5', radius)['ring.array.json']);
  save('2');
  await shown(window, '#summary').toContain('R = 2 λ');
  await tab(window, /^ring\.array\.json/).click({ button: 'middle' });
  await window.editor.waitFor({ state: 'detached' });
  save('3');
  await shown(window, '#summary').toContain('R = 3 λ');
});

it('a preview that was hidden during an edit comes back up to date', async ({ openFiles }) => {
  const window = await openFiles({ ...RING, 'notes.txt': 'cover' });
  await window.openPreview();
  await tab(window, 'Preview').click();
  await window.openFile('notes.txt');
  await window.page.locator('iframe.webview').waitFor({ state: 'hidden' });
  await window.retype('radius', '3');
  await tab(window, 'Preview').click();
  await shown(window, '#summary').toContain('R = 3 λ');
  await expect
    .poll(() => window.preview.locator('#curve canvas').getAttribute('aria-label'))
    .toContain('R = 3 λ');
});

it('each of the four kinds of theme repaints the plots', async ({ openFiles }) => {
  const window = await openFiles(RING);
  await window.openPreview();
  const seen = { '#heatmap': [], '#curve canvas': [] };
  for (const theme of [
    ['Dark Modern', 'vscode-dark'],
    ['Light High Contrast', 'vscode-high-contrast-light'],
    ['Dark High Contrast', 'vscode-high-contrast'],
    ['Light Modern', 'vscode-light'],
  ]) {
    await window.setTheme(...theme);
    for (const [canvas, earlier] of Object.entries(seen)) {
      await expect.poll(async () => earlier.includes(await picture(window, canvas))).toBe(false);
      earlier.push(await picture(window, canvas));
    }
  }
});
