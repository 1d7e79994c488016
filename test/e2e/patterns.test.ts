import { expect } from 'vitest';
import { EXAMPLES } from '../support/designs';
import { it } from './fixtures';
import { LAPTOP, picture, routerFiles, shown } from './session';

const PATCHES = {
  'patches.array.json': `{
  "array": { "type": "rectangular", "rows": 4, "columns": 4, "spacing": 0.5, "plane": "xy" },
  "element": { "pattern": "cosine", "downtilt": -90 },
  "channel": { "preset": "isotropic" }
}`,
};

it('a pattern turns under the pointer, and the beam of patches opens overhead', async ({ openFiles }) => {
  const window = await openFiles(PATCHES, LAPTOP);
  const { page, preview } = window;
  await window.openPreview();
  await window.press('Pattern');
  const surface = preview.locator('#pattern-map .surface');
  await expect.poll(() => surface.getAttribute('data-eye')).toBe('-62,28');
  const before = await picture(window, '#pattern-map canvas');
  const { x, y } = await surface.boundingBox();
  await page.mouse.move(x + 100, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 150, y + 100, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => surface.getAttribute('data-eye')).toBe('-92,58');
  expect(await picture(window, '#pattern-map canvas')).not.toBe(before);

  await window.press('Beam');
  await shown(window, '#beam-table').toMatch(/Directivity\s+17\.38 dBi/);
  await preview.getByRole('slider', { name: 'Steer to zenith' }).press('PageUp');
  await shown(window, '#beam-table').toContain('Azimuth beamwidth');
  await window.press('Peak');
  await shown(window, '#beam-table').toContain('Beamwidth at φ = 90°');
});

it('a click on the plot of the poses shows that pose', async ({ openFiles }) => {
  const text = EXAMPLES['router.array.json'].replace(
    '"limits"',
    '"poses": { "downtilt": [0, 45, 90] }, "limits"',
  );
  const window = await openFiles({ 'router.array.json': text, ...routerFiles() }, LAPTOP);
  await window.openPreview();
  await shown(window, '#verdict').toContain('of 3 poses');
  const plot = window.preview.locator('#poses canvas[data-area]');
  const [left, top] = (await plot.getAttribute('data-area')).split(',').map(Number);
  await plot.click({ position: { x: left + 5, y: top + 60 } });
  // The first pose is the design as it is drawn.
  await shown(window, '#sliders').toContain('1 of 3');
  await expect.poll(() => plot.getAttribute('aria-label')).toContain('downtilt 0°');
});

it('on a laptop, every plot of every tab is 150 px high, and every button has its own name', async ({
  openFiles,
}) => {
  const window = await openFiles(
    { 'router.array.json': EXAMPLES['router.array.json'], ...routerFiles() },
    LAPTOP,
  );
  await window.openPreview();
  const heights = () =>
    window.preview
      .locator('body')
      .evaluate((body) =>
        [...body.querySelectorAll('canvas[data-area], #heatmap, .surface canvas')]
          .filter((one) => one.checkVisibility())
          .map((one) => Number((one.dataset.area ?? one.dataset.cells)?.split(',')[3] ?? one.clientHeight)),
      );
  for (const [tab, plots] of Object.entries({ Overview: 2, Pattern: 2, Band: 8, Beam: 1, Performance: 2 })) {
    await window.press(tab);
    await expect
      .poll(async () => (await heights()).filter((height) => height >= 150).length, { message: tab })
      .toBe(plots);
    expect(await heights()).toHaveLength(plots);
    expect(await window.preview.getByRole('button', { name: 'Icon Button' }).count()).toBe(0);
  }
});
