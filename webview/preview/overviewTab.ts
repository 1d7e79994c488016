import type { LinePlot } from '../../src/views/linePlot';
import { PlotView } from '../charts/plotView';
import { element, setLine } from '../dom';
import { onMessage } from '../host';
import { card } from '../parts/card';
import { slowView } from '../parts/failure';
import { ArrayCard } from './arrayCard';
import { curveCard } from './curveCard';
import { feedCard } from './feedCard';
import { HeatmapCard } from './heatmapCard';
import { posesCard } from './posesCard';
import { store } from './store';

/** Ports from files have no positions to draw, so their patterns stand there. */
function cutCard(): HTMLElement {
  const title = element('h2', { class: 'line' });
  const view = new PlotView();
  const cut = slowView<LinePlot>(view.root, (plot) => view.show(plot));
  onMessage('cut', ({ outcome }) => {
    setLine(title, 'view' in outcome ? outcome.view.title : 'Patterns');
    cut.receive(outcome);
  });
  return card(
    { id: 'cut', name: 'the patterns', start: [title], saves: () => ({ kind: 'pattern', part: 'azimuth' }) },
    cut.root,
  );
}

export function overviewTab(): HTMLElement {
  const [array, cut] = [new ArrayCard().root, cutCard()];
  store.subscribe(() => (array.hidden = !(cut.hidden = store.overview?.hasSize ?? true)));
  return element(
    'div',
    { id: 'overview', class: 'cards' },
    array,
    cut,
    new HeatmapCard().root,
    posesCard(),
    curveCard(),
    feedCard(),
  );
}
