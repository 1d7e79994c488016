import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { median } from 'd3-array';
import { VSIX } from '../scripts/vsix.mjs';
import { CACHE } from '../scripts/workbench/install.mjs';
import { bundleSuite, runInHost } from '../scripts/workbench/runInHost.mjs';
import { launchWorkbench } from '../scripts/workbench/workbench.mjs';
import { SOLID, typedDesign } from './designs.mjs';
import { embeddedDesign } from './embedded.mjs';

const KEYSTROKES = 21;
// As a person types a value, looks, and types the next.
const LOOKING_MS = 700;

/** From the key's own timestamp until the frame that holds the new heatmap has been drawn. */
async function keystrokeToPaint(window, count, { key = 'mean', slider = key, strokes = KEYSTROKES } = {}) {
  const { page, preview } = window;
  await window.openFile('typed.array.json');
  await window.openPreview();
  await window.retype(key, '30');
  await page.evaluate(() =>
    addEventListener(
      'keydown',
      (event) => (globalThis.typedAt = performance.timeOrigin + event.timeStamp),
      true,
    ),
  );
  const body = preview.locator('body');
  const latencies = [];
  for (let stroke = 0; stroke < strokes; stroke++) {
    const digit = String(1 + (stroke % 9));
    await page.keyboard.press('Shift+ArrowLeft');
    await page.waitForTimeout(LOOKING_MS);
    await body.evaluate(
      (_, [name, value]) => {
        globalThis.painted = new Promise((resolve) => {
          addEventListener('message', function onPicture({ data }) {
            if (data.overview?.sliders[name].value !== value) return;
            removeEventListener('message', onPicture);
            requestAnimationFrame(() =>
              setTimeout(() => resolve(performance.timeOrigin + performance.now())),
            );
          });
        });
      },
      [slider, Number(`3${digit}`)],
    );
    await page.keyboard.press(digit);
    const paintedAt = await body.evaluate(() => globalThis.painted);
    latencies.push(paintedAt - (await page.evaluate(() => globalThis.typedAt)));
  }
  return [`Keystroke to heatmap, ${count}`, summaryOf(latencies)];
}

const SOLVED_RING = JSON.stringify(
  {
    unit: 'mm',
    frequency: '2.4 GHz',
    array: { type: 'circular', count: 8, radius: 37.5 },
    element: { antenna: { type: 'dipole', length: 59, diameter: 0.5 } },
    channel: SOLID,
  },
  null,
  2,
);

/** From a step of the pointer until the frame that holds the moved antenna and its currents has been drawn. */
async function dragToPaint(window) {
  const { page, preview } = window;
  await window.openFile('typed.array.json');
  await window.openPreview();
  await preview.locator('#drawing .plate').waitFor();
  await page.waitForTimeout(3 * LOOKING_MS);
  const box = await preview.locator('[data-selected="1"]').boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const body = preview.locator('body');
  const latencies = [];
  for (let step = 1; step <= KEYSTROKES; step++) {
    await page.waitForTimeout(LOOKING_MS);
    await body.evaluate(() => {
      let movedAt;
      addEventListener('pointermove', (event) => (movedAt = event.timeStamp), { once: true, capture: true });
      globalThis.dragged = new Promise((resolve) => {
        addEventListener('message', function onDrawing({ data }) {
          if (data.type !== 'drawing') return;
          removeEventListener('message', onDrawing);
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - movedAt)));
        });
      });
    });
    // Along the chassis, as the 3D view shows it.
    await page.mouse.move(x + 4 * step, y + step);
    latencies.push(await body.evaluate(() => globalThis.dragged));
  }
  await page.mouse.up();
  return ['Drag to drawing, solved handset', summaryOf(latencies)];
}

export async function* solvedEditorRows() {
  // Nine radii, since one that was typed before would not be solved again.
  const typing = { key: 'radius', slider: 'size', strokes: 9 };
  yield await inQuietWindow(SOLVED_RING, (window) => keystrokeToPaint(window, '8 solved dipoles', typing));
  yield await inQuietWindow(readFileSync('examples/handset-chassis.array.json', 'utf8'), dragToPaint);
}

