import * as vscode from 'vscode';
import { isLimitCode } from '../../document/codes';
import { counted, fixed } from '../../text/wording';
import type { PreviewManager } from '../preview/manager';
import type { Verdicts } from './verdicts';

export function registerStatusBar(verdicts: Verdicts, previews: PreviewManager): vscode.Disposable {
  const item = vscode.window.createStatusBarItem(
    'arrayCorrelation.worstPair',
    vscode.StatusBarAlignment.Right,
    101,
  );
  item.name = 'Antenna Array: Worst Pair';
  item.command = 'arrayCorrelation.openPreview';

  function update(): void {
    const uri = previews.activeDesign;
    const { worst, findings = [] } = (uri && verdicts.get(uri)) ?? {};
    if (!worst) return item.hide();
    const broken = findings.filter(({ code }) => isLimitCode(code)).length;
    const isSound = worst.overThreshold + broken === 0 && !findings.some(({ code }) => code === 'no-power');
    const { pair, magnitude, threshold, overThreshold } = worst;
    item.text = `$(${isSound ? 'check' : 'warning'}) |ρ(${pair[0] + 1}, ${pair[1] + 1})| = ${fixed(magnitude, 3)}`;
    item.tooltip = `The most correlated pair. ${counted(overThreshold, 'pair')} above ${threshold}.${broken > 0 ? ` ${counted(broken, 'limit')} not met.` : ''}`;
    item.show();
  }

  return vscode.Disposable.from(
    item,
    verdicts.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.tabGroups.onDidChangeTabGroups(update),
  );
}
