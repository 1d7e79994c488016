import { chmodSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';

// jsonc-parser's `main` is a UMD file whose own requires a bundler cannot follow.
export const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  logLevel: 'warning',
};

/** Returns the paths of everything that went into the bundles. */
export async function buildBundles() {
  const shared = { outdir: 'dist', metafile: true, sourcemap: 'linked', legalComments: 'none' };
  const editor = { extension: 'src/extension/extension.ts', worker: 'src/extension/worker/jobs.ts' };
  const unmapped = { ...FOR_NODE, ...shared, sourcemap: false };
  const results = await Promise.all([
    build({ ...FOR_NODE, ...shared, entryPoints: editor, external: ['vscode'], minify: true }),
    build({ ...unmapped, entryPoints: { index: 'src/index.ts' } }),
    build({
      ...unmapped,
      entryPoints: { cli: 'src/cli/main.ts' },
      minify: true,
      banner: { js: '#!/usr/bin/env node' },
    }),
    build({
      ...shared,
      entryPoints: { webview: 'webview/main.ts' },
      bundle: true,
      target: 'chrome128',
      minify: true,
    }),
  ]);
  chmodSync('dist/cli.js', 0o755);

  // A wrapper and not a second bundle, so that `import` and `require` share one DesignError.
  const names = Object.keys(createRequire(import.meta.url)(resolve('dist/index.js')));
  writeFileSync(
    'dist/index.mjs',
    `import library from './index.js';\nexport const { ${names.join(', ')} } = library;\n`,
  );
  return results.flatMap(({ metafile }) =>
    Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)),
  );
}

/** Imports a TypeScript module of the project into a script. */
export async function importSource(path) {
  const { outputFiles } = await build({ ...FOR_NODE, entryPoints: [path], format: 'esm', write: false });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}
