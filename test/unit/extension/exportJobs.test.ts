import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { write } from '../../../src/extension/worker/exportJobs';
import { PAPER_RING, reference, ring, textOf } from '../../support/designs';

function exported(design, name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'export-jobs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const input = { text: textOf(design), files: {}, defaultThreshold: 0.7, allowLong: false };
  const notes = write({ path: join(folder, name), inputs: [], content, design: input }, ignoreProgress);
  return { notes, names: readdirSync(folder), read: (file) => readFileSync(join(folder, file), 'latin1') };
}

it('the editor writes a far field for each port', () => {
  const { names } = exported({ ...PAPER_RING, array: ring(0.5, 2) }, 'a.ffs', {
    kind: 'patterns',
    format: 'ffs',
  });
  expect(names).toEqual(['a-port1.ffs', 'a-port2.ffs']);
});

it.each([
  [0.5, '(2, 37, 72, 2)', 0],
  [8, '(2, 91, 180, 2)', 0],
  [100, '(2, 181, 360, 2)', 1],
])('the editor samples a ring of %s λ finely enough, or says that it cannot', (radius, shape, warnings) => {
  const design = { ...PAPER_RING, array: ring(radius, 2) };
  const { notes, read } = exported(design, 'a.npy', { kind: 'patterns', format: 'npy' });
  expect(read('a.npy').slice(0, 128)).toContain(shape);
  expect(notes).toHaveLength(warnings);
});

it('the editor writes a NEC deck', () => {
  const [{ design }] = reference('solved.json').cases;
  const deck = exported(design, 'a.nec', { kind: 'structure', fileName: 'ring.array.json' }).read('a.nec');
  expect([deck.split('\n')[0], deck.match(/^EX /gm).length]).toEqual(['CM ring.array.json', 8]);
});
