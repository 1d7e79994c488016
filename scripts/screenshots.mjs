// Regenerates the pictures in the docs and the walkthrough from the packaged extension.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './npm.mjs';
import { launchWorkbench } from './workbench/workbench.mjs';

const FOLDER = join(ROOT, 'media/screenshots');
const WALKTHROUGH = join(ROOT, 'media/walkthrough');

function example(name) {
  const own =
    name === 'router' ? readdirSync(join(ROOT, 'examples/router')).map((file) => `router/${file}`) : [];
  return Object.fromEntries(
    [`${name}.array.json`, ...own].map((file) => [file, readFileSync(join(ROOT, 'examples', file), 'utf8')]),
  );
}

for (const folder of [FOLDER, WALKTHROUGH]) mkdirSync(folder, { recursive: true });
const workbench = await launchWorkbench({
  settings: { 'editor.wordWrap': 'on', 'editor.hover.above': false, 'breadcrumbs.enabled': false },
});

async function opened(design, theme, viewport = { width: 1440, height: 900 }) {
  const window = await workbench.openWindow(example(design), { viewport });
  await window.command('View: Close Primary Side Bar');
  await window.openPreview();
  await window.setTheme(`${theme} Modern`, `vscode-${theme.toLowerCase()}`);
  return window;
}

// Scroll bars and hovers fade, and nothing says when they are done.
const settle = (window) => window.page.waitForTimeout(1500);

async function picture(name, design, theme, arrange) {
  const window = await opened(design, theme);
  await arrange(window);
  await settle(window);
  await window.page.screenshot({ path: join(FOLDER, `${name}.png`) });
  await window.page.close();
}

/** The preview alone in the window, at one of its tabs. */
const alone = (tab, part) => async (window) => {
  await window.page.locator('.tab', { hasText: 'Preview' }).click();
  await window.command('View: Toggle Maximize Editor Group');
  await window.press(tab);
  await window.preview.locator(part).waitFor();
};

/** These are packed into the extension, so they are small, and WebP. */
async function walkthroughPictures() {
  const window = await opened('router-board', 'Dark', { width: 1130, height: 780 });
  const { page, preview } = window;
  const browser = await page.context().newCDPSession(page);
  async function save(name, part, height) {
    await page.mouse.move(20, 500);
    await settle(window);
    const box = await part.boundingBox();
    const clip = { ...box, height: Math.min(height, box.height), scale: 1 };
    const { data } = await browser.send('Page.captureScreenshot', { format: 'webp', quality: 75, clip });
    writeFileSync(join(WALKTHROUGH, `${name}.webp`), Buffer.from(data, 'base64'));
  }
  const panel = page.locator('iframe.webview >> visible=true');
  await preview.getByText('There is no curve').waitFor();
  await save('create', window.editor, 323);
  await save('explore', panel, 358);
  await window.press('Optimize layout');
  await window.pick('Anywhere on the board, for the stated arrival angles');
  await preview.locator('.offer').waitFor({ timeout: 120_000 });
  await save('fix', preview.locator('#advice'), 372);
  await window.press('Close');
  await window.command('Antenna Array: Export');
  await window.quickInput.getByText('one HTML page').waitFor();
  await save('export', window.quickInput, 500);
  await page.close();
}

try {
  await walkthroughPictures();
  await picture('preview', 'paper-ring', 'Dark', async (window) => {
    await window.preview.locator('#heatmap').click({ position: await window.cell(1, 4, 8) });
    await window.choose('Which other curves are drawn', 'spreads');
    await window.editor.click({ position: { x: 400, y: 700 } });
    await window.token('"sigma"').hover();
    await window.page.getByText('RMS spread 10°').waitFor();
  });
  await picture('solver', 'router-board', 'Dark', async (window) => {
    await window.preview.locator('#drawing .plate').waitFor();
    await window.preview.locator('#drawing [data-selected]').first().hover({ force: true });
    await window.preview.getByText('There is no curve').waitFor();
  });
  await picture('performance', 'massive-mimo-panel', 'Light', alone('Performance', '#metrics'));
  await picture('beam', 'massive-mimo-panel', 'Dark', alone('Beam', '#beam-table'));
  await picture('band', 'router', 'Light', alone('Band', '#band-table'));
  await picture('feed', 'router', 'Light', async (window) => {
    await window.press('Match ports');
    await window.press('Apply');
    await window.preview.locator('#schematic [data-step]').first().waitFor();
  });
  await picture('pattern', 'router', 'Dark', async (window) => {
    await window.press('Pattern');
    await window.preview.locator('#pattern-map').waitFor();
  });
  await picture('optimize', 'paper-ring', 'Light', async (window) => {
    await window.retype('sigma', '20');
    await window.press('Optimize');
    await window.answer('How much space', '1.5');
    await window.answer('smallest distance', '0.25');
    await window.pick('Anywhere within the radius, for the stated arrival angles');
    await window.preview.locator('.offer').waitFor();
  });
} finally {
  await workbench.close();
}
