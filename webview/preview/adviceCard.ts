import type { Advice, ShownOffer } from '../../src/protocol';
import { element, fillTable, setText } from '../dom';
import { act, onMessage, send } from '../host';
import { button } from '../toolkit';
import { layoutPair } from './layoutPair';

/** An offer by itself has room for its whole table. */
function offerView(offer: ShownOffer, index: number, { length }: ShownOffer[]): HTMLElement {
  const { title, effects, table, notes, passes } = offer;
  const apply = button(
    'Apply',
    `${title}, as one undo step`,
    () => send({ type: 'apply', offer: index }),
    index === 0 ? 'primary' : 'secondary',
  );
  const figures = length > 1 ? element('p', {}, effects) : element('table', { id: 'effects' });
  if (length === 1) fillTable(figures, table);
  return element(
    'li',
    { class: 'offer' },
    element(
      'div',
      { class: 'row spread' },
      element('strong', { class: passes ? 'passes' : 'fails' }, title),
      apply,
    ),
    figures,
    element('p', { class: 'note' }, notes),
  );
}

/** A search's progress, and then its offers. They stand in for the views until they are answered. A remark without an offer stands above them. */
export function adviceCard(): HTMLElement {
  const heading = element('h2', { class: 'whole' });
  const summary = element('p', { role: 'status' });
  const bar = element('progress', { max: '1', 'aria-label': 'Progress of the search' });
  const layouts = layoutPair();
  const offers = element('ul');
  let shown: Advice | null = null;
  const stop = button('Stop', 'Stop the search, and keep the best answer so far', act('stop'));
  const others = button('Try other remedies', 'Compute which other changes help', () =>
    send({ type: 'otherRemedies', ...shown?.otherRemedies }),
  );
  const close = button('Close', 'Leave the design as it is', act('discard'));
  const root = element(
    'section',
    { id: 'advice', 'aria-label': 'Advice', hidden: '' },
    element(
      'div',
      { class: 'row spread' },
      heading,
      bar,
      element('span', { class: 'row whole' }, others, stop, close),
    ),
    element('div', { class: 'scrolling' }, summary, layouts.root, offers),
  );
  root.addEventListener('keydown', ({ key }) => key === 'Escape' && act('discard')());

  onMessage('advice', ({ advice }) => {
    root.hidden = !(shown = advice);
    if (!advice) return;
    root.classList.toggle('remark', advice.offers.length === 0 && advice.progress === undefined);
    setText(heading, advice.title);
    setText(summary, advice.summary || 'Searching…');
    bar.value = advice.progress ?? 0;
    bar.hidden = stop.hidden = advice.progress === undefined;
    close.hidden = !stop.hidden;
    others.hidden = !advice.otherRemedies;
    layouts.show(advice.layouts);
    offers.replaceChildren(...advice.offers.map(offerView));
  });
  return root;
}
