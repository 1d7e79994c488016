import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { ROOT } from '../npm.mjs';
import { fetchDebianChromium, isDebian } from './debianChromium.mjs';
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
  if (isDebian()) return fetchDebianChromium();
  execFileSync(process.execPath, [join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', 'chromium'], {
    stdio: 'inherit',
  });
  return {};
}
