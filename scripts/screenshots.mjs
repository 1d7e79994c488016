// Regenerates the pictures in the README and the tutorial from the packaged extension.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './npm.mjs';
import { launchWorkbench } from './workbench/workbench.mjs';

const FOLDER = join(ROOT, 'media/screenshots');
const example = (name) => ({
  [`${name}.array.json`]: readFileSync(join(ROOT, `examples/${name}.array.json`), 'utf8'),
});

mkdirSync(FOLDER, { recursive: true });
const workbench = await launchWorkbench({
  settings: { 'editor.wordWrap': 'on', 'editor.hover.above': false, 'breadcrumbs.enabled': false },
});

async function picture(name, design, theme, arrange) {
  const window = await workbench.openWindow(example(design), { viewport: { width: 1440, height: 960 } });
  await window.command('View: Close Primary Side Bar');
  await window.openPreview();
  await window.setTheme(`${theme} Modern`, `vscode-${theme.toLowerCase()}`);
  await arrange(window);
  // Scroll bars and hovers fade, and nothing says when they are done.
  await window.page.waitForTimeout(1500);
  await window.page.screenshot({ path: join(FOLDER, `${name}.png`) });
  await window.page.close();
}

try {
  await picture('preview', 'paper-ring', 'Dark', async (window) => {
    await window.preview.locator('#heatmap').click({ position: await window.cell(1, 4, 8) });
    await window.press('Spreads');
    await window.editor.click({ position: { x: 400, y: 700 } });
    await window.token('"sigma"').hover();
    await window.page.getByText('RMS spread 10°').waitFor();
  });
  await picture('performance', 'massive-mimo-panel', 'Light', async (window) => {
    await window.command('View: Toggle Maximize Editor Group');
    await window.command('View: Focus Next Editor Group');
    await window.command('View: Toggle Maximize Editor Group');
    await window.command('Antenna Array: Show Diversity and Capacity');
    await window.preview.locator('#metrics').waitFor();
    await window.preview.locator('body').evaluate(() => scrollTo(0, 0));
    await window.page.setViewportSize({ width: 1440, height: 1290 });
  });
  await picture('optimize', 'paper-ring', 'Light', async (window) => {
    await window.retype('sigma', '20');
    await window.press('Optimize');
    await window.answer('largest distance', '1.5');
    await window.answer('smallest distance', '0.25');
    await window.pick('Anywhere within the radius, for this channel');
    await window.preview.locator('#proposal').waitFor();
  });
} finally {
  await workbench.close();
}
