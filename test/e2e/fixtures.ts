import { expect, test } from 'vitest';
import { launchWorkbench } from '../../scripts/workbench/workbench.mjs';
import { SharedWindow } from './sharedWindow';

const hasFailed = (task) => task.result.state === 'fail';

async function photograph(window, task) {
  const name = task.name.replace(/\W+/g, '-').slice(0, 60);
  await window.page.screenshot({ path: `.cache/failures/${name}.png` });
}

/** Opens a window for one test, which fails if a page of the extension reports an error. */
export async function windowFor({ task, onTestFinished }, workbench, files, options?) {
  const window = await workbench.openWindow(files, options);
  onTestFinished(async () => {
    if (hasFailed(task)) await photograph(window, task);
    await window.host.close();
    expect(window.errors).toEqual([]);
  });
  return window;
}

/** Vitest's `it`, with two ways to get a window. All test files share one VS Code. */
export const it = test.extend({
  workbench: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const workbench = await launchWorkbench();
      await use(workbench);
      await workbench.close();
    },
    { scope: 'worker' },
  ],

  shared: [({ workbench }, use) => use(new SharedWindow(workbench)), { scope: 'worker' }],

  /** The usual choice: `files` in a window that is already running. Call it once in a test. */
  openFiles: ({ shared, task, onTestFinished }, use) =>
    use(async (files, options?) => {
      onTestFinished(async () => {
        const { window } = shared;
        let isClear = false;
        try {
          if (!hasFailed(task)) isClear = await shared.clear().then(() => true);
        } finally {
          if (!isClear && window) await photograph(window, task).finally(() => shared.discard());
        }
        expect(window?.errors.splice(0) ?? []).toEqual([]);
      });
      return shared.open(files, options);
    }),

  /** A new window, for a test that needs a cold start, no folder or a reload. */
  openWindow: ({ workbench, task, onTestFinished }, use) =>
    use((files, options?) => windowFor({ task, onTestFinished }, workbench, files, options)),
});
