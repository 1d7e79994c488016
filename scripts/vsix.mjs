import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './npm.mjs';

const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const VSIX = join(ROOT, `${name}-${version}.vsix`);

export async function buildVsix() {
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: ROOT,
    packagePath: VSIX,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
