import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { EXAMPLES } from '../support/designs';

export const RING = { 'ring.array.json': EXAMPLES['paper-ring.array.json'] };
export const ringWith = (from, to) => ({ 'ring.array.json': RING['ring.array.json'].replace(from, to) });

export const LAPTOP = { viewport: { width: 1366, height: 768 } };

/** The files of the router example, in `folder`. */
export const routerFiles = (folder = 'router/') =>
  Object.fromEntries(
    readdirSync('examples/router').map((name) => [
      folder + name,
      readFileSync(`examples/router/${name}`, 'utf8'),
    ]),
  );

export const TRIO = {
  'trio.array.json': `{
  "array": { "type": "custom", "elements": [
    [0, 0], // home
    [0, 0.2],
    [2, 1.5]
  ] },
  "channel": { "azimuth": { "distribution": "gaussian", "mean": 0, "sigma": 20 } }
}`,
};

/** Polls the text of a visible part of the preview. */
export const shown = (window, selector) =>
  expect.poll(() => window.preview.locator(selector).locator('visible=true').innerText({ timeout: 2000 }));
export const textOf = (window) => expect.poll(() => window.text());
export const picture = (window, selector) =>
  window.preview.locator(selector).evaluate((canvas) => canvas.toDataURL());
export const problemCount = (window) =>
  expect.poll(async () =>
    (await window.page.locator('#status\\.problems').innerText()).trim().split(/\s+/).join(' '),
  );

/** Those parts of the preview that are missing, small, scrolled away, cut off or covered. */
export const outOfView = (window, selectors) =>
  window.preview.locator('body').evaluate(
    (body, all) =>
      all.filter((selector) => {
        const part = [...body.querySelectorAll(selector)].find((one) => one.checkVisibility());
        if (!part) return true;
        const { left, top, right, bottom, width, height } = part.getBoundingClientRect();
        const owner = part.closest('.stage') ?? part;
        const corners = [
          [left + 2, top + 2],
          [right - 2, bottom - 2],
        ];
        const isSmall = owner !== part && Math.min(width, height) < 130;
        return isSmall || !corners.every(([x, y]) => owner.contains(document.elementFromPoint(x, y)));
      }),
    selectors,
  );

/** Accepts the name that the save dialog suggests, and returns the file's path. */
export async function confirmSaving(window, name: RegExp): Promise<string> {
  const input = window.quickInput.locator('input[type=text]');
  await expect.poll(() => input.inputValue()).toMatch(name);
  const path = await input.inputValue();
  // The dialog ignores OK while it is listing the folder.
  const confirm = window.quickInput.getByRole('button', { name: 'OK' });
  const isAsking = async () =>
    (await confirm.isVisible()) && confirm.click({ timeout: 1000 }).catch(() => {});
  await expect.poll(() => existsSync(path) || isAsking().then(() => false)).toBe(true);
  return path;
}
