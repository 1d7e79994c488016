import * as vscode from 'vscode';
import type { MatchOptions, OptimizeOptions } from '../../answers/types';
import type { Advice } from '../../protocol';
import { isDismissed } from '../preview/advicePanel';
import type { Offer, RemedyOffers, SizeOffer, LayoutOffer } from '../worker/adviceJobs';
import type { DesignInput } from '../worker/cache';
import { Cancelled, type RunOptions } from '../worker/lane';
import { askConstraints, SCOPES } from './constraints';
import type { Parts } from './handlers';

type Found = Omit<Advice, 'title' | 'offers' | 'progress'> & { offers: Offer[] };

async function inputOf({ designs }: Parts, uri: vscode.Uri): Promise<DesignInput> {
  return designs.input(uri, (await vscode.workspace.openTextDocument(uri)).getText());
}

/** Runs a search in the design's preview, which shows the best answer so far. Stop keeps that answer. */
async function advise<Answer>(
  parts: Parts,
  uri: vscode.Uri,
  title: string,
  search: (design: DesignInput, options: RunOptions) => Promise<Answer>,
  foundOf: (answer: Answer) => Found,
): Promise<void> {
  const { previews } = parts;
  const design = await inputOf(parts, uri);
  const { text } = design;
  const { advicePanel } = previews.open(uri);
  const signal = advicePanel.begin(uri);
  let best: Found | undefined;
  let progress = 0;
  function showProgress(fraction = progress): void {
    if (signal.aborted) return;
    progress = Math.max(progress, fraction);
    const [first] = best?.offers ?? [];
    const summary = first ? `The best so far: ${first.title}. ${first.effects}.` : '';
    previews
      .previewOf(uri)
      ?.advicePanel.show({ advice: { title, summary, progress, offers: [] }, edits: [], text });
  }
  function onInterim(interim: Answer): void {
    best = foundOf(interim);
    showProgress();
  }
  showProgress();
  try {
    best = foundOf(await search(design, { signal, onProgress: showProgress, onInterim }));
  } catch (error) {
    if (isDismissed(signal)) return;
    if (!(error instanceof Cancelled && best)) {
      advicePanel.dismiss();
      throw error;
    }
    best = { ...best, summary: `Stopped early. ${best.summary}` };
  }
  if (isDismissed(signal)) return;
  const offers = best.offers.map(({ title, effects, table, notes, passes }) => ({
    title,
    effects,
    table,
    notes,
    passes,
  }));
  const edits = best.offers.map((offer) => offer.edits);
  previews.open(uri).advicePanel.show({ advice: { ...best, title, offers }, edits, text });
}

export async function findSmallestSize(
  parts: Parts,
  uri: vscode.Uri,
  given?: { anyAzimuth?: boolean },
): Promise<void> {
  const scope = given ?? (await vscode.window.showQuickPick(SCOPES, { title: 'Find Smallest Size' }));
  if (!scope) return;
  const { anyAzimuth } = scope;
  await advise<SizeOffer>(
    parts,
    uri,
    'Smallest size',
    (design, run) => parts.engine.run('size', { design, anyAzimuth }, run),
    ({ explanation, fix, size }) => ({
      summary: explanation,
      offers: fix ? [fix] : [],
      otherRemedies: size === null ? { anyAzimuth } : undefined,
    }),
  );
}

export function tryRemedies(parts: Parts, uri: vscode.Uri, given?: { anyAzimuth?: boolean }): Promise<void> {
  return advise<RemedyOffers>(
    parts,
    uri,
    'Remedies',
    (design, run) => parts.engine.run('remedies', { design, anyAzimuth: given?.anyAzimuth }, run),
    (found) => found,
  );
}

export function matchPorts(parts: Parts, uri: vscode.Uri, given?: MatchOptions): Promise<void> {
  return advise<RemedyOffers>(
    parts,
    uri,
    'Matching network',
    (design, run) => parts.engine.run('match', { design, q: given?.q }, run),
    (found) => found,
  );
}

export async function optimizeLayout(parts: Parts, uri: vscode.Uri, given?: OptimizeOptions): Promise<void> {
  const { engine } = parts;
  const options =
    given ??
    (await askConstraints(await engine.run('suggestConstraints', { design: await inputOf(parts, uri) })));
  if (!options) return;
  await advise<LayoutOffer>(
    parts,
    uri,
    'Proposed layout',
    (design, run) => engine.run('optimize', { design, options }, run),
    (found) => found,
  );
}
