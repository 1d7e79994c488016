import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { EXAMPLES, studyFor } from '../support/designs';
import { it } from './fixtures';
import { outOfView, picture, problemCount, routerFiles, shown } from './session';

const FILES = routerFiles('');
const inExplorer = ({ page }, name) => page.locator('.explorer-item', { hasText: name });
const curvesOf = (window, part) =>
  expect.poll(() => window.preview.locator(`#band-${part} canvas`).getAttribute('aria-label'));

async function fromMenu(window, name, command) {
  await inExplorer(window, name).click({ button: 'right' });
  const item = window.page.getByRole('menuitem', { name: command });
  // A menu ignores a click in its first moments, but not a key.
  await item.hover();
  await window.page.keyboard.press('Enter');
}

it('a design is made from files, and follows one of them as it is written again', async ({ openFiles }) => {
  const window = await openFiles(FILES);
  await window.page.locator('.explorer-folders-view .selected', { hasText: 'port1.ffs' }).waitFor();
  for (const name of ['port2.ffs', 'port3.ffs'])
    await inExplorer(window, name).click({ modifiers: ['ControlOrMeta'] });
  await expect.poll(() => window.page.locator('.explorer-folders-view .selected').count()).toBe(3);
  await fromMenu(window, 'port3.ffs', 'New Design from Files');
  const ports = [1, 2, 3].map((port) => ({ farField: `router/port${port}.ffs` }));
  const worst = studyFor({ frequency: '2.4 GHz', array: { type: 'embedded', ports } }).ranking.groups[0]
    .magnitude;
  await shown(window, '#coverage').toBe('Checked at 2.4 GHz, 2.44 GHz and 2.48 GHz');
  await shown(window, '#selected-value').toBe(`|ρ| = ${worst.toFixed(4)}`);
  await shown(window, '#verdict').toContain('all pairs');
  await problemCount(window).toBe('0 0');
  // The heatmap has its final size once the notes are closed and its neighbours have asked for their room.
  await window.press('Close');
  await window.preview.locator('#advice').waitFor({ state: 'hidden' });
  await expect.poll(() => outOfView(window, ['#cut .stage > svg', '#curve canvas', '#heatmap'])).toEqual([]);
  const heatmap = await picture(window, '#heatmap');

  const rewrite = (text) => writeFileSync(join(window.folder, 'port2.ffs'), text);
  rewrite(FILES['port1.ffs'].slice(0, 20_000));
  await shown(window, '#problem').toMatch(/^Out of date\..*port2\.ffs/);
  expect(await picture(window, '#heatmap')).toBe(heatmap);

  rewrite(FILES['port1.ffs']);
  await shown(window, '#selected-value').toBe('|ρ| = 1.0000');
  await shown(window, '#verdict').toContain('1 pair > 0.7');
  await window.preview.locator('#problem').waitFor({ state: 'hidden' });
  await window.editor.locator('.squiggly-warning').first().waitFor();
});

it("a Touchstone file's plots open from the explorer, and follow the file", async ({ openWindow }) => {
  const window = await openWindow({ 'code.ts': 'export const a = 1;\n', 'router.s3p': FILES['router.s3p'] });
  await window.command('Antenna Array: Plot Touchstone File');
  await window.page.locator('.notification-toast', { hasText: 'may be TypeScript' }).waitFor();

  await fromMenu(window, 'router.s3p', 'Plot Touchstone File');
  await curvesOf(window, 'isolation').toContain('S21, S31, S32');
  await shown(window, '#band-ecc').toContain('assumes no loss');
  await shown(window, '#band-table').toMatch(/Isolation\s+7\.11 dB\s+1, 2\s+2\.42 GHz/);

  const point = (gigahertz, through) =>
    `${gigahertz} 0.1 0 ${through} 0 0 0\n${through} 0 0.1 0 0 0\n0 0 0 0 0.1 0\n`;
  writeFileSync(
    join(window.folder, 'router.s3p'),
    `# GHz S RI R 50\n${point(1, 0.1)}${point(2, 1.2)}${point(3, 0.1)}`,
  );
  await shown(window, '#remarks').toContain('not passive at 1 of 3 points (2 GHz)');
  await shown(window, '#band-ecc').toContain('Gaps are where the data is not passive');
});

