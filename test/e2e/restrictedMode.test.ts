import { it } from 'vitest';
import { launchWorkbench } from '../../scripts/workbench/workbench.mjs';
import { windowFor } from './fixtures';
import { RING, shown } from './session';

it('the preview opens with Ctrl+K V in Restricted Mode', async (context) => {
  // The shared VS Code trusts every folder.
  const workbench = await launchWorkbench({ asksForTrust: true });
  context.onTestFinished(() => workbench.close());
  const window = await windowFor(context, workbench, RING);
  const { page } = window;
  await page.addLocatorHandler(page.getByRole('button', { name: /No, I don't trust/ }), (refusal) =>
    refusal.click(),
  );
  await page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  await page.locator('.statusbar-item', { hasText: '|ρ(3, 4)| = 0.997' }).waitFor();
  await window.editor.click();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('v');
  await shown(window, '#verdict').toContain('0.997');
});
