import * as vscode from 'vscode';
import { parseFrequency } from '../../text/frequency';
import { counted } from '../../text/wording';
import type { ImportOptions, ImportQuestion } from '../../readers/positions';
import { fileNameOf, findDocument, readBytes } from '../documents';
import { inform, withoutLinks } from '../notify';
import type { PreviewManager } from '../preview/manager';
import type { Engine } from '../worker/engine';
import { openNewDesign } from './newArray';

const TITLE = 'Import Positions';

type TableSource = vscode.Uri | 'clipboard';

async function chooseSource(): Promise<TableSource | undefined> {
  const [file, clipboard] = [{ label: '$(file) From a file…' }, { label: '$(clippy) From the clipboard' }];
  const choice = await vscode.window.showQuickPick([file, clipboard], { title: TITLE });
  if (choice === clipboard) return 'clipboard';
  return choice && (await vscode.window.showOpenDialog({ title: TITLE }))?.[0];
}

async function readTable(source: TableSource): Promise<Uint8Array | string> {
  if (source === 'clipboard') return vscode.env.clipboard.readText();
  const document = findDocument(source);
  return document?.isDirty ? document.getText() : readBytes(source);
}

async function ask(
  { option, prompt, choices }: ImportQuestion,
  reason: string,
): Promise<string | string[] | undefined> {
  const typed = { label: 'Other columns…', value: undefined };
  if (choices) {
    // A quick pick would draw $(name) in a header as an icon.
    const items = choices.map(({ label, value }) => ({ label: label.replaceAll('$(', '\\$('), value }));
    const choice = await vscode.window.showQuickPick(option === 'columns' ? [...items, typed] : items, {
      title: reason,
      placeHolder: prompt,
      ignoreFocusOut: true,
    });
    if (choice !== typed) return choice?.value;
  }
  const isFrequency = option === 'frequency';
  const answer = await vscode.window.showInputBox({
    title: TITLE,
    prompt: withoutLinks(prompt),
    placeHolder: isFrequency ? '3.5 GHz' : 'Names or numbers, such as 2, 3, 4',
    ignoreFocusOut: true,
    validateInput: (text) =>
      isFrequency && !parseFrequency(text) ? 'Give a frequency such as 3.5 GHz.' : undefined,
  });
  return option === 'columns' ? answer?.split(',').map((name) => name.trim()) : answer;
}

export async function importPositions(
  { engine, previews }: { engine: Engine; previews: PreviewManager },
  given?: unknown,
  answers?: unknown,
): Promise<void> {
  const source = given instanceof vscode.Uri || given === 'clipboard' ? given : await chooseSource();
  if (!source) return;
  const table = await readTable(source);
  const file = source === 'clipboard' ? undefined : source;
  const stem = file
    ? fileNameOf(file)
        .replace(/(?<=.)\.[^.]*$/, '')
        .slice(0, 200)
    : 'imported';
  // The explorer passes its whole selection as the second argument.
  const options: ImportOptions = {
    name: file && stem,
    ...(Array.isArray(answers) ? {} : (answers as ImportOptions)),
  };
  for (;;) {
    const result = await engine.run('importPositions', { table, options });
    if ('text' in result) {
      await openNewDesign(previews, stem, result.text, file);
      // A button makes the notification open in full.
      void inform(`Imported ${counted(result.count, 'element')}. ${result.notes.join(' ')}`, 'OK');
      return;
    }
    if (!result.question) throw new Error(`Nothing was imported. ${result.message}`);
    const answer = await ask(result.question, result.message);
    if (answer === undefined) return;
    Object.assign(options, { [result.question.option]: answer });
  }
}
