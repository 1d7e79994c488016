import type { BandPlotSet } from '../../src/views/band/bandPlotSet';
import type { PatternOptions } from '../../src/views/patternPlots';
import type { PlotSet } from '../../src/views/plotSet';
import { POLARISATION_NAMES, WAVE_NAMES } from '../../src/views/polarisations';
import { element, numberField } from '../dom';
import { onMessage } from '../host';
import { BandSheet } from '../parts/bandSheet';
import { slowView } from '../parts/failure';
import { PlotSetView } from '../parts/plotSetView';
import { pairChoice } from '../parts/portChoice';
import { slider } from '../parts/slider';
import { dropdown } from '../toolkit';
import { showFrequency } from './sliders';
import { store } from './store';

export const tabOf = (controls: HTMLElement[], content: HTMLElement): HTMLElement =>
  element('div', { class: 'tab' }, element('div', { class: 'row controls' }, ...controls), content);

function selectedPorts(tab: 'pattern' | 'band'): HTMLElement {
  const { root, show } = pairChoice((selection) => store.choose({ selection }));
  store.subscribe(() => {
    const { overview, options } = store;
    if (overview && options.tab === tab) show(overview.selected?.pair, overview.ports, overview.naming);
  });
  return root;
}

export function patternTab(): HTMLElement {
  const choose = (change: Partial<PatternOptions>): void =>
    store.choose({ pattern: { ...store.options.pattern, ...change } });
  const onPick = ({ x, y }: { x: number; y?: number }): void =>
    choose({ azimuth: Math.round(x), zenith: Math.round(y!) });
  const view = new PlotSetView({ id: 'pattern', kind: 'pattern', tableId: 'pattern-table', onPick });
  const polarisation = dropdown<PatternOptions['polarization']>(
    'Which polarisation is shown',
    (polarization) => choose({ polarization }),
  );
  polarisation.offer(POLARISATION_NAMES);
  const title = 'Where the cuts cross, in degrees. Or click a map.';
  const azimuth = numberField('Cuts at φ', { min: '-360', max: '360', title }, (value) =>
    choose({ azimuth: value }),
  );
  const zenith = numberField('θ', { min: '0', max: '180', title }, (value) => choose({ zenith: value }));
  let crossing: readonly number[] = [];
  function showChoices(): void {
    const { pattern } = store.options;
    polarisation.show(pattern.polarization);
    azimuth.show(pattern.azimuth, String(crossing[0] ?? ''));
    zenith.show(pattern.zenith, String(crossing[1] ?? ''));
  }
  const result = slowView<PlotSet>(view.root, (plotSet) => {
    view.show(plotSet);
    crossing = (plotSet.plots.map.kind === 'map' && plotSet.plots.map.crosshair) || [];
    showChoices();
  });
  onMessage('pattern', ({ outcome }) => result.receive(outcome));
  store.subscribe(showChoices);
  return tabOf(
    [
      selectedPorts('pattern'),
      polarisation.root,
      element('span', { class: 'row' }, azimuth.root, zenith.root),
    ],
    result.root,
  );
}

export function bandTab(): HTMLElement {
  const sheet = new BandSheet({
    // Work that has begun may finish, since the view changes none of it.
    onView: (bandView) => store.choose({ bandView }, true),
    onFrequency: (hertz) => showFrequency(hertz),
  });
  const result = slowView<BandPlotSet>(sheet.root, (plotSet) => sheet.show(plotSet));
  onMessage('band', ({ outcome }) => result.receive(outcome));
  store.subscribe(() => {
    const { options, overview } = store;
    if (options.tab === 'band') sheet.follow(options.bandView, overview?.frequency?.shown);
  });
  return tabOf([selectedPorts('band'), sheet.controls], result.root);
}

export function beamTab(): HTMLElement {
  const view = new PlotSetView({ id: 'beam', kind: 'beam', tableId: 'beam-table' });
  const result = slowView<PlotSet>(view.root, (plotSet) => {
    // The controls say how it is steered, so the header only has to name the columns.
    const [header, ...rows] = plotSet.table!;
    view.show({ ...plotSet, table: [['', 'Design', ...header.slice(2)], ...rows] });
  });
  onMessage('beam', ({ outcome }) => result.receive(outcome));
  const [azimuth, zenith] = (['azimuth', 'zenith'] as const).map((angle) =>
    slider(`steer-${angle}`, (value) =>
      store.choose({ beam: { ...store.options.beam, [angle]: value } }, true),
    ),
  );
  const wave = dropdown<keyof typeof WAVE_NAMES>('The polarisation of the wave', (polarization) =>
    store.choose({ beam: { ...store.options.beam, polarization } }),
  );
  wave.offer(WAVE_NAMES);
  const textOf = (angle: number): string => `${angle}°`;
  store.subscribe(() => {
    const { beam } = store.options;
    azimuth.show({
      label: 'Steer to azimuth',
      value: beam.azimuth ?? 0,
      min: -180,
      max: 180,
      step: 1,
      textOf,
    });
    zenith.show({ label: 'Steer to zenith', value: beam.zenith ?? 90, min: 0, max: 180, step: 1, textOf });
    wave.show(beam.polarization ?? 'vertical');
  });
  return tabOf([element('div', { class: 'sliders' }, azimuth.root, zenith.root), wave.root], result.root);
}
