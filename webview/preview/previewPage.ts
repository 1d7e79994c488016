import type { PreviewAction, Tab } from '../../src/protocol';
import { afterPaint, element } from '../dom';
import { onMessage } from '../host';
import { tabs } from '../toolkit';
import { ArrayTab } from './arrayTab';
import { curveCard } from './curveCard';
import { header } from './header';
import { HeatmapCard } from './heatmapCard';
import { notices } from './notices';
import { PairsTab } from './pairsTab';
import { performanceTab } from './performanceTab';
import { proposalCard } from './proposalCard';
import { readout } from './readout';
import { sliders } from './sliders';
import { act, store } from './store';

const CONTROL_KEYS: Partial<Record<string, PreviewAction>> = { z: 'undo', y: 'redo', s: 'save' };
const SHIFTED_KEYS: typeof CONTROL_KEYS = { z: 'redo' };

export function showPreviewPage(): void {
  const details = tabs<Tab>(
    'Details',
    {
      array: ['Array', new ArrayTab().root],
      pairs: ['Worst pairs', new PairsTab().root],
      performance: ['Performance', performanceTab()],
    },
    (tab) => store.choose({ tab }),
  );
  const matrix = element('div', {}, new HeatmapCard().root, readout());
  const curve = curveCard();
  const main = element(
    'main',
    { hidden: '' },
    element('div', { id: 'plots' }, matrix, curve),
    sliders(),
    details.root,
  );
  document.body.append(header(), proposalCard(), main, notices());

  let focus: HTMLElement | undefined;
  function scrollToFocus(): void {
    if (main.hidden) return;
    const target = focus;
    focus = undefined;
    afterPaint(() => target?.scrollIntoView({ block: target === curve ? 'nearest' : 'start' }));
  }
  onMessage('focus', ({ target }) => {
    focus = target === 'curve' ? curve : details.root;
    scrollToFocus();
  });
  onMessage('curve', scrollToFocus);
  store.subscribe(() => {
    main.hidden = !store.overview;
    details.show(store.options.tab);
  });

  // After a slider or a drag the focus is here, but the edit to undo or to save is in the text.
  document.addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'number';
    const action = (event.shiftKey ? SHIFTED_KEYS : CONTROL_KEYS)[key];
    if (!(event.ctrlKey || event.metaKey) || !action || (isTyping && action !== 'save')) return;
    event.preventDefault();
    event.stopPropagation();
    act(action)();
  });
}