const summaryOf = (latencies) =>
  `median ${median(latencies).toFixed(0)} ms, longest ${Math.max(...latencies).toFixed(0)} ms`;

const PANEL = {
  array: { type: 'rectangular', rows: 32, columns: 32, spacing: 0.5 },
  element: { pattern: '3gpp' },
  bearings: { from: -60, to: 60 },
  channel: SOLID,
};

/** From a key on the steering slider until the frame that holds the new beam has been drawn. */
async function steeringToPaint(window) {
  const { page, preview } = window;
  await window.openFile('typed.array.json');
  await window.openPreview();
  await window.press('Beam');
  await preview.locator('#beam-azimuth .stage > svg').waitFor();
  const slider = preview.getByRole('slider', { name: 'Steer to azimuth' });
  await slider.focus();
  const latencies = [];
  for (let azimuth = 1; azimuth <= KEYSTROKES; azimuth++) {
    await page.waitForTimeout(LOOKING_MS);
    await slider.evaluate((input, wanted) => {
      let pressedAt;
      input.addEventListener('keydown', (event) => (pressedAt = event.timeStamp), { once: true });
      globalThis.steered = new Promise((resolve) => {
        addEventListener('message', function onBeam({ data }) {
          if (data.type !== 'beam' || data.outcome.view.plots.azimuth.current.value !== wanted) return;
          removeEventListener('message', onBeam);
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressedAt)));
        });
      });
    }, azimuth);
    await page.keyboard.press('ArrowRight');
    latencies.push(await slider.evaluate(() => globalThis.steered));
  }
  return ['Steering to beam, panel of 1024', summaryOf(latencies)];
}

/** As VS Code itself has timed it, with the loading of the code. */
async function activationTime(window) {
  await window.command('Developer: Show Running Extensions');
  const row = window.page.locator('.runtime-extensions-editor .monaco-list-row', {
    hasText: 'Antenna Array',
  });
  return `${/(\d+)ms/.exec(await row.locator('.activation-time').innerText())[1]} ms`;
}

/** Runs `measure` in a window that has finished starting, which takes both processors for a while. */
async function inQuietWindow(design, measure, { files, ...serverOptions } = {}) {
  const workbench = await launchWorkbench(serverOptions);
  try {
    const window = await workbench.openWindow({ 'notes.txt': '', 'typed.array.json': design, ...files });
    await window.page.waitForTimeout(5000);
    return await measure(window);
  } finally {
    await workbench.close();
  }
}

async function activationRow() {
  // VS Code's figure includes whatever else loads meanwhile, so the first is taken with no other extension.
  const none = join(CACHE, 'no-extensions');
  mkdirSync(none, { recursive: true });
  const alone = await inQuietWindow(
    '',
    async (window) => {
      await window.command('Antenna Array: New Design');
      await window.quickInput.getByText('Eight-element ring').waitFor();
      await window.page.keyboard.press('Escape');
      return activationTime(window);
    },
    { extraFlags: ['--builtin-extensions-dir', none] },
  );
  const together = await inQuietWindow(typedDesign(2), async (window) => {
    await window.openFile('typed.array.json');
    await window.openPreview();
    return activationTime(window);
  });
  return [
    'Activation',
    `${alone} alone; ${together} while VS Code's JSON and TypeScript support start on the same thread`,
  ];
}

export async function* editorRows() {
  // Two elements show the floor: the editor's own round trip.
  for (const count of [2, 64, 256, 1024]) {
    yield await inQuietWindow(typedDesign(count), (window) => keystrokeToPaint(window, count));
  }
  const { text, files } = embeddedDesign(11);
  yield await inQuietWindow(text, (window) => keystrokeToPaint(window, '11 ports on a 2° grid'), { files });
  yield await inQuietWindow(JSON.stringify(PANEL), steeringToPaint);
  yield await activationRow();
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
