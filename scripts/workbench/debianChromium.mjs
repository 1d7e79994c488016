import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from './install.mjs';

const PACKAGE = 'chromium-headless-shell';

/** Debian itself. Ubuntu has Chromium only as a snap. */
export const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** Launch options for Debian's build. It is unpacked into the cache, so it needs no root and installs nothing. */
export async function fetchDebianChromium() {
  const folder = await cached(PACKAGE, unpack);
  const libraries = ['usr/lib', 'lib']
    .flatMap((name) => subfolders(join(folder, name)))
    .flatMap((path) => [path, join(path, 'pulseaudio')]);
  const env = { ...process.env, LD_LIBRARY_PATH: libraries.join(':') };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_FILE = join(folder, 'fonts.conf');
  return { executablePath: join(folder, 'usr/lib/chromium', PACKAGE), env };
}

const subfolders = (folder) =>
  existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];

/** Apt picks the libraries and fonts that this machine lacks, and checks Debian's signatures. */
function unpack(folder) {
  const [lists, archives] = ['lists', 'archives'].map((name) => join(folder, 'apt', name));
  for (const path of [lists, archives]) mkdirSync(join(path, 'partial'), { recursive: true });
  const options = [`Dir::State::Lists=${lists}`, `Dir::Cache=${join(folder, 'apt')}`, 'Debug::NoLocking=1'];
  const apt = (...args) =>
    execFileSync('apt-get', ['-qq', ...options.flatMap((option) => ['-o', option]), ...args]);
  apt('update');
  apt('install', '--download-only', '--reinstall', '--no-install-recommends', PACKAGE, 'chromium-common');
  for (const name of readdirSync(archives).filter((name) => name.endsWith('.deb')))
    execFileSync('dpkg-deb', ['--extract', join(archives, name), folder]);
  rmSync(join(folder, 'apt'), { recursive: true });
  writeFileSync(
    join(folder, 'fonts.conf'),
    `<fontconfig><dir>${folder}/usr/share/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
}
