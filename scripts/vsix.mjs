import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './npm.mjs';

const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const VSIX = join(ROOT, `${name}-${version}.vsix`);

/** For someone who has installed the extension. VS Code shows no local image there, and follows no local link. */
export const EXTENSION_PAGE = 'media/extension.md';

export async function buildVsix() {
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: ROOT,
    packagePath: VSIX,
    readmePath: EXTENSION_PAGE,
    dependencies: false,
    // Without a repository, vsce refuses any relative link or image in that page.
    allowMissingRepository: true,
  });
}
