import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import type { HostMessage, Outcome, WebviewMessage } from '../../protocol';
import { Markup, tag, type Point } from '../../views/svg/markup';
import { showFailure } from '../notify';
import { Cancelled } from '../worker/lane';

/** A webview panel: its HTML, and messages in both directions that are safe at any time in its life. */
export class Page {
  private isReady = false;
  private isDisposed = false;
  private nextPrint = 1;
  private readonly prints = new Map<
    number,
    { svg: string; pixels?: Point; settle(outcome?: Outcome<string>): void }
  >();

  constructor(
    readonly panel: vscode.WebviewPanel,
    { extensionUri, kind }: { extensionUri: vscode.Uri; kind: 'preview' | 'figures' | 'network' },
    onMessage: (message: WebviewMessage) => unknown,
  ) {
    const { webview } = panel;
    webview.options = { enableScripts: true, localResourceRoots: [] };
    webview.html = html(extensionUri, kind);
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    const listeners = [
      webview.onDidReceiveMessage(async (message: WebviewMessage) => {
        this.receive(message);
        try {
          await onMessage(message);
        } catch (error) {
          showFailure(error);
        }
      }),
      // A hidden page is destroyed, and says "ready" again when it comes back.
      panel.onDidChangeViewState(() => (this.isReady &&= panel.visible)),
    ];
    panel.onDidDispose(() => {
      this.isDisposed = true;
      this.prints.forEach(({ settle }) => settle());
      vscode.Disposable.from(...listeners).dispose();
    });
  }

  get isListening(): boolean {
    return this.isReady && !this.isDisposed;
  }

  post(message: HostMessage): void {
    if (this.isListening) void this.panel.webview.postMessage(message);
  }

  /** A PNG of the figure, which only the page has a canvas to draw. */
  async print(svg: string, pixels?: Point): Promise<Uint8Array> {
    if (this.isDisposed) throw new Cancelled();
    const id = this.nextPrint++;
    this.panel.reveal(undefined, true);
    const outcome = await new Promise<Outcome<string> | undefined>((settle) => {
      this.prints.set(id, { svg, pixels, settle });
      this.post({ type: 'print', id, svg, pixels });
    });
    this.prints.delete(id);
    if (!outcome) throw new Cancelled();
    if ('reason' in outcome) throw new Error(`The picture could not be drawn: ${outcome.reason}`);
    return Buffer.from(outcome.view, 'base64');
  }

  private receive(message: WebviewMessage): void {
    if (message.type === 'printed') this.prints.get(message.id)?.settle(message.outcome);
    if (message.type !== 'ready') return;
    this.isReady = true;
    this.prints.forEach(({ svg, pixels }, id) => this.post({ type: 'print', id, svg, pixels }));
  }
}

/**
 * The page holds its style and script, and requests nothing. If a page closes during a request, VS Code's service
 * worker waits 30 s for the answer, and no other page can load meanwhile.
 */
function html(extensionUri: vscode.Uri, kind: string): string {
  const nonce = randomBytes(16).toString('hex');
  const contentOf = (...path: string[]): Markup =>
    new Markup(readFileSync(vscode.Uri.joinPath(extensionUri, ...path).fsPath, 'utf8'));
  const policy = `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    // The toolkit reads its nonce from here.
    tag('meta', { property: 'csp-nonce', content: nonce }),
    tag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('style', { nonce }, contentOf('media', 'preview.css')),
    tag('title', {}, 'Antenna Array Correlation'),
  ];
  const body = tag('body', { 'data-page': kind }, tag('script', { nonce }, contentOf('dist', 'webview.js')));
  return `<!DOCTYPE html>${tag('html', { lang: 'en' }, tag('head', {}, head), body).text}`;
}
