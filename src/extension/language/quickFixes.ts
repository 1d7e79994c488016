import * as vscode from 'vscode';
import { isCorrelationCode } from '../../document/codes';
import type { Fix } from '../../document/finding';
import { significant } from '../../text/wording';
import { DESIGN_SELECTOR, workspaceEdit } from '../documents';
import type { Services } from '../services';
import type { RangedFinding } from '../worker/languageJobs';
import type { JobOutput } from '../worker/engine';
import { toRange } from './diagnostics';
import type { CheckedText } from './verdicts';

const { QuickFix } = vscode.CodeActionKind;
// The menu opens after this long at most. A slower search is offered as a command.
const PATIENCE_MS = 2500;
const FIXABLE_LIMITS = ['ambiguous-bearings', 'low-efficiency'];

export function registerQuickFixes({ engine, designs, verdicts }: Services): vscode.Disposable {
  let search:
    { verdict: CheckedText; controller: AbortController; answer: Promise<JobOutput<'sizeHint'>> } | undefined;

  function sizeHint(uri: vscode.Uri, verdict: CheckedText): Promise<JobOutput<'sizeHint'>> {
    if (search?.verdict !== verdict) {
      search?.controller.abort();
      const controller = new AbortController();
      // If this fails, the command that is offered in its place says why.
      const answer = designs
        .input(uri, verdict.text)
        .then((design) => engine.run('sizeHint', { design }, { signal: controller.signal }))
        .catch(() => undefined);
      search = { verdict, controller, answer };
    }
    return Promise.race([
      search.answer,
      new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), PATIENCE_MS)),
    ]);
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
      const actionFor = ({ title, edits }: Fix, code: string): vscode.CodeAction =>
        Object.assign(new vscode.CodeAction(title, QuickFix), {
          edit: workspaceEdit(document, edits),
          diagnostics: diagnostics.filter((diagnostic) => diagnostic.code === code),
          isPreferred: !title.startsWith('Silence'),
        });
      const fixes = here.flatMap(({ fixes = [], code }) => fixes.map((fix) => actionFor(fix, code)));
      const distinct = [...new Map(fixes.map((action) => [action.title, action])).values()];
      const command = (title: string, id: string): vscode.CodeAction =>
        Object.assign(new vscode.CodeAction(title, QuickFix), {
          command: { title, command: `arrayCorrelation.${id}`, arguments: [document.uri] },
        });
      if (here.some(({ code }) => code === 'too-much-work'))
        return [command('Compute anyway', 'allowLongWork'), ...distinct];
      const fixable = here.find(({ code }) => isCorrelationCode(code) || FIXABLE_LIMITS.includes(code));
      if (!fixable) return distinct;

      const answer = await sizeHint(document.uri, verdict);
      const remedies = command('Try remedies…', 'tryRemedies');
      if (answer === 'no size') return [remedies, ...distinct];
      const { fix, failsAgainAt, size } = answer ?? {};
      const failsAgain = failsAgainAt ? `; fails again at ${significant(failsAgainAt, 4)} λ` : '';
      return [
        ...(fix
          ? [actionFor({ ...fix, title: `${fix.title} (${fix.brief}${failsAgain})` }, fixable.code)]
          : []),
        command(size === null ? 'No size passes: see why…' : 'Find the smallest size…', 'findSmallestSize'),
        remedies,
        command('Optimize the layout…', 'optimizeLayout'),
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
