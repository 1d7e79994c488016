import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { it } from './fixtures';
import { LAPTOP, outOfView, picture, problemCount, RING, ringWith, shown, TRIO, textOf } from './session';

const drawnSelection = (window) =>
  expect.poll(() =>
    window.preview
      .locator('[data-selected]')
      .evaluateAll((marks) => marks.map((mark) => mark.dataset.selected)),
  );

/** The slower views follow the heatmap, and may move things as they arrive. */
async function settle({ preview }) {
  await preview.locator('#curve canvas[aria-label*="R = "]').waitFor();
  await preview.locator('[data-selected]').first().waitFor();
  await preview.locator('#busy').waitFor({ state: 'hidden' });
}

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

it('the heatmap, the table, the drawing and the text select one another', async ({ openFiles }) => {
  const window = await openFiles(TRIO);
  const { page, preview } = window;
  await window.openPreview();
  await settle(window);

  await preview.locator('#heatmap').click({ position: await window.cell(2, 3, 3) });
  await drawnSelection(window).toEqual(['2', '3']);
  const third = await centreOf(preview.locator('[data-selected="3"]'));

  await window.token('[0, 0]', '0').click();
  await shown(window, '#selected-pair').toBe('Elements 1 and 2');
  await drawnSelection(window).toEqual(['1', '2']);

  await page.keyboard.down('Shift');
  await page.mouse.click(...third);
  await page.keyboard.up('Shift');
  await shown(window, '#selected-pair').toBe('Elements 1 and 3');

  await window.press('Pairs');
  await shown(window, '#pairs [aria-selected=true]').toContain('1 and 3');
  await preview.getByRole('button', { name: 'Distance' }).click();
  await shown(window, '#pairs tbody').toMatch(/1 and 3[^]*2 and 3[^]*1 and 2/);
  await preview.locator('#pairs tr', { hasText: '2 and 3' }).dblclick();
  await shown(window, '#selected-pair').toBe('Elements 2 and 3');
  await page.locator('.statusbar-item', { hasText: 'Ln 4, Col 5' }).waitFor();
});

it('the keyboard alone moves the selection and a slider', async ({ openFiles }) => {
  const window = await openFiles(RING);
  await window.openPreview();
  await window.preview.locator('#heatmap').focus();
  await window.page.keyboard.press('ArrowLeft');
  await shown(window, '#selected-pair').toBe('Elements 3 and 2');
  await window.preview.getByRole('slider', { name: 'Mean φ' }).focus();
  for (let step = 0; step < 3; step++) await window.page.keyboard.press('ArrowRight');
  await textOf(window).toContain('"mean": 33,');

  await window.preview.locator('vscode-dropdown[aria-label="What the curve varies"]').focus();
  // The toolkit would take the V for a search among its options.
  await window.page.keyboard.press('ControlOrMeta+v');
  await window.page.keyboard.press('ControlOrMeta+s');
  await expect
    .poll(() => readFileSync(join(window.folder, 'ring.array.json'), 'utf8'))
    .toContain('"mean": 33,');
  await window.page.keyboard.press('ArrowDown');
  await expect
    .poll(() => window.preview.locator('#curve canvas').getAttribute('aria-label'))
    .toContain('arrival azimuth');
});

it('a slider redraws as it moves, and edits the text as one undo step', async ({ openFiles }) => {
  const window = await openFiles(RING);
  const { page, preview } = window;
  await window.openPreview();
  await settle(window);
  const [original, curve] = [await window.text(), await picture(window, '#curve canvas')];
  const [x, y] = await centreOf(preview.locator('#slider-size'));
  await preview.locator('#slider-size').hover({ position: { x: 50, y: 8 } });
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 5 });
  await shown(window, '#summary').toMatch(/R = 2\.\d+ λ/);
  await expect.poll(() => picture(window, '#curve canvas')).not.toBe(curve);
  expect(await window.text()).toBe(original);
  await page.mouse.up();
  const value = await preview.locator('#slider-size').inputValue();
  await textOf(window).toBe(original.replace('0.5', value));

  await page.keyboard.press('ControlOrMeta+z');
  await textOf(window).toBe(original);
  await expect.poll(() => preview.locator('#slider-size').inputValue()).toBe('0.5');
});

