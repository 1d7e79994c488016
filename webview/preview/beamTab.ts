import type { BeamOptions } from '../../src/answers/types';
import type { BeamPlotSet } from '../../src/views/beamPlots';
import { beamInForm, type PlotForms } from '../../src/views/plotForms';
import { WAVE_NAMES } from '../../src/views/polarisations';
import { element } from '../dom';
import { onMessage } from '../host';
import { slowView } from '../parts/failure';
import { PlotSetView } from '../parts/plotSetView';
import { slider } from '../parts/slider';
import { button, dropdown } from '../toolkit';
import { tabOf } from './plotTabs';
import { chooseForms, store } from './store';

const textOf = (angle: number): string => `${angle}°`;

export function beamTab(): HTMLElement {
  let shown: BeamPlotSet | undefined;
  let drawnForm = '';
  const steer = (change: BeamOptions, isMoving = false): void =>
    store.choose({ beam: { ...store.options.beam, ...change } }, isMoving);
  const view = new PlotSetView({ id: 'beam', kind: 'beam', tableId: 'beam-table' });
  const [azimuth, zenith] = (['azimuth', 'zenith'] as const).map((angle) =>
    slider(`steer-${angle}`, (value) => steer({ [angle]: value }, true)),
  );
  const wave = dropdown<keyof typeof WAVE_NAMES>('The polarisation of the wave', (polarization) =>
    steer({ polarization }),
  );
  wave.offer(WAVE_NAMES);
  const form = dropdown<PlotForms['beam']>('How the cuts are drawn', (beam) => chooseForms({ beam }));
  form.offer({ polar: 'Polar', cartesian: 'Cartesian' });
  const toPeak = button('Peak', "Steer back to the array's peak", () => store.choose({ beam: {} }), 'icon');

  function draw(): void {
    const { beam, forms } = store.options;
    const aim = { azimuth: 0, zenith: 90, polarization: 'vertical' as const, ...shown?.aim, ...beam };
    azimuth.show({ label: 'Steer to azimuth', value: aim.azimuth, min: -180, max: 180, step: 1, textOf });
    zenith.show({ label: 'Steer to zenith', value: aim.zenith, min: 0, max: 180, step: 1, textOf });
    wave.show(aim.polarization);
    form.show(forms.beam);
    // It keeps its room, or the sliders would shrink under the thumb.
    toPeak.style.visibility = Object.keys(beam).length > 0 ? '' : 'hidden';
    if (!shown || drawnForm === (drawnForm = forms.beam)) return;
    // The controls say how it is steered, so the header only has to name the columns.
    const [header, ...rows] = shown.table!;
    view.show({ ...beamInForm(shown, forms), table: [['', 'Design', ...header.slice(2)], ...rows] });
  }
  const result = slowView<BeamPlotSet>(view.root, (plotSet) => {
    [shown, drawnForm] = [plotSet, ''];
    draw();
  });
  onMessage('beam', ({ outcome }) => result.receive(outcome));
  store.subscribe(draw);
  const steering = element('div', { class: 'sliders' }, azimuth.root, zenith.root);
  return tabOf([steering, toPeak, wave.root, form.root], result.root);
}
