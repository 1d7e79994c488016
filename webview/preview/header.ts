import { counted, fixed } from '../../src/text/wording';
import { element, setText } from '../dom';
import { onMessage } from '../host';
import { button } from '../toolkit';
import { act, store } from './store';

export function header(): HTMLElement {
  const title = element('h1');
  const summary = element('p', { id: 'summary', class: 'note' });
  const verdict = element('span', { id: 'verdict' });
  const baseline = element('span', { id: 'baseline', class: 'note' });
  const pin = button(
    'Pin as baseline',
    'Keep this design’s curve and figures to compare later edits with',
    act('pin'),
    'icon',
  );
  const lock = button(
    'Lock',
    'Whether the preview stays with this file or follows the active design',
    act('lock'),
    'icon',
  );
  const exportButton = button(
    'Export…',
    'Save the matrix, a table, a picture or a report',
    act('export'),
    'icon',
  );
  const mend = element(
    'span',
    { class: 'row' },
    button(
      'Smallest size…',
      'Find the smallest size at which every pair meets the threshold',
      act('size'),
      'icon',
    ),
    button('Optimize…', 'Move the elements to minimise the worst |ρ|', act('optimize'), 'icon'),
  );

  store.subscribe(() => {
    const { overview, state, fileName } = store;
    setText(title, overview?.name || fileName);
    title.title = title.textContent!;
    setText(summary, overview?.summary ?? '');
    setText(pin, state.baseline === null ? 'Pin as baseline' : 'Unpin baseline');
    setText(lock, state.locked ? 'Unlock' : 'Lock');
    const worst = overview?.worstPairs.at(0);
    verdict.hidden = mend.hidden = !worst;
    if (!overview || !worst) return;
    const { overThreshold, threshold, withoutPower } = overview;
    const count =
      overThreshold > 0 ? `${counted(overThreshold, 'pair')} > ${threshold}` : `all pairs ≤ ${threshold}`;
    setText(
      verdict,
      `Worst |ρ| ${fixed(worst.magnitude, 3)} · ${count}${withoutPower > 0 ? ` · ${withoutPower} without power` : ''}`,
    );
    verdict.className = overThreshold + withoutPower > 0 ? 'fails' : 'passes';
  });
  onMessage('baseline', ({ outcome }) => {
    if ('reason' in outcome) return setText(baseline, `Baseline: ${outcome.reason}`);
    const { view } = outcome;
    setText(
      baseline,
      view ? `Baseline ${fixed(view.worst, 3)} · ${counted(view.overThreshold, 'pair')}` : '',
    );
  });

  return element(
    'header',
    {},
    element(
      'div',
      { class: 'row spread heading' },
      title,
      element('span', { class: 'row' }, pin, exportButton, lock),
    ),
    summary,
    element(
      'div',
      { class: 'row spread' },
      element('span', { class: 'row', role: 'status' }, verdict, baseline),
      mend,
    ),
  );
}
