import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as vscode from 'vscode';
import {
  command,
  eventually,
  findings,
  hoverText,
  inWorkspace,
  open,
  replace,
  RING,
  tabs,
  test,
  write,
} from './harness';

test('every contributed command is registered', async () => {
  const extension = vscode.extensions.getExtension('array-correlation.array-correlation');
  await extension.activate();
  const known = await vscode.commands.getCommands();
  assert.deepEqual(
    extension.packageJSON.contributes.commands.filter(({ command: id }) => !known.includes(id)),
    [],
  );
});

test('New Design opens an unsaved design beside its preview, under a free name', async () => {
  await write(RING, 'paper-ring.array.json');
  await command('newArray', 'paper-ring');
  const { document } = vscode.window.activeTextEditor;
  assert.ok(document.isUntitled);
  await eventually(() =>
    assert.deepEqual(tabs(), ['paper-ring-2.array.json', 'Preview paper-ring-2.array.json']),
  );
  await eventually(() => assert.equal(findings(document.uri).length, 1));
});

test('one preview follows the active design', async () => {
  await open(RING, 'first.array.json');
  await command('openPreview');
  await command('plotCorrelation');
  await open(RING, 'second.array.json');
  await eventually(() =>
    assert.deepEqual(tabs(), ['first.array.json', 'second.array.json', 'Preview second.array.json']),
  );
});

test('a command finds the design in the preview when no editor shows it', async () => {
  await open(RING);
  await command('openPreview');
  await open('cover', 'cover.txt');
  await command('export', undefined, { what: 'pairs.csv', target: inWorkspace('covered.csv') });
  assert.match(readFileSync(inWorkspace('covered.csv').fsPath, 'utf8'), /\n3,4,/);
});

test('Import Positions reads the clipboard and a file', async () => {
  await vscode.env.clipboard.writeText('Name\tX [mm]\tY [mm]\nA\t0\t0\nB\t12,5\t40\n');
  await command('importPositions', 'clipboard', { frequency: '3.5 GHz' });
  const imported = () => JSON.parse(vscode.window.activeTextEditor.document.getText());
  assert.deepEqual(
    [imported().unit, imported().array.elements[1].name, imported().array.elements[1].position[0]],
    ['mm', 'B', 12.5],
  );
  await command('importPositions', await write('x,y\n0,0\n1,2\n3,5\n', 'mast.csv'), { unit: 'wavelength' });
  assert.equal(imported().array.elements.length, 3);
  await eventually(() => assert.ok(tabs().includes('Preview mast.array.json')));
});

test('Export writes the unsaved design in every form, and never over the design', async () => {
  const document = await open(RING.replace('0.5', '3'));
  await replace(document, '3 }', '0.5 }');
  const exported = async (what) => {
    await command('export', document.uri, { what, target: inWorkspace(what) });
    return readFileSync(inWorkspace(what).fsPath);
  };
  const { real, imag } = JSON.parse(await exported('matrix.json'));
  assert.equal(Math.hypot(real[0][3], imag[0][3]).toFixed(4), '0.7300');
  assert.equal((await exported('matrix.npy')).readDoubleLE(128 + 3 * 16), real[0][3]);
  assert.match(String(await exported('sqrt.mat')), /^MATLAB 5\.0/);
  assert.match(String(await exported('curve.csv')), /R\/λ,"\|ρ\(3, 4\)\| Exact",.* Approximate"\n0,1,1\n/);
  assert.equal(
    String(await exported('pairs.csv'))
      .trim()
      .split('\n').length,
    29,
  );
  assert.match(String(await exported('report.html')), /worst-case \|ρ\| is 0\.997/);
  for (const plot of ['heatmap', 'curve', 'array', 'eigenvalues', 'outage']) {
    const png = await exported(`${plot}.png`);
    assert.deepEqual([png.toString('latin1', 1, 4), Math.round(png.readUInt32BE(16) / 100)], ['PNG', 24]);
  }
  const column = inWorkspace('column.png');
  await command('export', document.uri, { what: 'curve.png', bare: true, width: '3.5in', target: column });
  assert.equal(readFileSync(column.fsPath).readUInt32BE(16), 3.5 * 600);
  await command('export', document.uri, { what: 'matrix.json', target: document.uri });
  assert.equal(readFileSync(document.uri.fsPath, 'utf8'), RING.replace('0.5', '3'));
});

test('memory stays flat over 500 edits', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // Each edit makes a matrix of 4 MB in a worker, and a heatmap on this thread.
  const document = await open(RING.replace('8,', '500,').replace('0.5', '1.000'));
  await command('openPreview');
  let edits = 0;
  async function usageAfter(count) {
    for (const end = edits + count; edits < end; edits++) {
      await replace(document, (1 + edits / 1000).toFixed(3), (1 + (edits + 1) / 1000).toFixed(3));
      assert.match(await hoverText(document, '"radius"'), /Most correlated/);
    }
    collect();
    return process.memoryUsage();
  }
  const [before, after] = [await usageAfter(100), await usageAfter(500)];
  const growth = (key) => Math.round((after[key] - before[key]) / 1e6);
  console.log(
    `TEST   grew by ${growth('heapUsed')} MB of heap, ${growth('arrayBuffers')} MB of buffers and ${growth('rss')} MB in all`,
  );
  assert.ok(growth('heapUsed') < 8 && growth('arrayBuffers') < 8 && growth('rss') < 150);
});
