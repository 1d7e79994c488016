import * as vscode from 'vscode';
import { isCorrelationCode } from '../../document/codes';
import { counted } from '../../text/wording';
import { DESIGN_GLOB } from '../documents';
import type { Verdicts } from '../language/verdicts';
import { inform, withNotice } from '../notify';

export async function checkWorkspace(verdicts: Verdicts): Promise<void> {
  const files = await vscode.workspace.findFiles(DESIGN_GLOB, '**/{node_modules,.*}/**');
  let [correlated, invalid] = [0, 0];
  await withNotice('Checking designs', async ({ signal, onProgress }) => {
    for (const [index, file] of files.entries()) {
      const findings = (await verdicts.check(file, signal))?.findings ?? [];
      if (findings.some(({ code }) => isCorrelationCode(code))) correlated++;
      if (findings.some(({ severity }) => severity === 'error')) invalid++;
      onProgress((index + 1) / files.length);
    }
  });
  if (correlated + invalid > 0) await vscode.commands.executeCommand('workbench.actions.view.problems');
  void inform(
    `Checked ${counted(files.length, 'design')}: ${correlated} with correlated pairs, ${invalid} with errors.`,
  );
}
