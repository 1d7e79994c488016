import * as vscode from 'vscode';
import type { Place, Span } from '../../document/finding';
import type { Selection } from '../../views/overview';
import { editorsOf, rangeOf, showSource } from '../documents';
import { showFailure } from '../notify';
import type { Services } from '../services';
import { Latest } from '../worker/latest';

/** The text's side of the shared selection. */
export class SourceLink implements vscode.Disposable {
  private readonly cursor = new Latest(showFailure);
  private readonly mark = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.wordHighlightStrongBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('contrastActiveBorder'),
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.wordHighlightStrongForeground'),
  });

  constructor(private readonly services: Services) {}

  /** Where the pair is written. Elements that share one length, such as a radius, are not marked. */
  highlight(uri: vscode.Uri, text: string, spans: Span[]): void {
    const distinct = spans[0]?.offset === spans[1]?.offset ? [] : spans;
    for (const editor of editorsOf(uri)) {
      if (editor.document.getText() !== text) continue;
      editor.setDecorations(
        this.mark,
        distinct.map((span) => rangeOf(editor.document, span)),
      );
    }
  }

  clear(): void {
    for (const editor of vscode.window.visibleTextEditors) editor.setDecorations(this.mark, []);
  }

  /** One cursor selects an element. A second cursor, or the other end of a selection, picks its partner. */
  followCursor({ document, selections }: vscode.TextEditor, onSelect: (selection: Selection) => void): void {
    const ends = [selections[0].anchor, selections.at(1)?.active ?? selections[0].active];
    this.cursor.replace(async (signal) => {
      const design = await this.services.designs.input(document.uri, document.getText(), { signal });
      const portAt = async (position: vscode.Position): Promise<number | undefined> =>
        (
          await this.services.engine.run(
            'portsAt',
            { design, offset: document.offsetAt(position) },
            { signal },
          )
        ).at(0);
      const first = await portAt(ends[0]);
      if (first === undefined) return;
      const second = ends[0].isEqual(ends[1]) ? first : await portAt(ends[1]);
      onSelect(second === undefined || second === first ? [first] : [first, second]);
    });
  }

  async reveal(uri: vscode.Uri, target: Selection | Place): Promise<void> {
    const document = await vscode.workspace.openTextDocument(uri);
    if ('line' in target) {
      const position = new vscode.Position(target.line - 1, target.column - 1);
      await showSource(uri, new vscode.Range(position, position));
      return;
    }
    const design = await this.services.designs.input(uri, document.getText());
    const [span] = await this.services.engine.run('portSpans', { design, ports: [target[0]] });
    await showSource(uri, span && rangeOf(document, { ...span, length: 0 }));
  }

  dispose(): void {
    this.cursor.cancel();
    this.mark.dispose();
  }
}
