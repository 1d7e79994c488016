import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  command,
  eventually,
  findings,
  hoverText,
  open,
  positionOf,
  quickFixes,
  replace,
  RING,
  settings,
  test,
  write,
} from './harness';

const codes = (uri) => findings(uri).map(({ code }) => code);
const customOf = (elements) =>
  RING.replace(
    '"circular", "count": 8, "radius": 0.5',
    `"custom", "elements": [\n${elements.join(',\n')}\n]`,
  );

async function completions(document, needle) {
  const { items } = await vscode.commands.executeCommand(
    'vscode.executeCompletionItemProvider',
    document.uri,
    positionOf(document, needle),
  );
  return items.filter(({ kind }) => kind !== vscode.CompletionItemKind.Text);
}

async function applyFix(document, needle, title) {
  const { edit } = await eventually(async () => {
    const action = (await quickFixes(document, needle)).find((candidate) => candidate.title === title);
    assert.ok(action, `No fix is called ${title}.`);
    return action;
  });
  await vscode.workspace.applyEdit(edit);
}

test('correlated pairs are underlined at the radius, and follow unsaved text', async () => {
  const document = await open(RING);
  await eventually(() => assert.match(findings(document.uri)[0].message, /Elements 3 and 4.*0\.997/));
  const [{ range, severity }] = findings(document.uri);
  assert.deepEqual([document.getText(range), severity], ['"radius"', vscode.DiagnosticSeverity.Warning]);
  await replace(document, '0.5', '8');
  await eventually(() => assert.deepEqual(codes(document.uri), []));
});

test('a custom pair is marked at its own line, with a link to its partner', async () => {
  const document = await open(customOf(['[0, 0]', '[0, 9]', '[0, 0.1]']));
  await eventually(() => assert.equal(findings(document.uri).length, 1));
  const [{ range, relatedInformation }] = findings(document.uri);
  assert.deepEqual([range.start.line, relatedInformation[0].location.range.start.line], [2, 4]);
});

test('hovers give the numbers of a pair, a length and the channel', async () => {
  const document = await open(RING);
  await eventually(async () =>
    assert.match(
      await hoverText(document, '"radius"'),
      /0\.5 λ[^]*3 and 4.*0\.997.*-134\.5°.*0\.995.*0\.383 λ/,
    ),
  );
  assert.match(await hoverText(document, '"sigma"'), /RMS spread 10°[^]*0\.779 λ/);
});

test('the schema completes keys for the chosen type, values and snippets', async () => {
  const document = await open('{ "array": { "type": "linear",  }, "element": { "pattern":  }, "channel":  }');
  const offers = async (needle) => (await completions(document, needle)).map(({ label }) => label);
  await eventually(async () =>
    assert.deepEqual((await offers('"linear", ^ }')).sort(), ['axis', 'count', 'spacing']),
  );
  assert.deepEqual((await offers('"pattern": ^ }')).sort(), [
    '"3gpp"',
    '"cosine"',
    '"dipole"',
    '"isotropic"',
    'From a file',
  ]);
  assert.ok((await offers('"channel": ^ }')).includes('Several clusters'));
  assert.match(await hoverText(await open(RING), '"sigma"'), /standard deviation in degrees/);
});

test('completion offers no key that conflicts', async () => {
  const document = await open(
    '{ "array": { "type": "circular", "angles": [0],  }, "element": { "pattern": "cosine",  }, "channel": { "preset": "CDL-A",  } }',
  );
  const offers = async (needle) => (await completions(document, needle)).map(({ label }) => label).sort();
  await eventually(async () => assert.deepEqual(await offers('[0], ^ }'), ['radius']));
  assert.deepEqual(await offers('"cosine", ^ }'), ['downtilt', 'exponent', 'slants']);
  assert.deepEqual(await offers('"CDL-A", ^ }'), ['direct', 'scale', 'side', 'xprDb']);
});

test("snippets suit the file's unit", async () => {
  for (const [head, radius] of [
    ['', /"radius": \$\{2:0\.5\}/],
    ['"unit": "mm", "frequency": "2 GHz", ', /"radius": "\$\{2:0\.5\} λ"/],
  ]) {
    const document = await open(`{ ${head}"array":  }`);
    await eventually(async () => {
      const rings = (await completions(document, '"array": ^ }')).filter(({ label }) => label === 'Ring');
      assert.equal(rings.length, 1);
      assert.match(rings[0].insertText.value, radius);
    });
  }
});

test('an empty design offers the templates, and takes one', async () => {
  const document = await open('');
  const [lens] = await eventually(async () => {
    const lenses = await vscode.commands.executeCommand('vscode.executeCodeLensProvider', document.uri);
    assert.match(lenses[0].command.title, /template/);
    return lenses;
  });
  await vscode.commands.executeCommand(lens.command.command, 'paper-ring');
  assert.match(document.getText(), /"circular"/);
});

