import * as vscode from 'vscode';
import type { ImportOptions, ImportQuestion } from '../../readers/positions';
import { parseFrequency } from '../../text/frequency';
import { counted } from '../../text/wording';
import { fileNameOf, findDocument, readBytes } from '../documents';
import { withoutLinks } from '../notify';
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

async function readTableSource(source: TableSource): Promise<Uint8Array | string> {
  if (source === 'clipboard') return vscode.env.clipboard.readText();
  const document = findDocument(source);
  return document?.isDirty ? document.getText() : readBytes(source);
}

const PLACEHOLDERS: Partial<Record<ImportQuestion['option'], string>> = {
  frequency: '3.5 GHz',
  ports: '1-2, 1-3, 2-3',
  columns: 'Names or numbers, such as 2, 3, 4',
  rows: 'Names such as ANT*, cells such as Layer=top, or numbers such as 1-4',
  site: 'North and east, such as 52.9, 6.87',
};

export async function ask(
  { option, prompt, choices }: ImportQuestion,
  reason: string,
  title = TITLE,
): Promise<string | string[] | undefined> {
  const isList = option === 'columns' || option === 'rows' || option === 'site' || option === 'ports';
  const typed = { label: `Other ${option}…`, value: undefined };
  if (choices) {
    // A quick pick would draw $(name) in a header as an icon.
    const items = choices.map(({ label, value }) => ({ label: label.replaceAll('$(', '\\$('), value }));
    const choice = await vscode.window.showQuickPick(isList ? [...items, typed] : items, {
      title: reason,
      placeHolder: prompt,
      ignoreFocusOut: true,
    });
    if (choice !== typed) return choice?.value;
  }
  const answer = await vscode.window.showInputBox({
    title: option === 'site' ? reason : title,
    prompt: withoutLinks(prompt),
    placeHolder: PLACEHOLDERS[option],
    ignoreFocusOut: true,
    validateInput: (text) => problemWith(option, text),
  });
  return isList ? answer?.split(',').map((item) => item.trim()) : answer;
}

function problemWith(option: ImportQuestion['option'], text: string): string | undefined {
  if (option === 'frequency' && !parseFrequency(text)) return 'Give a frequency such as 3.5 GHz.';
  if (option === 'site' && !/^ *[-+]?[\d.]+ *, *[-+]?[\d.]+ *$/.test(text))
    return 'Give two numbers, such as 52.9, 6.87.';
  return undefined;
}

export async function importPositions(
  { engine, previews }: { engine: Engine; previews: PreviewManager },
  given?: unknown,
  answers?: unknown,
): Promise<void> {
  const source = given instanceof vscode.Uri || given === 'clipboard' ? given : await chooseSource();
  if (!source) return;
  const table = await readTableSource(source);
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
      const { advicePanel } = await openNewDesign(previews, stem, result.text, file);
      advicePanel.remark(`Imported ${counted(result.count, 'element')}`, result.notes);
      return;
    }
    if (!result.question) throw new Error(`Nothing was imported. ${result.message}`);
    const answer = await ask(result.question, result.message);
    if (answer === undefined) return;
    Object.assign(options, { [result.question.option]: answer });
  }
}
