import * as vscode from 'vscode';
import { COMMON_BANDS } from '../../document/schema/commonBands';
import { parseFrequency } from '../../text/frequency';
import { applyToText } from '../documents';
import { ask } from './ask';
import type { Parts } from './handlers';

const LIMITS = [
  {
    key: 'maxEcc',
    label: 'Envelope correlation coefficient (ECC)',
    description: 'at most',
    usual: 0.3,
    most: 1,
  },
  { key: 'minReturnLossDb', label: 'Return loss', description: 'at least, in dB', usual: 10 },
  { key: 'minIsolationDb', label: 'Isolation', description: 'at least, in dB', usual: 15 },
  { key: 'maxVswr', label: 'VSWR', description: 'at most', usual: 2, least: 1 },
  {
    key: 'minEfficiency',
    label: 'Total efficiency',
    description: 'at least, from 0 to 1',
    usual: 0.5,
    most: 1,
  },
  {
    key: 'maxMegImbalanceDb',
    label: 'Imbalance in mean effective gain',
    description: 'at most, in dB',
    usual: 3,
  },
];

/** Writes keys into the design, as one undo step. */
async function setKeys(
  { engine, designs }: Parts,
  uri: vscode.Uri,
  path: string[],
  values: Record<string, unknown>,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const design = await designs.input(uri, document.getText());
  await applyToText(document, design.text, await engine.run('keyEdits', { design, path, values }));
}

function askForEdge(prompt: string, above = 0): Promise<string | undefined> {
  return ask('Set Band', prompt, '', (text) => {
    const hertz = /[a-z]\s*$/i.test(text) ? parseFrequency(text) : undefined;
    if (!hertz) throw new RangeError('Give a frequency with its unit, such as 2.4 GHz.');
    if (hertz < above) throw new RangeError('The band must not end below its start.');
    return text.trim();
  });
}

export async function setBand(parts: Parts, uri: vscode.Uri): Promise<void> {
  const other = { label: 'Another band…', band: undefined };
  const listed = COMMON_BANDS.map((band) => ({
    label: band.name,
    description: `${band.from} to ${band.to}`,
    band,
  }));
  const chosen = await vscode.window.showQuickPick([...listed, other], {
    title: 'Set Band',
    placeHolder: 'Over which band must the design pass?',
    matchOnDescription: true,
  });
  if (!chosen) return;
  const from = chosen.band?.from ?? (await askForEdge('What is the lowest frequency?'));
  const to =
    from && (chosen.band?.to ?? (await askForEdge('What is the highest frequency?', parseFrequency(from))));
  if (to) await setKeys(parts, uri, [], { band: chosen.band ?? { from, to } });
}

export async function setLimit(parts: Parts, uri: vscode.Uri): Promise<void> {
  const chosen = await vscode.window.showQuickPick(LIMITS, {
    title: 'Set Limit',
    placeHolder: 'Which result is limited?',
  });
  if (!chosen) return;
  const { key, label, description, usual, least = 0, most = Infinity } = chosen;
  const value = await ask('Set Limit', `${label}, ${description}`, String(usual), (text) => {
    const number = text.trim() === '' ? NaN : Number(text);
    if (Number.isFinite(number) && number >= least && number <= most) return number;
    throw new RangeError(
      `Give a number ${most < Infinity ? `from ${least} to ${most}` : `of ${least} or more`}, such as ${usual}.`,
    );
  });
  if (value !== undefined) await setKeys(parts, uri, ['limits'], { [key]: value });
}
