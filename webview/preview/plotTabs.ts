import type { BandPlotSet } from '../../src/views/band/bandPlotSet';
import { element } from '../dom';
import { act, onMessage } from '../host';
import { BandSheet } from '../parts/bandSheet';
import { slowView } from '../parts/failure';
import { pairChoice } from '../parts/portChoice';
import { button } from '../toolkit';
import { showFrequency } from './sliders';
import { store } from './store';

export const tabOf = (controls: HTMLElement[], content: HTMLElement): HTMLElement =>
  element('div', { class: 'tab' }, element('div', { class: 'row controls' }, ...controls), content);

export function selectedPorts(tab: 'pattern' | 'band'): HTMLElement {
  const { root, show } = pairChoice((selection) => store.choose({ selection }));
  store.subscribe(() => {
    const { overview, options } = store;
    if (overview && options.tab === tab) show(overview.selected?.pair, overview.ports, overview.naming);
  });
  return root;
}

export function bandTab(): HTMLElement {
  const sheet = new BandSheet({
    // Work that has begun may finish, since the view changes none of it.
    onView: (bandView) => store.choose({ bandView }, true),
    onFrequency: (hertz) => showFrequency(hertz),
  });
  const result = slowView<BandPlotSet>(sheet.root, (plotSet) => sheet.show(plotSet));
  onMessage('band', ({ outcome }) => result.receive(outcome));
  const setBand = button(
    'Set a band…',
    'Check the design over a band, and not at one frequency',
    act('band'),
    'icon',
  );
  store.subscribe(() => {
    const { options, overview } = store;
    setBand.hidden = !overview?.lacksBand;
    if (options.tab === 'band') sheet.follow(options.bandView, overview?.frequency?.shown);
  });
  return tabOf([selectedPorts('band'), setBand, sheet.controls], result.root);
}
