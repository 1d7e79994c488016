import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { it } from './fixtures';
import { confirmSaving, LAPTOP, RING } from './session';

it('Export asks what, the format and the width, and offers the saved figure', async ({ openFiles }) => {
  const window = await openFiles(RING, LAPTOP);
  const { page, quickInput } = window;
  await window.openPreview();
  await window.command('Antenna Array: Export');
  await quickInput.getByText('Heatmap').waitFor();
  expect(await quickInput.innerText()).not.toMatch(/Smith|feed|SVG/);
  await window.pick('Correlation curve');
  await quickInput.getByText('PNG for a paper').waitFor();
  await window.pick('PNG for a paper');
  await window.pick('Another width');
  await quickInput.getByText('The printed width').waitFor();
  await quickInput.locator('input[type=text]').fill('5 mm');
  await quickInput.getByText('from 60 mm to 400 mm').waitFor();
  await quickInput.locator('input[type=text]').fill('3 in');
  await quickInput.getByText('The printed width').waitFor();
  await page.keyboard.press('Enter');
  const png = readFileSync(await confirmSaving(window, /ring-curve\.png$/));
  expect(png.readUInt32BE(16)).toBe(3 * 600);
  expect(png.toString('utf8')).toMatch(/pHYs[^]*Description[^]*Channel: /);

  const notice = page.locator('.notification-toast', { hasText: 'Saved ring-curve.png' });
  await notice.getByRole('button', { name: 'Copy Caption' }).waitFor();
  await notice.getByRole('button', { name: 'Open' }).click();
  await page.locator('.tab.active', { hasText: 'ring-curve.png' }).waitFor();
});

it("a plot's icon starts at the format", async ({ openFiles }) => {
  const window = await openFiles(RING, LAPTOP);
  await window.openPreview();
  await window.press('Save');
  await window.pick('SVG for a paper');
  await window.pick('One column');
  expect(readFileSync(await confirmSaving(window, /\.svg$/), 'utf8')).toMatch(/^<svg[^>]* width="88mm"/);
});

it("a Touchstone file's plots and the paper's figures are saved for a paper too", async ({ openFiles }) => {
  const window = await openFiles(
    { 'router.s3p': readFileSync('examples/router/router.s3p', 'utf8') },
    LAPTOP,
  );
  async function savedWidth(button: string, name: RegExp) {
    await window.press(button);
    await window.pick('SVG for a paper');
    await window.pick('Two columns');
    return /width="(\w+)"/.exec(readFileSync(await confirmSaving(window, name), 'utf8'))[1];
  }
  await window.command('Antenna Array: Plot Touchstone File');
  expect(await savedWidth('Save', /router-\w+\.svg$/)).toBe('181mm');
  await window.closeAllEditors();
  await window.command('Antenna Array: Reproduce Paper Figures');
  expect(await savedWidth('SVG', /figure-2\.svg$/)).toBe('181mm');
});
