// Regenerates the pictures in the README and the tutorial from the packaged extension.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './npm.mjs';
import { launchWorkbench } from './workbench/workbench.mjs';

const FOLDER = join(ROOT, 'media/screenshots');
function example(name) {
  const own =
    name === 'router' ? readdirSync(join(ROOT, 'examples/router')).map((file) => `router/${file}`) : [];
  return Object.fromEntries(
    [`${name}.array.json`, ...own].map((file) => [file, readFileSync(join(ROOT, 'examples', file), 'utf8')]),
  );
}

mkdirSync(FOLDER, { recursive: true });
const workbench = await launchWorkbench({
  settings: { 'editor.wordWrap': 'on', 'editor.hover.above': false, 'breadcrumbs.enabled': false },
});

async function picture(name, design, theme, arrange) {
  const window = await workbench.openWindow(example(design), { viewport: { width: 1440, height: 900 } });
  await window.command('View: Close Primary Side Bar');
  await window.openPreview();
  await window.setTheme(`${theme} Modern`, `vscode-${theme.toLowerCase()}`);
  await arrange(window);
  // Scroll bars and hovers fade, and nothing says when they are done.
  await window.page.waitForTimeout(1500);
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

try {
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
    await window.preview.getByText('Gaps are where').waitFor();
  });
  await picture('performance', 'massive-mimo-panel', 'Light', alone('Performance', '#metrics'));
  await picture('beam', 'massive-mimo-panel', 'Dark', alone('Beam', '#beam-table'));
  await picture('band', 'router', 'Light', alone('Band', '#band-table'));
  await picture('feed', 'router', 'Light', async (window) => {
    await window.press('Match ports');
    await window.pick('Match with');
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
    await window.pick('Anywhere within the radius, for this channel');
    await window.preview.locator('#proposal').waitFor();
  });
} finally {
  await workbench.close();
}
