import type { PatternOptions } from '../../src/views/patternPlots';
import { patternsInForm, type PlotForms } from '../../src/views/plotForms';
import type { Eye, PlotSet } from '../../src/views/plotSet';
import { POLARISATION_NAMES } from '../../src/views/polarisations';
import { element, numberField } from '../dom';
import { onMessage } from '../host';
import { slowView } from '../parts/failure';
import { PlotSetView } from '../parts/plotSetView';
import { dropdown } from '../toolkit';
import { selectedPorts, tabOf } from './plotTabs';
import { chooseForms, store } from './store';

/** Two ports with the same gain everywhere need only one picture. */
function withoutRepeat(plotSet: PlotSet): PlotSet {
  const { map, partner } = plotSet.plots;
  if (map.kind !== 'map' || partner?.kind !== 'map') return plotSet;
  if (map.levels.some((level, cell) => level !== partner.levels[cell])) return plotSet;
  const title = `${map.title} and ${partner.title[0].toLowerCase()}${partner.title.slice(1)}`;
  return { ...plotSet, plots: { ...plotSet.plots, map: { ...map, title } }, empty: ['partner'] };
}

export function patternTab(): HTMLElement {
  let shown: PlotSet | undefined;
  let drawnForms = '';
  /** During a drag, which the host hears of when it ends. */
  let turning: Eye | undefined;
  const choose = (change: Partial<PatternOptions>): void =>
    store.choose({ pattern: { ...store.options.pattern, ...change } });
  const title = 'In degrees. You can also click a pattern.';
  const zenith = numberField('Azimuth cut at θ =', { min: '0', max: '180', title }, (value) =>
    choose({ zenith: value }),
  );
  const azimuth = numberField('Elevation cut at φ =', { min: '-360', max: '360', title }, (value) =>
    choose({ azimuth: value }),
  );
  const view = new PlotSetView({
    custom: {
      azimuth: { name: 'the azimuth cut', control: element('h2', {}, zenith.root) },
      zenith: { name: 'the elevation cut', control: element('h2', {}, azimuth.root) },
    },
    id: 'pattern',
    kind: 'pattern',
    tableId: 'pattern-table',
    onPick: ({ x, y }) => y !== undefined && choose({ azimuth: Math.round(x), zenith: Math.round(y) }),
    onTurn(eye, isFinal) {
      turning = isFinal ? undefined : eye;
      if (isFinal) chooseForms({ eye });
      else draw();
    },
  });
  const form = dropdown<PlotForms['pattern']>('How the patterns are drawn', (pattern) =>
    chooseForms({ pattern }),
  );
  form.offer({ '3d': '3D', map: 'Map' });
  const polarisation = dropdown<PatternOptions['polarization']>(
    'Which polarisation is shown',
    (polarization) => choose({ polarization }),
  );
  polarisation.offer(POLARISATION_NAMES);

  function draw(): void {
    const { pattern, forms } = store.options;
    const { map } = shown?.plots ?? {};
    const crossing = (map?.kind === 'map' && map.crosshair) || [];
    form.show(forms.pattern);
    polarisation.show(pattern.polarization);
    azimuth.show(pattern.azimuth, String(crossing[0] ?? ''));
    zenith.show(pattern.zenith, String(crossing[1] ?? ''));
    const now = { ...forms, eye: turning ?? forms.eye };
    if (shown && drawnForms !== (drawnForms = JSON.stringify(now))) view.show(patternsInForm(shown, now));
  }
  const result = slowView<PlotSet>(view.root, (plotSet) => {
    [shown, drawnForms] = [withoutRepeat(plotSet), ''];
    draw();
  });
  onMessage('pattern', ({ outcome }) => result.receive(outcome));
  store.subscribe(draw);

  return tabOf([selectedPorts('pattern'), form.root, polarisation.root], result.root);
}
