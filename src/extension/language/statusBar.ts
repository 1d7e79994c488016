import * as vscode from 'vscode';
import { briefCheck, describeVerdict } from '../../document/requirements/verdictWords';
import { fixed } from '../../text/wording';
import type { PreviewManager } from '../preview/manager';
import type { Verdicts } from './verdicts';

export function registerStatusBar(verdicts: Verdicts, previews: PreviewManager): vscode.Disposable {
  const item = vscode.window.createStatusBarItem(
    'arrayCorrelation.worstPair',
    vscode.StatusBarAlignment.Right,
    101,
  );
  item.name = 'Antenna Array: Verdict';
  item.command = 'arrayCorrelation.openPreview';

  function update(): void {
    const uri = previews.activeDesign;
    const verdict = uri && verdicts.get(uri)?.verdict;
    if (!verdict || !(verdict.worst ?? verdict.checks.length)) return item.hide();
    const { passes, worst, checks } = verdict;
    const failing = checks.find((check) => !check.passes && check.key !== 'threshold');
    const parts = [
      worst && `|ρ(${worst.pair[0] + 1}, ${worst.pair[1] + 1})| = ${fixed(worst.magnitude, 3)}`,
      failing &&
        briefCheck(failing) +
          (failing.code === 'low-isolation' && failing.value !== null
            ? ` (${failing.ports.map((port) => port + 1).join(', ')})`
            : ''),
    ];
    item.text = `$(${passes ? 'check' : 'warning'}) ${parts.filter(Boolean).join(' · ') || (passes ? 'Pass' : 'Fail')}`;
    item.tooltip = describeVerdict(verdict);
    item.show();
  }

  return vscode.Disposable.from(
    item,
    verdicts.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.tabGroups.onDidChangeTabGroups(update),
  );
}
