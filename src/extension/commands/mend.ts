import * as vscode from 'vscode';
import type { OptimizeOptions } from '../../answers/types';
import { applyToText } from '../documents';
import { inform, withNotice } from '../notify';
import type { PreviewManager } from '../preview/manager';
import type { Services } from '../services';
import type { DesignInput } from '../worker/cache';
import type { Engine } from '../worker/engine';

const THIS_CHANNEL = { label: 'For this channel', anyAzimuth: false };
const ANY_AZIMUTH = { label: 'For any arrival azimuth', anyAzimuth: true };

export async function findSmallestSize(
  { engine, designs }: Services,
  uri: vscode.Uri,
  given?: { anyAzimuth?: boolean },
): Promise<void> {
  const scope =
    given ??
    (await vscode.window.showQuickPick([THIS_CHANNEL, ANY_AZIMUTH], { title: 'Find Smallest Size' }));
  if (!scope) return;
  const document = await vscode.workspace.openTextDocument(uri);
  const input = { design: await designs.input(uri, document.getText()), anyAzimuth: scope.anyAzimuth };
  const { explanation, fix } = await withNotice('Finding the smallest size', (run) =>
    engine.run('size', input, run),
  );
  if ((await inform(explanation, ...(fix ? [fix.title] : []))) && fix)
    await applyToText(document, input.design.text, fix.edits);
}

async function askLength(prompt: string, value: number, allowsZero: boolean): Promise<number | undefined> {
  const isValid = (text: string): boolean =>
    text.trim() !== '' &&
    Number.isFinite(Number(text)) &&
    (allowsZero ? Number(text) >= 0 : Number(text) > 0);
  const answer = await vscode.window.showInputBox({
    title: 'Optimize Layout',
    prompt,
    value: String(value),
    validateInput: (text) =>
      isValid(text) ? undefined : `Give a number ${allowsZero ? 'of 0 or more' : 'above 0'}, such as 0.5.`,
  });
  return answer === undefined ? undefined : Number(answer);
}

async function askConstraints(engine: Engine, design: DesignInput): Promise<OptimizeOptions | undefined> {
  const suggested = await engine.run('suggestConstraints', { design });
  const maxRadius = await askLength(
    `Radius: the largest distance from the origin, in ${suggested.unit}`,
    suggested.maxRadius,
    false,
  );
  if (maxRadius === undefined) return undefined;
  const minSpacing = await askLength(
    `Spacing: the smallest distance between sites, in ${suggested.unit}`,
    suggested.minSpacing,
    true,
  );
  if (minSpacing === undefined) return undefined;
  const scopes = [false, true].flatMap((onRing) =>
    [THIS_CHANNEL, ANY_AZIMUTH].map(({ label, anyAzimuth }) => ({
      label: `${onRing ? 'On the ring only' : 'Anywhere within the radius'}, ${label.toLowerCase()}`,
      options: { maxRadius, minSpacing, onRing, anyAzimuth },
    })),
  );
  return (await vscode.window.showQuickPick(scopes, { title: 'Optimize Layout' }))?.options;
}

export async function optimizeLayout(
  { engine, designs, previews }: Services & { previews: PreviewManager },
  uri: vscode.Uri,
  given?: OptimizeOptions,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const options = given ?? (await askConstraints(engine, await designs.input(uri, document.getText())));
  if (!options) return;
  const text = document.getText();
  const design = await designs.input(uri, text);
  const { summary, change } = await withNotice('Optimising the layout', (run) =>
    engine.run('optimize', { design, options }, run),
  );
  if (change) previews.open(uri).propose({ ...change, text });
  else void inform(summary);
}