it('a design that passes at its centre opens on the edge of its band, where it fails, and a click moves the heatmap', async ({
  openFiles,
}) => {
  const window = await openFiles({
    'pair.array.json': `{
  "unit": "mm",
  "frequency": "3 GHz",
  "array": { "type": "linear", "count": 2, "spacing": 20 },
  "channel": { "azimuth": { "distribution": "isotropic" } }
}`,
  });
  await window.openPreview();
  // J₀(2π d/λ) at 3 GHz, and at 2.6 GHz.
  const [centre, edge] = ['0.642', '0.724'];
  await shown(window, '#verdict').toBe(`Pass · Worst |ρ| ${centre} · all pairs ≤ 0.7`);
  await window.token('"unit"').click();
  await window.page.keyboard.press('End');
  await window.page.keyboard.insertText(' "band": { "from": "2.6 GHz", "to": "3.4 GHz" },');
  await shown(window, '#verdict').toBe(`Fail · Worst |ρ| ${edge} at 2.6 GHz · 1 pair > 0.7`);
  await shown(window, '#selected-value').toContain(edge);
  await problemCount(window).toBe('0 1');

  await window.press('Band');
  await curvesOf(window, 'ecc').toContain('2.6 GHz');
  const plot = window.preview.locator('#band-ecc canvas');
  const [left, top, width, height] = (await plot.getAttribute('data-area')).split(',').map(Number);
  // The plot runs from 2.48 to 3.52 GHz.
  await plot.click({ position: { x: left + width / 2, y: top + height / 2 } });
  await shown(window, '#selected-value').toContain(centre);
  await curvesOf(window, 'ecc').toContain('3 GHz');
  await window.preview.locator('#verdict').click();
  await shown(window, '#selected-value').toContain(edge);
});

it('the verdict follows a results folder that is renamed, and swapped for another', async ({ openFiles }) => {
  const window = await openFiles({
    'router.array.json': EXAMPLES['router.array.json'],
    ...routerFiles(),
    ...routerFiles('next/'),
    'next/port2.ffs': FILES['port1.ffs'],
  });
  const move = (from, to) => renameSync(join(window.folder, from), join(window.folder, to));
  const status = () =>
    expect.poll(() => window.page.locator('[id$="arrayCorrelation.worstPair"]').allInnerTexts());
  await window.openPreview();
  await shown(window, '#verdict').toMatch(/^Pass/);

  move('router', 'old');
  await shown(window, '#verdict').toMatch(/^No verdict/);
  await status().toEqual([]);

  move('next', 'router');
  await shown(window, '#verdict').toMatch(/^Fail · ECC 1\.000/);
  await status().toEqual([expect.stringContaining('ECC 1.000')]);

  move('router', 'next');
  move('old', 'router');
  await shown(window, '#verdict').toMatch(/^Pass/);
  await problemCount(window).toBe('0 0');
});

it("a folder of a two-port analyser's files becomes one design, whose missing pair stays unknown", async ({
  openFiles,
}) => {
  const pair = (name) => [
    `lab/${name}`,
    readFileSync(`test/misreads/networks/pair-measurements/${name}`, 'utf8'),
  ];
  const window = await openFiles({
    'notes.txt': 'Measured on the bench.',
    ...Object.fromEntries(['ports_12.s2p', 'ports_13.s2p'].map(pair)),
  });
  await fromMenu(window, 'lab', 'New Design from Files');
  await shown(window, '#verdict').toContain('not checked');
  await window.page.locator('.statusbar-item', { hasText: 'Fail' }).waitFor();
  await shown(window, '#matrix').toContain('S23 and S32 were not measured');
  await window.press('Band');
  await curvesOf(window, 'isolation').toContain('S21, S31');
});
