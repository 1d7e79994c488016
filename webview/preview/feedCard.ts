import { bisectCenter } from 'd3-array';
import { describePartValue } from '../../src/text/partValue';
import { schematicSvg } from '../../src/views/feed/schematicSvg';
import type { StepSlider } from '../../src/views/feed/stepSliders';
import { ARROWS, element, setLine, Stage } from '../dom';
import { send } from '../host';
import { card } from '../parts/card';
import { slider } from '../parts/slider';
import { onThemeChange, themePalette } from '../theme';
import { store } from './store';

function chosenSlider(): StepSlider | undefined {
  const sliders = store.overview?.feed?.sliders ?? [];
  return sliders.find(({ step }) => step === store.options.feedStep) ?? sliders.at(0);
}

/** The feed as a circuit. A click on a part gives it the slider. */
export function feedCard(): HTMLElement {
  const note = element('span', { class: 'note line' });
  const stage = new Stage(draw, {
    id: 'schematic',
    tabindex: '0',
    role: 'application',
    'aria-label': 'The feed network. Arrow keys choose the part that the slider changes.',
  });
  const root = card(
    {
      id: 'feed',
      name: 'the schematic',
      start: [element('h2', { class: 'whole' }, 'Feed'), note],
      saves: () => ({ kind: 'feed' }),
    },
    stage.root,
  );

  function draw(): void {
    const feed = store.overview?.feed;
    root.hidden = !feed;
    // Where nothing can be tuned, the curve says more, and comes first.
    root.classList.toggle('tunable', Boolean(feed?.sliders.length));
    stage.root.style.setProperty('--rows', String(feed?.schematic.rows.length ?? 1));
    if (!feed || !stage.size) return;
    setLine(
      note,
      [feed.schematic.note, feed.sliders.length > 1 && 'Click a part to tune it with the slider.']
        .filter(Boolean)
        .join(' '),
    );
    // Markup escapes every string that it is given.
    stage.root.innerHTML = schematicSvg(feed.schematic, {
      size: stage.size,
      palette: themePalette(),
      selected: chosenSlider()?.step,
    }).text;
  }

  stage.root.addEventListener('pointerdown', ({ target }) => {
    const step = Number((target as Element).closest('[data-step]')?.getAttribute('data-step') ?? NaN);
    if (store.overview?.feed?.sliders.some((one) => one.step === step))
      store.choose({ feedStep: step }, true);
  });
  stage.root.addEventListener('keydown', (event) => {
    const [arrow, sliders] = [ARROWS[event.key], store.overview?.feed?.sliders ?? []];
    if (!arrow || sliders.length === 0) return;
    event.preventDefault();
    const next = (sliders.indexOf(chosenSlider()!) + arrow[0] + arrow[1]) % sliders.length;
    store.choose({ feedStep: sliders.at(next)!.step }, true);
  });
  store.subscribe(draw);
  onThemeChange(draw);
  return root;
}

export function feedSlider(): HTMLElement {
  // A value that is not in the series adds a stop of its own, which must not shift the others under the thumb.
  let shown: StepSlider | undefined;
  let isMoving = false;
  const { root, show } = slider('feed', (index, isFinal) => {
    isMoving = !isFinal;
    send({
      type: 'adjust',
      adjustment: { control: 'step', step: shown!.step, value: shown!.values[index] },
      isFinal,
    });
  });
  root.classList.add('editing');
  root.title = 'Edits the design. Choose the part in the schematic on the Overview tab.';
  store.subscribe(() => {
    const chosen = chosenSlider();
    if (!chosen) return show(undefined);
    if (!isMoving) shown = chosen;
    const { label, unit, values } = shown!;
    show({
      label,
      value: bisectCenter(values, chosen.value),
      min: 0,
      max: values.length - 1,
      step: 1,
      textOf: (index) =>
        typeof unit === 'string'
          ? describePartValue({ unit, value: values[index] })
          : `${values[index]} ${unit.length}`,
    });
  });
  return root;
}
