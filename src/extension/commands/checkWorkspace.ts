import * as vscode from 'vscode';
import { checkSummary } from '../../document/codes';
import { DESIGN_GLOB } from '../documents';
import type { Verdicts } from '../language/verdicts';
import { inform, withNotice } from '../notify';
import type { CheckedDesign } from '../worker/languageJobs';

export async function checkWorkspace(verdicts: Verdicts): Promise<void> {
  const files = await vscode.workspace.findFiles(DESIGN_GLOB, '**/{node_modules,.*}/**');
  const byDesign: (CheckedDesign | undefined)[] = [];
  await withNotice('Checking designs', async ({ signal, onProgress }) => {
    for (const [index, file] of files.entries()) {
      byDesign.push(await verdicts.check(file, signal));
      onProgress((index + 1) / files.length);
    }
  });
  if (byDesign.some((checked) => checked && !checked.verdict?.passes))
    await vscode.commands.executeCommand('workbench.actions.view.problems');
  void inform(checkSummary(byDesign.map((checked) => checked?.findings ?? [])));
}
