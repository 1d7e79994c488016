import { leastIndex } from 'd3-array';
import { describeFrequency } from '../../src/text/frequency';
import { significant } from '../../src/text/wording';
import { element } from '../dom';
import { send } from '../host';
import { slider } from '../parts/slider';
import { feedSlider } from './feedCard';
import { poseSlider } from './posesCard';
import { store } from './store';

function designSlider(control: 'size' | 'length' | 'mean' | 'spread'): HTMLElement {
  const { root, show } = slider(control, (value, isFinal) =>
    send({ type: 'adjust', adjustment: { control, value }, isFinal }),
  );
  root.classList.add('editing');
  root.title = 'Edits the design';
  store.subscribe(() => {
    const state = store.overview?.sliders[control];
    show(state && { ...state, textOf: (value) => `${significant(value, 4)}${state.unit}` });
  });
  return root;
}

const nearest = (choices: number[], hertz: number): number =>
  leastIndex(
    choices.map((own) => Math.abs(own - hertz)),
    (a, b) => a - b,
  )!;

/** Moves every view to the nearest frequency on offer. The text stays as it is. */
export function showFrequency(wanted: number, isMoving = false): void {
  const frequency = store.overview?.frequency;
  if (!frequency) return;
  const hertz = frequency.choices[nearest(frequency.choices, wanted)];
  store.choose({ hertz }, isMoving);
}

function frequencySlider(): HTMLElement {
  // The worst case adds a frequency of its own, which must not shift the steps under the thumb.
  let steps: number[] = [];
  let isMoving = false;
  const { root, show } = slider('frequency', (index, isFinal) =>
    showFrequency(steps[index], (isMoving = !isFinal)),
  );
  root.title = 'Moves the views to another frequency. The design stays as it is.';
  store.subscribe(() => {
    const { frequency } = store.overview ?? {};
    const { hertz, tab, curve } = store.options;
    const isWanted = frequency?.isStated || hertz !== null || tab === 'band' || curve.axis === 'frequency';
    if (!frequency || !isWanted) return show(undefined);
    if (!isMoving) steps = frequency.choices;
    const [choices, { shown }] = [steps, frequency];
    const textOf = (index: number): string => describeFrequency(choices[index], 5);
    show({
      label: 'View at',
      value: nearest(choices, hertz ?? shown),
      min: 0,
      max: choices.length - 1,
      step: 1,
      textOf,
    });
  });
  return root;
}

export function sliders(): HTMLElement {
  const controls = [
    designSlider('size'),
    designSlider('length'),
    designSlider('mean'),
    designSlider('spread'),
    feedSlider(),
    poseSlider(),
    frequencySlider(),
  ];
  return element('section', { id: 'sliders', class: 'sliders', 'aria-label': 'Sliders' }, ...controls);
}
