import type { NetworkState } from '../src/protocol';
import { counted } from '../src/text/wording';
import { PLAIN_VIEW } from '../src/views/band/bandView';
import { element, setLine, setText } from './dom';
import { onMessage, persist, send } from './host';
import { bandChoice } from './parts/bandChoice';
import { BandSheet } from './parts/bandSheet';
import { retryButton } from './parts/failure';
import { pairChoice } from './parts/portChoice';

/** A Touchstone file's plots. While the file cannot be read, the last good ones stay, marked as out of date. */
export function showNetworkPage(): void {
  const title = element('h1', { class: 'line' });
  const summary = element('p', { id: 'summary', class: 'note line' });
  let state: NetworkState | undefined;
  function choose(change: Omit<NetworkState, 'uri'>): void {
    persist((state = { ...state!, ...change }));
    send({ type: 'networkOptions', change });
  }
  const ports = pairChoice((pair) => choose({ pair }));
  const band = bandChoice((chosen) => choose({ band: chosen }));
  const view = new BandSheet({ onView: (bandView) => choose({ bandView }) });
  const controls = element(
    'div',
    { class: 'row controls', hidden: '' },
    band.root,
    ports.root,
    view.controls,
  );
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
    element('header', {}, element('div', { class: 'row heading' }, title, summary), controls, remarks),
    main,
    element('div', { id: 'notices' }, problem),
  );
  onMessage('network', ({ state: restored, fileName, outcome }) => {
    persist((state ??= restored));
    setLine(title, fileName);
    problem.hidden = 'view' in outcome;
    document.body.classList.toggle('stale', !problem.hidden);
    if ('reason' in outcome)
      return setText(message, `${main.hidden ? '' : 'Out of date. '}${outcome.reason}`);
    const { labels, pair, summary: facts, remarks: warnings } = outcome.view;
    main.hidden = controls.hidden = false;
    setLine(summary, `${counted(labels.length, 'port')} · ${facts}`);
    setText(remarks, warnings.join(' '));
    remarks.className = warnings.length > 0 ? 'fails' : '';
    ports.show(pair, labels.length, { labels });
    band.show(state.band ?? 'matched', outcome.view);
    view.follow(state.bandView ?? PLAIN_VIEW);
    view.show({
      ...outcome.view,
      notes: [outcome.view.band.note, ...outcome.view.notes.filter((note) => !warnings.includes(note))],
    });
  });
}
