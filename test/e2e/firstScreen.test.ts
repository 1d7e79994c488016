import { expect } from 'vitest';
import { EXAMPLES } from '../support/designs';
import { it } from './fixtures';
import { LAPTOP, outOfView, routerFiles, shown } from './session';

it('at 1366 × 768 with the side bar open, every example shows its verdict, array, heatmap and curve', async ({
  openFiles,
}) => {
  const window = await openFiles({ ...EXAMPLES, ...routerFiles() }, LAPTOP);
  await window.openPreview();
  expect(await window.page.locator('.part.sidebar').isVisible()).toBe(true);
  const tabs = ['pairs', 'pattern', 'band', 'beam', 'performance'].map((tab) => `#tab-${tab}`);
  for (const [file, text] of Object.entries(EXAMPLES)) {
    await window.page.locator('.explorer-item', { hasText: file }).click();
    await shown(window, 'h1').toBe(/"name": "(.*?)"/.exec(text)[1]);
    const array = text.includes('"embedded"') ? '#cut .stage > svg' : '#drawing > svg';
    await expect
      .poll(() => outOfView(window, ['#verdict', array, '#heatmap', '#curve canvas', ...tabs]), {
        message: file,
      })
      .toEqual([]);
  }
});

it("the walkthrough's buttons work while it is the only editor, and while it covers the design", async ({
  openWindow,
}) => {
  const window = await openWindow(undefined);
  const { page } = window;
  async function pressInWalkthrough(step, button) {
    await window.command('Welcome: Open Walkthrough');
    await window.quickInput.getByPlaceholder(/walkthrough/i).waitFor();
    await window.pick('Design an Antenna Array');
    const item = page.locator('.getting-started-step', { hasText: step });
    await item.locator('.step-title').click();
    await expect
      .poll(() => page.locator('.getting-started-media img').evaluate((image) => image.naturalWidth))
      .toBeGreaterThan(0);
    await item.getByRole('button', { name: button }).click();
  }
  await pressInWalkthrough('Save a figure or a report', 'Export');
  await window.quickInput.getByText('Eight-element ring').waitFor();
  await window.pick('Eight-element ring');
  await window.quickInput.getByText('one HTML page').waitFor();
  await page.keyboard.press('Escape');

  await page.locator('.tab', { hasText: 'Preview' }).click({ button: 'middle' });
  await pressInWalkthrough('Read the preview', 'Open Preview');
  await expect.poll(() => page.locator('.tab', { hasText: 'Preview paper-ring' }).count()).toBe(1);
});
