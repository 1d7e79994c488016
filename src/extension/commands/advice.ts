import * as vscode from 'vscode';
import type { MatchOptions, OptimizeOptions } from '../../answers/types';
import { applyToText } from '../documents';
import { inform, withBestSoFar } from '../notify';
import type { PreviewManager } from '../preview/manager';
import type { Services } from '../services';
import type { LayoutOffer, RemedyOffers, SizeOffer } from '../worker/adviceJobs';
import { askConstraints, SCOPES } from './constraints';

const OTHER_REMEDIES = 'Try Other Remedies';
const STOPPED = 'Stopped early. ';

export async function findSmallestSize(
  services: Services,
  uri: vscode.Uri,
  given?: { anyAzimuth?: boolean },
): Promise<void> {
  const { engine, designs } = services;
  const scope = given ?? (await vscode.window.showQuickPick(SCOPES, { title: 'Find Smallest Size' }));
  if (!scope) return;
  const document = await vscode.workspace.openTextDocument(uri);
  const input = { design: await designs.input(uri, document.getText()), anyAzimuth: scope.anyAzimuth };
  const { answer, isFinal } = await withBestSoFar<SizeOffer>(
    'Finding the smallest size',
    (run) => engine.run('size', input, run),
    ({ explanation }) => explanation,
  );
  const { explanation, fix, size } = answer;
  const choice = await inform(
    `${isFinal ? '' : STOPPED}${explanation}${fix ? ` ${fix.title}: ${fix.effects}. ${fix.notes}` : ''}`.trimEnd(),
    ...(fix ? [fix.title] : []),
    ...(size === null ? [OTHER_REMEDIES] : []),
  );
  if (choice === OTHER_REMEDIES) await tryRemedies(services, uri, scope);
  else if (choice && fix) await applyToText(document, input.design.text, fix.edits);
}

export async function tryRemedies(
  { engine, designs }: Services,
  uri: vscode.Uri,
  given?: { anyAzimuth?: boolean },
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const input = { design: await designs.input(uri, document.getText()), anyAzimuth: given?.anyAzimuth };
  const { answer } = await withBestSoFar<RemedyOffers>(
    'Trying remedies',
    (run) => engine.run('remedies', input, run),
    ({ offers: [best] }) => best.title,
  );
  await chooseOffer('Try Remedies', answer, document, input.design.text);
}

export async function matchPorts(
  { engine, designs }: Services,
  uri: vscode.Uri,
  given?: MatchOptions,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const input = { design: await designs.input(uri, document.getText()), q: given?.q };
  const { answer } = await withBestSoFar<RemedyOffers>(
    'Choosing matching parts',
    (run) => engine.run('match', input, run),
    ({ summary }) => summary,
  );
  await chooseOffer('Match Ports', answer, document, input.design.text);
}

/** `text` is what the offers were made for. */
async function chooseOffer(
  title: string,
  answer: RemedyOffers,
  document: vscode.TextDocument,
  text: string,
): Promise<void> {
  if (answer.offers.length === 0) return void inform(answer.summary);
  const items = answer.offers.map(({ title, effects, notes, edits }) => ({
    label: title,
    description: notes,
    detail: effects,
    edits,
  }));
  const chosen = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: answer.summary,
  });
  if (chosen) await applyToText(document, text, chosen.edits);
}

export async function optimizeLayout(
  { engine, designs, previews }: Services & { previews: PreviewManager },
  uri: vscode.Uri,
  given?: OptimizeOptions,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const options =
    given ??
    (await askConstraints(
      await engine.run('suggestConstraints', { design: await designs.input(uri, document.getText()) }),
    ));
  if (!options) return;
  const text = document.getText();
  const design = await designs.input(uri, text);
  const { answer, isFinal } = await withBestSoFar<LayoutOffer>(
    'Optimising the layout',
    (run) => engine.run('optimize', { design, options }, run),
    ({ change }) =>
      `the worst |ρ| so far is ${change?.proposal.after.worst.toFixed(3)}. Cancel keeps that layout.`,
  );
  const { change } = answer;
  const summary = `${isFinal ? '' : STOPPED}${answer.summary}`;
  if (change) previews.open(uri).propose({ ...change, proposal: { ...change.proposal, summary }, text });
  else void inform(summary);
}