it('a drag changes the verdict in view, moves the element in the text, and is undone in one step', async ({
  openFiles,
}) => {
  const window = await openFiles(TRIO, LAPTOP);
  const { page, preview } = window;
  await window.openPreview();
  await settle(window);
  const original = await window.text();
  await shown(window, '#verdict').toContain('1 pair > 0.7');
  const [x, y] = await centreOf(preview.locator('[data-selected="1"]'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 5, y + 40, { steps: 8 });
  await shown(window, '#verdict').toContain('all pairs');
  expect(await outOfView(window, ['#verdict', '#heatmap', '#drawing svg'])).toEqual([]);
  const live = Number(/[\d.]+$/.exec(await preview.locator('#selected-value').innerText()));
  expect(live).toBeLessThan(0.7);
  await expect.poll(() => preview.locator('#drawing').textContent()).toMatch(/\|ρ\| 0\.[0-6]\d\d/);
  expect(await window.text()).toBe(original);
  await page.mouse.up();
  await textOf(window).toMatch(/\[0\.1\d*, -0\.\d+\], \/\/ home/);
  await page.keyboard.press('ControlOrMeta+z');
  await textOf(window).toBe(original);
  await shown(window, '#verdict').toContain('1 pair > 0.7');
});

it('the quick fix sets the radius, the warning goes, and the baseline remembers the old design', async ({
  openFiles,
}) => {
  const window = await openFiles(RING);
  await window.openPreview();
  await settle(window);
  const layout = () =>
    Promise.all(
      ['#heatmap', '#drawing', '#curve canvas'].map((part) => window.preview.locator(part).boundingBox()),
    );
  const before = await layout();
  await window.press('Pin as baseline');
  await shown(window, '#curve .note').toContain('Since the baseline');
  expect(await layout()).toEqual(before);
  await problemCount(window).toBe('0 1');
  await window.token('"radius"').click();
  // The editor's own request for the bulb would cancel one that the keys made meanwhile.
  await window.editor.locator('[class*="lightbulb-auto"]').first().waitFor();
  await window.page.keyboard.press('ControlOrMeta+.');
  await window.page
    .locator('.action-widget .monaco-list-row.focused', { hasText: 'Set radius to 7.64 λ' })
    .waitFor();
  await window.page.keyboard.press('Enter');
  await textOf(window).toContain('"radius": 7.64');
  await problemCount(window).toBe('0 0');
  await shown(window, '#baseline').toBe('Baseline 0.997 · radius 0.5 → 7.64');
  await window.press('Performance');
  await shown(window, '#metrics').toMatch(/Worst \|ρ\|\s+0\.700\s+0\.997[^]*Effective rank\s+[\d.]+\s+1\.28/);
});

it('an optimised layout changes the file only when accepted, and is undone in one step', async ({
  openFiles,
}) => {
  const window = await openFiles(ringWith(/0\.5([^]*)10/, '1.5$120'));
  await window.openPreview();
  const original = await window.text();
  await window.command('Antenna Array: Optimize Layout');
  await window.answer('How much space', '1.5');
  await window.answer('smallest distance', '0.25');
  await window.pick('Anywhere within the radius, for the stated arrival angles');
  await shown(window, '#advice').toMatch(/Now: worst \|ρ\| 0\.848[^]*Proposed: worst \|ρ\| 0\.609/);
  expect(await window.text()).toBe(original);
  await window.press('Apply');
  await textOf(window).toContain('"type": "custom"');
  await shown(window, '#verdict').toContain('0.609');
  await window.page.keyboard.press('ControlOrMeta+z');
  await textOf(window).toBe(original);
});

it('an edit keeps the zoom, the quantity and the view that fills the panel', async ({ openFiles }) => {
  const window = await openFiles(ringWith('"count": 8', '"count": 600'));
  const { page, preview } = window;
  await window.openPreview();
  await window.choose('What the heatmap shows', 'Phase');
  const small = await preview.locator('#heatmap').getAttribute('data-cells');
  await window.press('Fill the panel with the heatmap');
  await expect.poll(() => preview.locator('#heatmap').getAttribute('data-cells')).not.toBe(small);
  const box = await preview.locator('#heatmap').boundingBox();
  const [from, to] = [await window.cell(100, 300, 600), await window.cell(160, 360, 600)];
  await page.mouse.move(box.x + from.x, box.y + from.y);
  await page.mouse.down();
  await page.mouse.move(box.x + to.x, box.y + to.y, { steps: 4 });
  await page.mouse.up();
  await preview.getByTitle('Zoom out to the whole matrix').first().waitFor();

  await window.retype('radius', '3');
  await shown(window, '#summary').toContain('R = 3 λ');
  await preview.locator('#heatmap').hover({ position: await window.cell(1, 1, 1) });
  await shown(window, '.tooltip').toMatch(/^Elements 1[23]\d and 3[23]\d\nPhase = /);
  expect(await preview.locator('#curve').isVisible()).toBe(false);
});

it('Import Positions asks for what the table does not say', async ({ openFiles }) => {
  const window = await openFiles({ 'mast.csv': 'x,y\n0,0\n40,0\n0,55\n' });
  await window.command('Antenna Array: Import Positions');
  await window.pick('From a file');
  await window.quickInput.locator('.monaco-list-row', { hasText: 'mast.csv' }).click();
  await window.quickInput.locator('.monaco-list-row', { hasText: /^\W*(mm|millimet)/i }).click();
  await window.answer(/frequency/i, '3.5 GHz');
  await shown(window, '#summary').toContain('3 elements, custom');
  await textOf(window).toContain('"unit": "mm"');
  await shown(window, '#advice').toMatch(/Imported 3 elements[^]*Unit: millimetres/);
});

it('nothing scrolls sideways in a narrow preview', async ({ openWindow }) => {
  const window = await openWindow(TRIO, { viewport: { width: 860, height: 700 } });
  await window.openPreview();
  for (const [tab, content] of [
    ['Overview', '#drawing svg'],
    ['Pairs', '#pairs tbody tr'],
    ['Pattern', '#pattern-map .surface canvas'],
    ['Band', '#band-table td'],
    ['Beam', '#beam-azimuth .stage > svg'],
    ['Performance', '#metrics'],
  ]) {
    await window.press(tab);
    await window.preview.locator(content).first().waitFor();
    await expect
      .poll(() => window.preview.locator('body').evaluate((page) => page.scrollWidth - page.clientWidth))
      .toBe(0);
  }
});
