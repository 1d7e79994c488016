// Installs the locked dependencies unless they are there already. It must run before any of them exists.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeProblem } from './nodeVersion.mjs';
import { npm, ROOT } from './npm.mjs';

const problem = nodeProblem(process.versions.node);
if (problem) {
  console.error(problem);
  process.exit(1);
}

const packagesIn = (file) =>
  existsSync(join(ROOT, file)) ? JSON.parse(readFileSync(join(ROOT, file), 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);
if (!isComplete) {
  console.error('Installing dependencies…');
  npm(['ci', '--ignore-scripts', '--include=dev']);
}