test('a path completes, is a link, and its hover tells what the file holds', async () => {
  const examples = vscode.Uri.joinPath(
    vscode.extensions.all.find(({ id }) => id.endsWith('.array-correlation')).extensionUri,
    'examples',
  );
  const file = await write(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(examples, 'router/port1.ffs')),
    'one.ffs',
  );
  const document = await open('{ "array": { "type": "embedded", "ports": [{ "farField": "one.ffs" }] } }');
  await eventually(async () => assert.match(await hoverText(document, '"one.ffs"'), /CST[^]*GHz/));
  assert.ok((await completions(document, '"on^e.ffs"')).some(({ label }) => label === 'one.ffs'));
  const links = await vscode.commands.executeCommand('vscode.executeLinkProvider', document.uri);
  assert.deepEqual(
    links.map(({ target }) => target.path),
    [file.path],
  );
});

test('one mistake is listed once, and comments and trailing commas are none', async () => {
  const document = await open(`// mine\n${RING.replace('8,', '8').replace('0.5', '-1,')}`);
  const all = () =>
    vscode.languages
      .getDiagnostics(document.uri)
      .map(({ source, code }) => (source === 'Antenna Array' ? code : source));
  await eventually(() => assert.deepEqual(all(), ['json']));
  // The JSON server has looked again once its own report is gone.
  await replace(document, '8 ', '8, ');
  await eventually(() => assert.deepEqual(all(), ['invalid-value']));
});

test('quick fixes correct a key, switch to exact, set the radius and silence a finding', async () => {
  const document = await open(RING.replace('radius', 'raduis').replace('{', '{\n  "method": "approximate",'));
  await applyFix(document, '"raduis"', 'Change to "radius"');
  await applyFix(document, '"method"', 'Switch to the exact method');
  await applyFix(document, '"radius"', 'Set radius to 7.64 λ (|ρ| 0.70, ambiguity 1.00, grating lobe)');
  assert.equal(document.getText(), RING.replace('0.5', '7.64').replace('{', '{\n  "method": "exact",'));
  await replace(document, '7.64', '1');
  await applyFix(document, '"radius"', 'Silence high-correlation in this file');
  await eventually(() => assert.deepEqual(codes(document.uri), []));
});

test('the settings give the default threshold and the severity', async () => {
  const document = await open(RING);
  await settings().update('threshold', 0.99);
  await settings().update('severity', 'error');
  await eventually(() =>
    assert.deepEqual(
      findings(document.uri).map(({ severity }) => severity),
      [vscode.DiagnosticSeverity.Error],
    ),
  );
});

test('Check Workspace covers unopened files in any encoding, and keeps up with them', async () => {
  const [wide, broken] = [await write(Buffer.from(`\ufeff${RING}`, 'utf16le')), await write('{ "array": ')];
  await command('checkWorkspace');
  assert.deepEqual([findings(wide)[0].range.start.line, codes(broken)], [1, ['syntax']]);
  await vscode.workspace.fs.delete(broken);
  await vscode.workspace.fs.writeFile(wide, Buffer.from(RING.replace('0.5', '8')));
  await eventually(() => assert.deepEqual([...codes(wide), ...codes(broken)], []));
});

test('Check Workspace does not skip a file that is written while it is being checked', async () => {
  const slow = Buffer.from(RING.replace('8,', '3000,').replace('0.5', '40'));
  const uri = await write(slow, 'slow.array.json');
  let isChecking = true;
  const checked = command('checkWorkspace').then(() => (isChecking = false));
  const watcher = vscode.workspace.createFileSystemWatcher('**/slow.array.json');
  for (let writes = 0; writes < 10 && isChecking; writes++) {
    const seen = new Promise((resolve) => [watcher.onDidChange(resolve), watcher.onDidCreate(resolve)]);
    await vscode.workspace.fs.writeFile(uri, slow);
    await seen;
  }
  watcher.dispose();
  await checked;
  assert.ok(codes(uri).includes('high-correlation'));
  await vscode.workspace.fs.delete(uri);
  await eventually(() => assert.deepEqual(codes(uri), []));
});

test('a newer edit cancels work that would have held it up', async () => {
  const document = await open(RING.replace('8,', '4096,').replace('0.5', '900'));
  const slow = hoverText(document, '"radius"');
  // Requests are served in order, so by this answer the slow one has reached the extension.
  await vscode.commands.executeCommand(
    'vscode.executeHoverProvider',
    (await open('{}', 'other.json')).uri,
    new vscode.Position(0, 0),
  );
  await replace(document, '4096', '2');
  await eventually(async () => assert.match(await hoverText(document, '"radius"'), /1 and 2.*1800 λ/));
  assert.doesNotMatch(await slow, /Most correlated/);
});
