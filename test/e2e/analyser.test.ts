import { expect } from 'vitest';
import { EXAMPLES } from '../support/designs';
import { resonatorFile, WIFI } from '../support/resonator';
import { it } from './fixtures';
import { LAPTOP, shown } from './session';

const areaOf = async (canvas): Promise<number[]> =>
  (await canvas.getAttribute('data-area')).split(',').map(Number);

it("a Touchstone file has an analyser's band, markers, zoom and Smith chart", async ({ openFiles }) => {
  const window = await openFiles({ 'whip.s1p': resonatorFile([WIFI]) }, LAPTOP);
  const { page, preview } = window;
  await window.command('Antenna Array: Plot Touchstone File');
  await shown(window, '#band-table').toMatch(/Return loss\s+10\.86 dB\s+1\s+2\.38 GHz/);
  await shown(window, '#bandwidths').toContain('2.373–2.509 GHz, 136 MHz (5.6%)');
  await window.choose('The band that the table is for', 'Whole sweep');
  await shown(window, '#band-table').toContain('1.5 GHz');

  const plot = preview.locator('#band-match canvas');
  const [left, top, width, height] = await areaOf(plot);
  const at = (share: number) => ({ position: { x: left + share * width, y: top + height / 2 } });
  await plot.click(at(0.5));
  await shown(window, '#band-markers').toMatch(
    /M1 2\.5 GHz\s+Port 1\s+−11\.06 dB\s+1\.78\s+50\.0 \+ j29\.2 Ω/,
  );
  await page.keyboard.press('ArrowLeft');
  await shown(window, '#band-markers').toContain('M1 2.49 GHz');

  await plot.hover(at(0.4));
  await page.mouse.down();
  await plot.hover(at(0.6));
  await page.mouse.up();
  await expect
    .poll(async () => (await plot.getAttribute('data-range')).split(',').map(Number))
    .toEqual([expect.closeTo(2.3, 1), expect.closeTo(2.7, 1)]);

  await window.choose('The format of the reflection', 'Smith chart');
  await preview.locator('#band-match .stage').press('m');
  await shown(window, '#band-markers').toMatch(/M1 2\.49 GHz[^]*M2 2\.5 GHz/);
  expect(await preview.locator('#band-match svg .marker').count()).toBe(2);
});

it('a pinned baseline is on the band, pattern and beam plots, and no band plot is under 150 px high', async ({
  openFiles,
}) => {
  const window = await openFiles({ 'ap.array.json': EXAMPLES['wifi-access-point.array.json'] }, LAPTOP);
  const { preview } = window;
  await window.openPreview();
  await window.press('Pin as baseline');
  await window.press('Band');
  await shown(window, '#band-table').toMatch(/Frequency\s+Baseline/);
  for (const canvas of await preview.locator('#band canvas').all()) {
    await expect.poll(() => canvas.getAttribute('aria-label')).toContain('Baseline');
    expect((await areaOf(canvas))[3]).toBeGreaterThanOrEqual(150);
  }
  await window.press('Pattern');
  await shown(window, '#pattern-azimuth').toContain('Baseline');
  await window.press('Beam');
  await shown(window, '#beam-table').toContain('Baseline');
});
