import { existsSync, readFileSync } from 'node:fs';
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

const sourceAt = (file, imported) =>
  ['.ts', '/index.ts'].map((ending) => resolve(dirname(file), imported + ending)).find(existsSync);

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const paths = readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)'/g);
    imports.set(
      file,
      [...paths].flatMap(([, path]) => sourceAt(file, path) ?? []),
    );
  }
  return imports.get(file);
}

function cycle(file, imported) {
  const first = imported.startsWith('.') && sourceAt(file, imported);
  const reached = new Set(first ? [first] : []);
  for (const next of reached) importsOf(next).forEach((other) => reached.add(other));
  return reached.has(file) && `${imported} imports this file in turn. Move what they share to a third.`;
}

/** An ESLint rule: every import, of a type too, points down, and none leads back. */
export const layers = {
  create(context) {
    const check = ({ source }) => {
      const message =
        source && (breach(context.filename, source.value) || cycle(context.filename, source.value));
      if (message) context.report({ node: source, message });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
