import * as vscode from 'vscode';
import { counted, fixed } from '../../document/wording';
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
    const worst = uri && verdicts.get(uri)?.worst;
    if (!worst) return item.hide();
    const { pair, magnitude, threshold, overThreshold } = worst;
    item.text = `$(${overThreshold > 0 ? 'warning' : 'check'}) |ρ(${pair[0] + 1}, ${pair[1] + 1})| = ${fixed(magnitude, 3)}`;
    item.tooltip = `The most correlated pair. ${counted(overThreshold, 'pair')} above ${threshold}.`;
    item.show();
  }

  return vscode.Disposable.from(
    item,
    verdicts.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.tabGroups.onDidChangeTabGroups(update),
  );
}
