import { statSync } from 'node:fs';
import { median } from 'd3-array';
import { VSIX } from '../scripts/vsix.mjs';
import { bundleSuite, runInHost } from '../scripts/workbench/runInHost.mjs';
import { launchWorkbench } from '../scripts/workbench/workbench.mjs';
import { typedDesign } from './designs.mjs';

const KEYSTROKES = 21;
// As a person types a value, looks, and types the next.
const LOOKING_MS = 700;

/** From the key's own timestamp until the frame that holds the new heatmap has been drawn. */
async function keystrokeToPaint(workbench, count) {
  const window = await workbench.openWindow({ 'typed.array.json': typedDesign(count) });
  const { page, preview } = window;
  await window.openPreview();
  await window.retype('mean', '30');
  await page.evaluate(() =>
    addEventListener(
      'keydown',
      (event) => (globalThis.typedAt = performance.timeOrigin + event.timeStamp),
      true,
    ),
  );
  const body = preview.locator('body');
  const latencies = [];
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    const digit = String(1 + (stroke % 9));
    await page.keyboard.press('Shift+ArrowLeft');
    await page.waitForTimeout(LOOKING_MS);
    await body.evaluate(
      (_, mean) => {
        globalThis.painted = new Promise((resolve) => {
          addEventListener('message', function onPicture({ data }) {
            if (data.overview?.sliders.mean.value !== mean) return;
            removeEventListener('message', onPicture);
            requestAnimationFrame(() =>
              setTimeout(() => resolve(performance.timeOrigin + performance.now())),
            );
          });
        });
      },
      Number(`3${digit}`),
    );
    await page.keyboard.press(digit);
    const paintedAt = await body.evaluate(() => globalThis.painted);
    latencies.push(paintedAt - (await page.evaluate(() => globalThis.typedAt)));
  }
  await page.close();
  return [
    `Keystroke to heatmap, ${count}`,
    `median ${median(latencies).toFixed(0)} ms, longest ${Math.max(...latencies).toFixed(0)} ms`,
  ];
}

export async function* editorRows() {
  for (const count of [64, 256, 1024]) {
    const workbench = await launchWorkbench();
    try {
      yield await keystrokeToPaint(workbench, count);
    } finally {
      await workbench.close();
    }
  }
  const rows = [];
  const suite = await bundleSuite('bench', "export { run } from './bench/host.mjs';");
  const status = await runInHost(
    suite,
    (line) => line.startsWith('BENCH ') && rows.push(line.slice(6).split('|')),
  );
  if (status !== 0) throw new Error('The benchmark in the extension host failed.');
  yield* rows;
  yield ['VSIX', `${Math.round(statSync(VSIX).size / 1000)} kB`];
}
