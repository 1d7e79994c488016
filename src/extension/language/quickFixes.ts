import * as vscode from 'vscode';
import { isCorrelationCode } from '../../document/codes';
import type { Fix } from '../../document/finding';
import { significant } from '../../text/wording';
import { DESIGN_SELECTOR, workspaceEdit } from '../documents';
import type { Services } from '../services';
import type { Hints, Offer } from '../worker/adviceJobs';
import type { RangedFinding } from '../worker/languageJobs';
import { toRange } from './diagnostics';
import type { CheckedText } from './verdicts';

const { QuickFix } = vscode.CodeActionKind;
// The menu opens after this long at most. A slower search is offered as a command.
const PATIENCE_MS = 2500;

export function registerQuickFixes({ engine, designs, verdicts }: Services): vscode.Disposable {
  let search:
    { verdict: CheckedText; controller: AbortController; done: Promise<unknown>; best?: Hints } | undefined;

  /** What the search has found by the time that it ends, or the menu has to open. */
  async function hintsFor(uri: vscode.Uri, verdict: CheckedText): Promise<Hints | undefined> {
    if (search?.verdict !== verdict) {
      search?.controller.abort();
      const controller = new AbortController();
      const keep = (best: Hints | undefined): unknown => (started.best = best);
      // If this fails, the command that is offered in its place says why.
      const done = designs
        .input(uri, verdict.text)
        .then((design) => engine.run('hints', { design }, { signal: controller.signal, onInterim: keep }))
        .then(keep, () => undefined);
      const started: NonNullable<typeof search> = (search = { verdict, controller, done });
    }
    const own = search;
    await Promise.race([own.done, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    return own.best;
  }

  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, { diagnostics }) {
      const verdict = verdicts.get(document.uri);
      if (!verdict || verdict.text !== document.getText()) return [];
      // From the start of the line, since the cursor is usually on the value and the mark on its key.
      const reach = range.with(range.start.with({ character: 0 }));
      const touches = (finding: RangedFinding): boolean =>
        [finding, ...finding.related].some((place) => toRange(place.range).intersection(reach));
      const here = verdict.findings.filter(touches);
      const actionFor = ({ title, edits, isLastResort }: Fix, code: string): vscode.CodeAction =>
        Object.assign(new vscode.CodeAction(title, QuickFix), {
          edit: workspaceEdit(document, edits),
          diagnostics: diagnostics.filter((diagnostic) => diagnostic.code === code),
          isPreferred: !isLastResort,
        });
      const fixes = here.flatMap(({ fixes = [], code }) => fixes.map((fix) => actionFor(fix, code)));
      const rewrites = (verdict.rewrites ?? [])
        .filter((rewrite) => toRange(rewrite.range).intersection(reach))
        .map(({ title, edits }) =>
          Object.assign(new vscode.CodeAction(title, QuickFix), { edit: workspaceEdit(document, edits) }),
        );
      const distinct = [...new Map([...rewrites, ...fixes].map((action) => [action.title, action])).values()];
      const command = (title: string, id: string): vscode.CodeAction =>
        Object.assign(new vscode.CodeAction(title, QuickFix), {
          command: { title, command: `arrayCorrelation.${id}`, arguments: [document.uri] },
        });
      if (here.some(({ code }) => code === 'too-much-work'))
        return [command('Compute anyway', 'allowLongWork'), ...distinct];
      // What cannot be checked is beyond any change of layout.
      const isFailing = ({ code }: RangedFinding): boolean =>
        isCorrelationCode(code) ||
        code === 'overlapping-dipoles' ||
        Boolean(
          verdict.verdict?.checks.some(
            (check) => check.code === code && !check.passes && check.value !== null,
          ),
        );
      const fixable = here.find(isFailing);
      if (!fixable) return distinct;
      const { size, remedies = [] } = (await hintsFor(document.uri, verdict)) ?? {};
      const failsAgain = size?.failsAgainAt ? `; fails again at ${significant(size.failsAgainAt, 4)} λ` : '';
      const offered = (offer: Offer, more = ''): vscode.CodeAction =>
        actionFor(
          { ...offer, title: `${offer.title} (${offer.brief}${more})`, isLastResort: !offer.passes },
          fixable.code,
        );
      const searches = [
        command(
          size?.size === null ? 'No size passes: see why…' : 'Find the smallest size…',
          'findSmallestSize',
        ),
        command('Try remedies…', 'tryRemedies'),
        command('Optimize the layout…', 'optimizeLayout'),
      ];
      return [
        ...remedies.map((offer) => offered(offer)),
        ...(size?.fix ? [offered(size.fix, failsAgain)] : []),
        ...(/^(low-return-loss|high-vswr|low-efficiency)$/.test(fixable.code)
          ? [command('Match the ports…', 'matchPorts')]
          : []),
        ...(verdict.hasSize ? searches : [searches[1]]),
        ...distinct,
      ];
    },
  };
  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(DESIGN_SELECTOR, provider, {
      providedCodeActionKinds: [QuickFix],
    }),
    verdicts.onDidChange(() => {
      search?.controller.abort();
      search = undefined;
    }),
  );
}
