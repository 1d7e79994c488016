import { counted } from '../src/text/wording';
import { element, setLine, setText } from './dom';
import { onMessage, persist, send } from './host';
import { retryButton } from './parts/failure';
import { PlotSetView } from './parts/plotSetView';
import { pairChoice } from './parts/portChoice';

/** A Touchstone file's plots. While the file cannot be read, the last good ones stay, marked as out of date. */
export function showNetworkPage(): void {
  const title = element('h1', { class: 'line' });
  const summary = element('p', { id: 'summary', class: 'note line' });
  const ports = pairChoice((selection) => send({ type: 'options', change: { selection } }));
  const view = new PlotSetView({ id: 'band', kind: 'band', tableId: 'band-table' });
  const remarks = element('p', { id: 'remarks', role: 'status' });
  const message = element('span');
  const problem = element(
    'div',
    { id: 'problem', class: 'notice', role: 'alert', hidden: '' },
    message,
    retryButton(),
  );
  const main = element('main', { hidden: '' }, view.root);
  document.body.append(
    element('header', {}, element('div', { class: 'row heading' }, title, summary), ports.root, remarks),
    main,
    element('div', { id: 'notices' }, problem),
  );
  ports.root.hidden = true;
  onMessage('network', ({ state, fileName, outcome }) => {
    persist(state);
    setLine(title, fileName);
    problem.hidden = 'view' in outcome;
    document.body.classList.toggle('stale', !problem.hidden);
    if ('reason' in outcome)
      return setText(message, `${main.hidden ? '' : 'Out of date. '}${outcome.reason}`);
    const { labels, pair, summary: facts, remarks: warnings } = outcome.view;
    main.hidden = false;
    setLine(summary, `${counted(labels.length, 'port')} · ${facts}`);
    setText(remarks, warnings.join(' '));
    remarks.className = warnings.length > 0 ? 'fails' : '';
    ports.show(pair, labels.length, { labels });
    view.show({ ...outcome.view, notes: outcome.view.notes.filter((note) => !warnings.includes(note)) });
  });
}
