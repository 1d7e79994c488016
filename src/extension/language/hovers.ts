import * as vscode from 'vscode';
import type { HoverSection } from '../../document/hover';
import { DESIGN_SELECTOR, designInput, rangeOf } from '../documents';
import type { Engine } from '../worker/engine';
import { Cancelled } from '../worker/lane';

/** Markdown, HTML, icons and bare addresses all lose their meaning. */
function plain(text: string): string {
  return text.replace(/[\\`*_{}[\]<>#|~!&$@]|:(?! )|(?<=www)\./gi, '\\$&');
}

function markdownOf({ title, note, table }: HoverSection): vscode.MarkdownString {
  const rows = table?.map((cells) => `| ${cells.map(plain).join(' | &emsp;')} |`) ?? [];
  if (table) rows.splice(1, 0, `|:--|${'--:|'.repeat(table[0].length - 1)}`);
  return new vscode.MarkdownString(
    [`**${plain(title)}**`, note && plain(note), rows.join('\n')].filter(Boolean).join('\n\n'),
  );
}

export function registerHovers(engine: Engine): vscode.Disposable {
  return vscode.languages.registerHoverProvider(DESIGN_SELECTOR, {
    async provideHover(document, position, token) {
      const input = { ...designInput(document.uri, document.getText()), offset: document.offsetAt(position) };
      // An edit makes the answer useless, and must not wait behind it.
      const controller = new AbortController();
      const listeners = vscode.Disposable.from(
        token.onCancellationRequested(() => controller.abort()),
        vscode.workspace.onDidChangeTextDocument(
          (event) => event.document === document && event.contentChanges.length > 0 && controller.abort(),
        ),
      );
      try {
        const hover = await engine.run('hover', input, { signal: controller.signal });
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
