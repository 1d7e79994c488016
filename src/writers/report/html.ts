import { figureSvg, type Figure } from '../../views/svg/figureSvg';
import { Markup, tag, type Child } from '../../views/svg/markup';
import { PRINT_TARGET } from './printTarget';

const STYLE = `
body { font: 14px/1.5 Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff; max-width: 920px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; } h2 { border-bottom: 1px solid #ddd; margin-top: 1.6em; break-after: avoid; }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr)); gap: 20px 24px; margin-top: 1em; }
figure { margin: 0; break-inside: avoid; } figure > svg { width: 100%; height: auto; }
figcaption, .note { color: #5c5c5c; font-size: 13px; } figcaption strong { color: #1a1a1a; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 14px; text-align: right; border-bottom: 1px solid #e2e2e2; } tr > :first-child { text-align: left; padding-left: 0; }
.words :is(th, td) { text-align: left; vertical-align: top; } .words tr > :not(:last-child) { white-space: nowrap; }
.verdict { padding: 0.5em 1em; border-left: 5px solid; font-size: 17px; font-weight: bold; }
.passes { color: #0a6b3d; } .fails { color: #b02a1e; } p.passes { background: #edf8f1; } p.fails { background: #fdf0ee; } td.passes, td.fails { font-weight: bold; }
pre { background: #f6f6f6; padding: 1em; white-space: pre-wrap; font-size: 12px; }`;

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export const note = (text: string): Markup => tag('p', { class: 'note' }, text);
export const figures = (...children: Child[]): Markup => tag('div', { class: 'figures' }, children);

export function figure(shown: Figure, caption = ''): Markup {
  const {
    markup,
    title,
    note: own,
  } = figureSvg(shown, [440, shown.kind === 'heatmap' || shown.kind === 'drawing' ? 360 : 290], PRINT_TARGET);
  return tag(
    'figure',
    {},
    markup,
    tag('figcaption', {}, tag('strong', {}, `${title}. `), [caption, own].filter(Boolean).join(' ')),
  );
}

/** The first row is the header. A table of words is set flush left, and its "Pass" and "Fail" are coloured. */
export function table(rows: string[][], isWords = false): Markup {
  const classOf = (cell: string): string | false =>
    isWords && (cell === 'Pass' ? 'passes' : (cell === 'Fail' || cell === 'Not checked') && 'fails');
  const rowOf = (cells: string[], row: number): Markup =>
    tag(
      'tr',
      {},
      cells.map((cell) => tag(row ? 'td' : 'th', { class: classOf(cell) }, cell)),
    );
  return tag('table', { class: isWords && 'words' }, rows.map(rowOf));
}

/** One HTML page with no scripts and no links to other files. */
export function htmlPage(title: string, body: Child): string {
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    tag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('title', {}, title),
    tag('style', {}, new Markup(STYLE)),
  ];
  return `<!DOCTYPE html>\n${tag('html', { lang: 'en' }, tag('head', {}, head), tag('body', {}, body)).text}\n`;
}
