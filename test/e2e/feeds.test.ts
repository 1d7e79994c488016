import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { EXAMPLES } from '../support/designs';
import { it } from './fixtures';
import { LAPTOP, problemCount, shown, textOf } from './session';

const ROUTER = {
  'router.array.json': EXAMPLES['router.array.json'].replace(
    /"limits": .*/,
    '"limits": { "minReturnLossDb": 12 }',
  ),
  ...Object.fromEntries(
    readdirSync('examples/router').map((name) => [
      `router/${name}`,
      readFileSync(`examples/router/${name}`, 'utf8'),
    ]),
  ),
};

it('a quick fix matches ports from files that fail their return loss, and a part then has a slider', async ({
  openFiles,
}) => {
  const window = await openFiles(ROUTER, LAPTOP);
  await window.openPreview();
  await shown(window, '#verdict').toMatch(/^Fail · Return loss/);
  await window.token('"minReturnLossDb"').click();
  // The editor's own request for the bulb would cancel one that the keys made meanwhile.
  await window.editor.locator('[class*="lightbulb"]').first().waitFor();
  await window.page.keyboard.press('ControlOrMeta+.');
  // On a busy machine the menu opens before the parts are found, and then offers the command.
  const rows = window.page.locator('.action-widget .monaco-list-row');
  await rows.filter({ hasText: 'Match the ports…' }).waitFor();
  const isFound = (await rows.filter({ hasText: 'Match with' }).count()) > 0;
  await window.page.keyboard.press('Enter');
  if (!isFound) await window.press('Apply');
  await shown(window, '#verdict').toMatch(/^Pass/);
  await problemCount(window).toBe('0 0');

  const last = window.preview.locator('#schematic [data-step]').last();
  const step = Number(await last.getAttribute('data-step')) + 1;
  await last.click();
  const slider = window.preview.locator('#slider-feed');
  await expect.poll(() => slider.getAttribute('aria-label')).toContain(`step ${step}`);
  await slider.press('End');
  await shown(window, '#verdict').toMatch(/^Fail · Return loss/);
  await window.preview
    .locator('#schematic [data-step]', { hasText: await slider.getAttribute('aria-valuetext') })
    .first()
    .waitFor();
  await window.page.locator('.tab', { hasText: /^router\.array/ }).click();
  await window.page.keyboard.press('ControlOrMeta+End');
  await textOf(window).toContain(`"${await slider.getAttribute('aria-valuetext')}"`);
});
