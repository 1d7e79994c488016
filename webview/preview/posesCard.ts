import { leastIndex } from 'd3-array';
import type { PosePlots } from '../../src/views/posePlots';
import { PlotView } from '../charts/plotView';
import { element, setLine } from '../dom';
import { onMessage } from '../host';
import { card } from '../parts/card';
import { slowView } from '../parts/failure';
import { slider } from '../parts/slider';
import { dropdown } from '../toolkit';
import { store } from './store';

const NAMES: Record<string, string> = {
  correlation: 'Worst |ρ| in each pose',
  meg: 'Mean effective gain in each pose',
};

/** A click moves every view to that pose. */
export function posesCard(): HTMLElement {
  let all: PosePlots | undefined;
  let part = 'correlation';
  let marked: number | undefined;
  const choice = dropdown<string>('Which figure is shown across the poses', (chosen) => {
    part = chosen;
    draw();
  });
  const view = new PlotView({
    onPick: ({ x }) =>
      store.choose({ pose: leastIndex(all!.stops.map(({ value }) => Math.abs(value - x)))! }),
  });
  const note = element('p', { class: 'note line reserved' });
  const result = slowView<PosePlots>(view.root, (plots) => {
    all = plots;
    draw();
  });
  const hint = element('span', { class: 'note line' }, 'Click to view a pose.');
  const root = card(
    { id: 'poses', name: 'the poses', start: [choice.root, hint], saves: () => ({ kind: 'poses', part }) },
    result.root,
    note,
  );

  function draw(): void {
    marked = store.overview?.pose?.index;
    const names = Object.keys(all?.plots ?? {});
    if (!all || names.length === 0) return;
    if (!names.includes(part)) [part] = names;
    choice.offer(Object.fromEntries(names.map((name) => [name, NAMES[name]])));
    choice.show(part);
    const plot = all.plots[part];
    setLine(note, [plot.note, ...all.notes].filter(Boolean).join(' '));
    view.show({ ...plot, current: all.stops[marked ?? -1] });
  }

  onMessage('poses', ({ outcome }) => result.receive(outcome));
  store.subscribe(() => {
    root.hidden = !store.overview?.pose;
    if (marked !== store.overview?.pose?.index) draw();
  });
  return root;
}

export function poseSlider(): HTMLElement {
  const { root, show } = slider('pose', (pose, isFinal) => store.choose({ pose }, !isFinal));
  store.subscribe(() => {
    const pose = store.overview?.pose;
    root.title = `Moves the views to another pose. The design stays as it is. Now: ${pose?.label}.`;
    show(
      pose && {
        label: 'View pose',
        value: pose.index,
        min: 0,
        max: pose.count - 1,
        step: 1,
        textOf: (index) => `${index + 1} of ${pose.count}`,
      },
    );
  });
  return root;
}
