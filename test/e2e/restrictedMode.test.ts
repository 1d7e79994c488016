import { it } from 'vitest';
import { RING, shown, useWorkbench } from './session';

const openWindow = useWorkbench({ asksForTrust: true });

it('the preview opens with Ctrl+K V in Restricted Mode', async () => {
  const window = await openWindow(RING);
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
