// `npm run bench -- numerics` or `-- editor` runs one half.
import { cpus } from 'node:os';
import { editorRows } from './editor.mjs';
import { numericRows } from './numerics.mjs';
import { VERSIONS } from './rivals.mjs';

const halves = { numerics: numericRows, editor: editorRows };
const rivals = Object.entries(VERSIONS).map((entry) => entry.join(' '));
console.log(
  `${cpus().length} × ${cpus()[0].model}; ${[`node ${process.versions.node}`, ...rivals].join(', ')}\n`,
);
for (const [half, rows] of Object.entries(halves)) {
  if (process.argv[2] && process.argv[2] !== half) continue;
  for await (const [work, result] of rows()) console.log(`${work.padEnd(42)} ${result}`);
}
