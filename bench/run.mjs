// `npm run bench -- large sizes` runs only the parts named.
import { cpus } from 'node:os';
import { antennaRows } from './antennas.mjs';
import { couplingRows } from './coupling.mjs';
import { editorRows, solvedEditorRows } from './editor.mjs';
import { estimateRows } from './estimates.mjs';
import { largeRows } from './large.mjs';
import { numericRows } from './numerics.mjs';
import { VERSIONS } from './rivals.mjs';
import { adviceRows, layoutRows, matchingRows, poseRows, sizeRows } from './searches.mjs';
import { solverRows } from './solver.mjs';

const PARTS = {
  numerics: numericRows,
  large: largeRows,
  antennas: antennaRows,
  coupling: couplingRows,
  solver: solverRows,
  sizes: sizeRows,
  advice: adviceRows,
  layouts: layoutRows,
  matching: matchingRows,
  poses: poseRows,
  estimates: estimateRows,
  editor: editorRows,
  solving: solvedEditorRows,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
const rivals = Object.entries(VERSIONS).map((entry) => entry.join(' '));
console.log(
  `${cpus().length} × ${cpus()[0].model}; ${[`node ${process.versions.node}`, ...rivals].join(', ')}\n`,
);
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  for await (const [work, result] of PARTS[name]()) console.log(`${work.padEnd(42)} ${result}`);
}
