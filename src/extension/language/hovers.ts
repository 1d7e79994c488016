import * as vscode from 'vscode';
import type { HoverSection } from '../../document/hoverSection';
import { DESIGN_SELECTOR, rangeOf } from '../documents';
import type { Services } from '../services';
import { Cancelled } from '../worker/lane';

/** Markdown, HTML, icons and bare addresses all lose their meaning. */
function plain(text: string): string {
  return text.replace(/[\\`*_{}[\]<>#|~!&$@]|:(?! )|(?<=www)\./gi, '\\$&');
}

function markdownOf({ title, note, table, isList }: HoverSection): vscode.MarkdownString {
  const rows = table?.map((cells) => `| ${cells.map(plain).join(' | &emsp;')} |`) ?? [];
  if (table) rows.splice(1, 0, `|:--|${(isList ? ':--|' : '--:|').repeat(table[0].length - 1)}`);
  return new vscode.MarkdownString(
    [`**${plain(title)}**`, note && plain(note), rows.join('\n')].filter(Boolean).join('\n\n'),
  );
}

export function registerHovers({ engine, designs }: Services): vscode.Disposable {
  return vscode.languages.registerHoverProvider(DESIGN_SELECTOR, {
    async provideHover(document, position, token) {
      const [text, offset] = [document.getText(), document.offsetAt(position)];
      // An edit makes the answer useless, and must not wait behind it.
      const controller = new AbortController();
      const listeners = vscode.Disposable.from(
        token.onCancellationRequested(() => controller.abort()),
        vscode.workspace.onDidChangeTextDocument(
          (event) => event.document === document && event.contentChanges.length > 0 && controller.abort(),
        ),
      );
      try {
        const run = { signal: controller.signal };
        const hover = await engine.run(
          'hover',
          { design: await designs.input(document.uri, text, run), offset },
          run,
        );
        return hover && new vscode.Hover(hover.sections.map(markdownOf), rangeOf(document, hover.span));
      } catch (error) {
        if (error instanceof Cancelled) return undefined;
        throw error;
      } finally {
        listeners.dispose();
      }
    },
  });
}
