import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from './browser.mjs';
import { startServer } from './server.mjs';

/** The workbench from npm, served on loopback to a browser. */
export async function launchServed(scratch, options) {
  const profile = join(scratch, 'profile');
  const server = await startServer({ profile, ...options });
  const browser = await launchBrowser();
  const backups = join(profile, 'data/data/User/Backups');
  return {
    server,
    browser,
    async open({ folder, file, viewport, deviceScaleFactor }) {
      // Windows without a folder are all one workspace, so this one would restore the last one's unsaved files.
      if (!folder) rmSync(join(backups, 'empty-window'), { recursive: true, force: true });
      const page = await browser.newPage({ viewport, deviceScaleFactor });
      return {
        page,
        load: () => page.goto(server.address({ folder, file })),
        reload: () => page.goto(withoutPayload(page.url())),
        willRestore: async (pattern) => (await storedState(page)).some((value) => pattern.test(value)),
        backups,
        async close() {
          // The server keeps the extension host of a page that vanishes, but ends that of one that leaves.
          await page.goto('about:blank');
          await page.close();
        },
      };
    },
    async close() {
      await browser.close();
      await server.stop();
    },
  };
}

function withoutPayload(url) {
  const address = new URL(url);
  address.searchParams.delete('payload');
  return address.href;
}

/** In a browser the workbench stores its layout when it loses the focus, and at intervals. */
function storedState(page) {
  return page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const names = (await indexedDB.databases())
      .map(({ name }) => name)
      .filter((name) => name.includes('state'));
    const databases = await Promise.all(names.map((name) => result(indexedDB.open(name))));
    const values = await Promise.all(
      databases.map((database) =>
        result(database.transaction('ItemTable').objectStore('ItemTable').getAll()),
      ),
    );
    return values.flat();
  });
}
