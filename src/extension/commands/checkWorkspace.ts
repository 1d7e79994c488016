import * as vscode from 'vscode';
import { checkSummary, isCorrelationCode, isLimitCode } from '../../document/codes';
import { DESIGN_GLOB } from '../documents';
import type { Verdicts } from '../language/verdicts';
import { inform, withNotice } from '../notify';
import type { RangedFinding } from '../worker/languageJobs';

export async function checkWorkspace(verdicts: Verdicts): Promise<void> {
  const files = await vscode.workspace.findFiles(DESIGN_GLOB, '**/{node_modules,.*}/**');
  const byDesign: RangedFinding[][] = [];
  await withNotice('Checking designs', async ({ signal, onProgress }) => {
    for (const [index, file] of files.entries()) {
      byDesign.push((await verdicts.check(file, signal))?.findings ?? []);
      onProgress((index + 1) / files.length);
    }
  });
  const fails = ({ code, severity }: RangedFinding): boolean =>
    severity === 'error' || isCorrelationCode(code) || isLimitCode(code);
  if (byDesign.flat().some(fails)) await vscode.commands.executeCommand('workbench.actions.view.problems');
  void inform(checkSummary(byDesign));
}
