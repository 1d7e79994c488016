import { counted, fixed } from '../../src/text/wording';
import { element, setLine, setText } from '../dom';
import { act, onMessage } from '../host';
import { button, iconButton } from '../toolkit';
import { store } from './store';
import { verdictLine } from './verdictLine';

/** Three lines that never scroll away, and never change their height. */
export function header(): HTMLElement {
  const title = element('h1', { class: 'line' });
  const summary = element('p', { id: 'summary', class: 'note line' });
  const remedies = button(
    'Try remedies',
    'Compute which changes make the design pass',
    act('remedies'),
    'icon',
  );
  const size = button(
    'Smallest size',
    'Find the smallest size at which the design passes',
    act('size'),
    'icon',
  );
  const layout = button(
    'Optimize layout',
    'Move the elements to meet the requirements, with the lowest |ρ|',
    act('optimize'),
    'icon',
  );
  const match = button(
    'Match ports',
    'Choose matching parts for the highest efficiency',
    act('match'),
    'icon',
  );
  const advice = element('span', { class: 'icons' }, remedies, size, layout, match);
  store.subscribe(() => {
    const { overview, fileName } = store;
    setLine(title, overview?.name || fileName);
    setLine(summary, overview?.summary ?? '');
    match.hidden = !overview?.hasNetwork;
    remedies.hidden = match.hidden && !overview?.selected;
    size.hidden = layout.hidden = !overview?.selected || !overview.hasSize;
  });
  return element(
    'header',
    {},
    element('div', { class: 'row heading' }, title, summary),
    verdictLine(),
    element('div', { class: 'row spread' }, element('span', { class: 'row advice' }, advice), baseline()),
  );
}

function baseline(): HTMLElement {
  const text = element('span', { id: 'baseline', class: 'note line', role: 'status' });
  const pin = button('Pin as baseline', 'Keep this design, to compare later edits with', act('pin'), 'icon');
  const unpin = iconButton('close', 'Unpin the baseline', act('pin'));
  store.subscribe(() => {
    const isPinned = store.state.baseline !== null;
    pin.hidden = isPinned || !store.overview;
    text.hidden = unpin.hidden = !isPinned;
  });
  onMessage('baseline', ({ outcome }) => {
    if ('reason' in outcome) return setLine(text, `Baseline: ${outcome.reason}`);
    const { view } = outcome;
    setText(text, view ? `Baseline ${fixed(view.worst, 3)} · ${view.differences || 'same design'}` : '');
    text.title = view
      ? `The baseline's worst |ρ| is ${fixed(view.worst, 3)}, with ${counted(view.overThreshold, 'pair')} above its threshold. Since then: ${view.differences || 'nothing has changed'}.`
      : '';
  });
  return element('span', { class: 'row comparing' }, text, unpin, pin);
}
