import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { it } from './fixtures';
import { confirmSaving, LAPTOP, shown, textOf } from './session';

const WHIPS = {
  'whips.array.json': `{
  "unit": "mm",
  "frequency": "2.4 GHz",
  "array": { "type": "custom", "elements": [[30, 15], [45, 15]] },
  "element": { "antenna": { "type": "monopole", "length": 29, "diameter": 1 } },
  "structure": { "plates": [{ "from": [0, 0, 0], "to": [90, 30, 0] }] },
  "channel": { "preset": "isotropic" },
  "limits": { "minIsolationDb": 12 }
}`,
};

it('whips are drawn on their board, placed on it by the optimiser, and exported as a NEC deck', async ({
  openFiles,
}) => {
  const window = await openFiles(WHIPS, LAPTOP);
  await window.openPreview();
  await window.preview.locator('#drawing .plate').waitFor();
  await shown(window, '#drawing').toContain('Current, port 1 driven');
  await shown(window, '#verdict').toMatch(/Fail.*Isolation/);

  await window.press('Optimize layout');
  await window.pick('Anywhere on the board, for the stated arrival angles');
  await window.press('Apply');
  await shown(window, '#verdict').toContain('Pass');

  await window.press('Pairs');
  await window.press('Set a limit');
  await window.pick('Return loss');
  await window.answer('Return loss, at least', '3');
  await shown(window, '#checks').toMatch(/Pass\s+Return loss\s+at least 3 dB/);
  await window.press('Band');
  await window.press('Set a band');
  await window.pick('Wi-Fi 2.4');
  await shown(window, '#coverage').toContain('to 2.4835 GHz');

  await window.preview.locator('#slider-length').press('ArrowRight');
  await textOf(window).toMatch(/"length": 29\.\d/);

  await window.command('Antenna Array: Export');
  await window.quickInput.locator('input[type=text]').fill('NEC-2');
  await window.pick('NEC-2 deck');
  const path = await confirmSaving(window, /\.nec$/);
  await expect.poll(() => readFileSync(path, 'utf8')).toMatch(/^GW [^]*^EX /m);
});
