import { dirname, relative, resolve } from 'node:path';
import { ROOT } from './npm.mjs';

/** From the bottom up. Folders in one row do not know each other. */
const LAYERS = [
  ['src/core/numerics', 'src/text'],
  ['src/core/model'],
  ['src/core/engine'],
  ['src/core/arrays'],
  ['src/core/analysis'],
  ['src/readers'],
  ['src/document'],
  ['src/answers'],
  ['src/views'],
  ['src/writers', 'src/protocol'],
  ['src/node'],
  ['src/library'],
  ['src/index', 'src/cli', 'src/extension', 'webview'],
];

function placeOf(file) {
  const path = `${relative(ROOT, file).replaceAll('\\', '/').replace(/\.ts$/, '')}/`;
  const folder = LAYERS.flat().find((name) => path.startsWith(`${name}/`));
  return { folder, level: LAYERS.findIndex((row) => row.includes(folder)) };
}

const NODE_LEVEL = LAYERS.findIndex((row) => row.includes('src/node'));

function breach(file, imported) {
  const own = placeOf(file);
  if (!own.folder) return 'This file is in no layer. Add its folder to scripts/layers.mjs.';
  if (imported === 'vscode')
    return own.folder !== 'src/extension' && 'Only src/extension talks to the editor.';
  if (imported.startsWith('node:'))
    return own.level < NODE_LEVEL && `${own.folder} must run in a browser too.`;
  if (!imported.startsWith('.')) return false;
  const other = placeOf(resolve(dirname(file), imported));
  return (
    other.folder !== own.folder && other.level >= own.level && `${other.folder} is not below ${own.folder}.`
  );
}

/** An ESLint rule: every import, of a type too, points down. */
export const layers = {
  create(context) {
    const check = ({ source }) => {
      const message = source && breach(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
