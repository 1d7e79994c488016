import { rgb } from 'd3-color';
import { interpolateViridis } from 'd3-scale-chromatic';
import { expect } from 'vitest';
import { reference } from '../support/designs';
import { it } from './fixtures';
import { picture, problemCount, RING, ringWith, shown } from './session';

const FIGURE_5 = reference('figures.json').find(
  ({ figure, channel }) => figure === 5 && channel.azimuth.sigma === 10,
);
const rho14 = (radius) => FIGURE_5.exact[FIGURE_5.radius.indexOf(radius)];

/** How far the colour of cell (1, 4), beside its number, is from that of the value. */
async function colourError(window, value) {
  const { x, y } = await window.cell(1.36, 4, 8);
  const pixel = await window.preview
    .locator('#heatmap')
    .evaluate((canvas, at) => [...canvas.getContext('2d').getImageData(at.x, at.y, 1, 1).data], { x, y });
  const { r, g, b } = rgb(interpolateViridis(value));
  return Math.hypot(pixel[0] - r, pixel[1] - g, pixel[2] - b);
}

it('typing a radius changes the value, the canvas, the warning and the hover to the right numbers', async ({
  openFiles,
}) => {
  const window = await openFiles(RING);
  await window.openPreview();
  await window.preview.locator('#heatmap').click({ position: await window.cell(1, 4, 8) });
  await shown(window, '#selected-value').toBe(`|ρ| = ${rho14(0.5).toFixed(4)}`);
  expect(await colourError(window, rho14(0.5))).toBeLessThan(5);
  const curve = await picture(window, '#curve canvas');

  await window.retype('radius', '1');
  await shown(window, '#selected-value').toBe(`|ρ| = ${rho14(1).toFixed(4)}`);
  expect(await colourError(window, rho14(1))).toBeLessThan(5);
  await expect.poll(() => picture(window, '#curve canvas')).not.toBe(curve);

  const { real, imag } = reference('cases.json').find(
    ({ name }) => name === 'paper: source above the horizon',
  );
  // A ring of 1 λ under a source at 60° is a ring of sin 60° λ under one on the horizon.
  const worst = Math.hypot(real[2][3], imag[2][3]).toFixed(3);
  await window.retype('radius', '0.8660254');
  await window.page.locator('.statusbar-item', { hasText: `|ρ(3, 4)| = ${worst}` }).waitFor();
  await window.editor.locator('.squiggly-warning').first().waitFor();
  await window.token('"radius"').hover();
  const hover = window.page.locator('.monaco-hover:visible');
  await expect
    .poll(() => hover.innerText())
    .toContain(`Elements 3 and 4, 0.663 λ apart, have |ρ| = ${worst}`);
  await window.token('"radius"', '0.866').hover();
  await expect.poll(() => hover.innerText()).toMatch(/^0\.86603 λ/);
  await expect
    .poll(() => hover.locator('tbody tr').first().textContent())
    .toMatch(new RegExp(`3 and 4.*${worst}`, 's'));

  await window.page.keyboard.press('Escape');
  await window.retype('radius', '8');
  await problemCount(window).toBe('0 0');
  await shown(window, '#verdict').toContain('all pairs');
});

it('invalid text keeps the last good picture, marked, with the reason', async ({ openFiles }) => {
  const window = await openFiles(RING);
  await window.openPreview();
  const heatmap = await picture(window, '#heatmap');
  await window.retype('radius', '-2');
  await shown(window, '#problem').toMatch(
    /Out of date\. Line 9: "radius" must be a length of 0 or more, not -2/,
  );
  expect(await picture(window, '#heatmap')).toBe(heatmap);
  await window.retype('radius', '2');
  await window.preview.locator('#problem').waitFor({ state: 'hidden' });
  await shown(window, '#summary').toContain('R = 2 λ');
});

it('after a burst of edits the last keystroke is what shows, and nothing older follows it', async ({
  openFiles,
}) => {
  const window = await openFiles(ringWith('"count": 8', '"count": 1500'));
  await window.openPreview();
  await window.preview.locator('body').evaluate(() => {
    globalThis.radii = [];
    addEventListener(
      'message',
      ({ data }) => data.overview && globalThis.radii.push(data.overview.sliders.size.value),
    );
  });
  await window.retype('radius', '1.23456');
  await shown(window, '#summary').toContain('R = 1.23 λ');
  await expect
    .poll(() => window.preview.locator('body').evaluate(() => globalThis.radii.at(-1)))
    .toBe(1.23456);
  await expect
    .poll(() => window.preview.locator('#curve canvas').getAttribute('aria-label'))
    .toContain('R = 1.23 λ');
  const seen = await window.preview.locator('body').evaluate(() => globalThis.radii);
  expect(seen).toEqual(seen.toSorted());
});

