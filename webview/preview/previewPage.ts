import type { PreviewAction, Tab } from '../../src/protocol';
import { element } from '../dom';
import { act } from '../host';
import { tabs } from '../toolkit';
import { header } from './header';
import { notices } from './notices';
import { overviewTab } from './overviewTab';
import { pairsTab } from './pairsTab';
import { performanceTab } from './performanceTab';
import { beamTab } from './beamTab';
import { patternTab } from './patternTab';
import { bandTab } from './plotTabs';
import { adviceCard } from './adviceCard';
import { readout } from './readout';
import { sliders } from './sliders';
import { store } from './store';

const CONTROL_KEYS: Partial<Record<string, PreviewAction>> = { z: 'undo', y: 'redo', s: 'save' };
const SHIFTED_KEYS: typeof CONTROL_KEYS = { z: 'redo' };

export function showPreviewPage(): void {
  const views = tabs<Tab>(
    'Views',
    {
      array: ['Overview', overviewTab()],
      pairs: ['Pairs', pairsTab()],
      pattern: ['Pattern', patternTab()],
      band: ['Band', bandTab()],
      beam: ['Beam', beamTab()],
      performance: ['Performance', performanceTab()],
    },
    (tab) => store.choose({ tab }),
  );
  const main = element('main', { hidden: '' }, views.root, readout());
  document.body.append(header(), adviceCard(), main, notices(), sliders());
  store.subscribe(() => {
    main.hidden = !store.overview;
    views.show(store.options.tab);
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
