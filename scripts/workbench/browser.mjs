import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { ROOT } from '../npm.mjs';
import { cachedPackage } from './install.mjs';
import { findOnPath } from './path.mjs';

const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const OFFLINE = [
  '--disable-background-networking',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** The browser in CHROME_PATH, or an installed one, or one that is fetched. */
export async function launchBrowser() {
  const executablePath =
    process.env.CHROME_PATH ??
    findOnPath(['google-chrome', 'chromium', 'chromium-browser']) ??
    INSTALLED.find(existsSync);
  return chromium.launch({ args: OFFLINE, ...(executablePath ? { executablePath } : await fetchBrowser()) });
}

async function fetchBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    execFileSync(
      process.execPath,
      [join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', 'chromium'],
      { stdio: 'inherit' },
    );
    return {};
  }
  // This package holds the browser, and the libraries and fonts that a bare machine lacks.
  const bin = join(
    await cachedPackage('@sparticuz/chromium', '143', unpack),
    'node_modules/@sparticuz/chromium/bin',
  );
  const env = { ...process.env, LD_LIBRARY_PATH: join(bin, 'lib') };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_FILE = join(bin, 'local-fonts.conf');
  return { executablePath: join(bin, 'chromium'), env };
}

function unpack(folder) {
  const bin = join(folder, 'bin');
  for (const file of readdirSync(bin).filter((name) => name.endsWith('.br'))) {
    const contents = brotliDecompressSync(readFileSync(join(bin, file)));
    if (file.endsWith('.tar.br')) execFileSync('tar', ['-xf', '-'], { cwd: bin, input: contents });
    else writeFileSync(join(bin, file.slice(0, -3)), contents, { mode: 0o755 });
  }
  mkdirSync(join(bin, 'font-cache'));
  writeFileSync(
    join(bin, 'local-fonts.conf'),
    `<fontconfig><dir>${bin}/fonts</dir><cachedir>${bin}/font-cache</cachedir></fontconfig>`,
  );
}
