import { expect } from 'vitest';
import { EXAMPLES } from '../support/designs';
import { it } from './fixtures';
import { LAPTOP, problemCount, ringWith, shown, textOf } from './session';

const example = (name) => ({ [`${name}.array.json`]: EXAMPLES[`${name}.array.json`] });

it('a quick fix takes the access point from a failing limit to a pass', async ({ openFiles }) => {
  const window = await openFiles(example('wifi-access-point'), LAPTOP);
  await window.openPreview();
  await shown(window, '#verdict').toMatch(/^Fail · Isolation 15\.19 dB/);
  await problemCount(window).toBe('0 1');
  await window.token('"minIsolationDb"').click();
  // The editor's own request for the bulb would cancel one that the keys made meanwhile.
  await window.editor.locator('[class*="lightbulb"]').first().waitFor();
  await window.page.keyboard.press('ControlOrMeta+.');
  await window.page
    .locator('.action-widget .monaco-list-row', { hasText: /Set spacing to .*15\.19 dB → 20\.0/ })
    .waitFor();
  await window.page.keyboard.press('Enter');
  await shown(window, '#verdict').toMatch(/^Pass/);
  await problemCount(window).toBe('0 0');
});

it('a direction finder that needs diversity grows only as far as its bearings allow', async ({
  openFiles,
}) => {
  const text = EXAMPLES['direction-finder.array.json'].replace('"threshold": 1', '"threshold": 0.7');
  const window = await openFiles({ 'finder.array.json': text }, LAPTOP);
  await window.openPreview();
  await window.command('Antenna Array: Find Smallest Size');
  await window.pick('For the stated arrival angles');
  await window.preview.locator('.offer').waitFor({ timeout: 60_000 });
  await shown(window, '#advice').toMatch(
    /No size meets[^]*Set radius to 45\.7 cm[^]*0\.864\s+0\.825[^]*Bearing ambiguity\s+0\.559\s+0\.799/,
  );
  expect(await window.page.locator('.notification-toast').count()).toBe(0);
  await window.press('Apply');
  await textOf(window).toContain('"radius": 45.7');
  await shown(window, '#verdict').toContain('0.825');
  await problemCount(window).toBe('0 1');
});

it('a remedy for the panel says what it costs, and gives what it promised', async ({ openFiles }) => {
  const window = await openFiles(example('massive-mimo-panel'), LAPTOP);
  await window.openPreview();
  await window.command('Antenna Array: Try Remedies');
  const offer = window.preview.locator('.offer', {
    hasText: /Set rowSpacing to 96\.3 mm[^]*0\.898[^]*0\.769[^]*Elevation sidelobe[^]*−11\.8 dB[^]*−6\.8 dB/,
  });
  await offer.waitFor({ timeout: 90_000 });
  await window.press('Apply');
  await textOf(window).toContain('"rowSpacing": 96.3');
  await shown(window, '#verdict').toContain('0.769');
});

it("the optimiser asks for the phone's outline and what stays, and shows its effects", async ({
  openFiles,
}) => {
  const window = await openFiles(example('handset'), LAPTOP);
  await window.openPreview();
  await window.command('Antenna Array: Optimize Layout');
  await window.answer('How much space', '70x150');
  await window.answer('smallest distance', '20');
  await window.pick('Keep some elements fixed');
  await window.answer('Which elements stay', 'Main');
  await window.pick('Anywhere within the outline, for the stated arrival angles');
  await window.preview.locator('.offer').waitFor({ timeout: 90_000 });
  await shown(window, '#advice').toMatch(/70 × 150 mm rectangle[^]*1 element stays fixed/);
  await shown(window, '#effects').toMatch(/Lowest efficiency[^]*Bearing ambiguity/);
  await window.press('Apply');
  await textOf(window).not.toContain('[0, 30, 68]');
  expect(await window.text()).toContain('[0, -30, -68]');
});

it('Stop keeps the best layout so far', async ({ openFiles }) => {
  const window = await openFiles(ringWith('"count": 8', '"count": 60'), LAPTOP);
  await window.openPreview();
  await window.command('Antenna Array: Optimize Layout');
  await window.answer('How much space', '9');
  await window.answer('smallest distance', '0.1');
  await window.pick('Anywhere within the radius, for the stated arrival angles');
  await window.preview.getByText('The best so far').waitFor({ timeout: 90_000 });
  await window.press('Stop');
  await shown(window, '#advice').toMatch(/Stopped early[^]*within a radius of 9 λ/);
});