it('slow work shows progress, holds up no typing, and can be cancelled, allowed past the limit, or closed on', async ({
  openFiles,
}) => {
  const window = await openFiles(ringWith('0.5', '2000'));
  await window.openPreview();
  await window.retype('count', '4000');
  await shown(window, '#busy').toContain('Computing the matrix');
  // Completion runs on the extension host's thread, so it only answers if that is free.
  await window.token('"type"', 'circular').click();
  await window.page.keyboard.press('Control+Space');
  await window.page.locator('.suggest-widget .monaco-list-row', { hasText: 'circular' }).first().waitFor();
  await window.page.keyboard.press('Escape');
  await window.press('Cancel');
  await shown(window, '#problem').toContain('cancelled');

  await window.press('Try again');
  await shown(window, '#busy').toContain('Computing the matrix');
  await window.retype('radius', '45000');
  await shown(window, '#problem').toContain('the limit is about a minute');
  await window.press('Compute anyway');
  await shown(window, '#busy').toContain('Computing the matrix');
  await window.page.locator('.tab', { hasText: 'Preview' }).click({ button: 'middle' });
  await window.retype('count', '2');
  await window.page.locator('.statusbar-item', { hasText: '|ρ(1, 2)|' }).waitFor();
  expect(await window.page.locator('.notification-toast').count()).toBe(0);
});

it('the four figures of the paper come from one command, in an empty window', async ({ openWindow }) => {
  const window = await openWindow(undefined);
  await window.command('Antenna Array: Reproduce Paper Figures');
  await expect
    .poll(() => window.preview.locator('figcaption strong').allInnerTexts())
    .toEqual([2, 3, 4, 5].map((n) => expect.stringContaining(`Figure ${n}`)));
  await shown(window, 'body').toContain('2°, 5°, 10° and 20° are our choice');
  const pictures = () =>
    window.preview
      .locator('canvas')
      .evaluateAll((all) => new Set(all.map((canvas) => canvas.toDataURL())).size);
  await expect.poll(pictures).toBe(4);
});

it('names with HTML, Markdown and command links stay plain text everywhere', async ({ openFiles }) => {
  const names = ['<img src=x><b>B</b>', '[go](command:noop) *i* `c`', 'https://a.example $(bug) |'];
  const elements = names.map(
    (name, i) => `\n{ "position": [0, ${i / 10}], "name": ${JSON.stringify(name)} }`,
  );
  const text = `{ "name": "<b>T</b>", "array": { "type": "custom", "elements": [${elements}] },\n"channel": { "azimuth": 0 } }`;
  const window = await openFiles({ 'names.array.json': text });
  await window.openPreview();
  await shown(window, 'h1').toBe('<b>T</b>');
  await shown(window, '#selected-pair').toContain(names[0]);
  await expect.poll(() => window.preview.locator('#drawing').textContent()).toContain('<b>B</b>');
  await window.press('Pairs');
  await shown(window, '#pairs').toContain(names[1]);
  expect(await window.preview.locator('body').locator('img, b, a').count()).toBe(0);

  await window.token('"array"').hover();
  const table = window.page.locator('.monaco-hover:visible table');
  for (const name of names) await expect.poll(() => table.textContent()).toContain(name);
  expect(await table.locator('a, img, b, em, code, .codicon').count()).toBe(0);

  await window.command('View: Focus Problems');
  const problems = window.page.locator('.markers-panel');
  await expect.poll(() => problems.innerText()).toContain(names[1]);
  expect(await problems.locator('a[href*="command"], a[data-href*="command"], img').count()).toBe(0);
});

it('the page holds no more after 500 edits than before', async ({ openWindow }) => {
  const window = await openWindow(ringWith('"count": 8', '"count": 64'));
  await window.openPreview();
  await window.retype('mean', '30');
  const session = await window.page.context().newCDPSession(window.page);
  // A locator would look for the page through two frames at each edit.
  const body = await window.preview.locator('body').elementHandle();
  let edits = 0;
  async function usageAfter(count) {
    for (const end = edits + count; edits < end; edits++) {
      // Each key is an edit: the last digit is deleted, then another is typed.
      const digit = edits % 2 ? String(1 + (edits % 9)) : '';
      await window.page.keyboard.press(digit || 'Backspace');
      await body.evaluate(async (_, text) => {
        while (!document.querySelector('#summary').textContent.includes(text))
          await new Promise(requestAnimationFrame);
      }, `φ = 3${digit}°`);
    }
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return {
      megabytes: (usedSize + backingStorageSize) / 1e6,
      nodes: (await session.send('Memory.getDOMCounters')).nodes,
    };
  }
  const [before, after] = [await usageAfter(50), await usageAfter(500)];
  expect(after.megabytes - before.megabytes).toBeLessThan(6);
  expect(after.nodes - before.nodes).toBeLessThan(400);
}, 400_000);
