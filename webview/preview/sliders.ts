import { significant } from '../../src/text/wording';
import { element, setText } from '../dom';
import { send } from '../host';
import { store } from './store';

function slider(control: 'size' | 'mean' | 'spread'): HTMLElement {
  const name = element('span');
  const output = element('span', { class: 'value' });
  const input = element('input', { type: 'range', id: `slider-${control}` });
  const root = element('label', { class: 'slider' }, name, output, input);
  /** The user's value, until the picture has caught up with it. Older pictures must not pull the thumb back. */
  let wanted: number | undefined;
  let isHeld = false;

  function showValue(value: number): void {
    const text = `${significant(value, 4)}${store.overview?.sliders[control]?.unit ?? ''}`;
    setText(output, text);
    input.setAttribute('aria-valuetext', text);
  }

  function follow(): void {
    const shown = store.overview?.sliders[control];
    root.hidden = !shown;
    if (!shown) return;
    setText(name, shown.label);
    input.setAttribute('aria-label', shown.label);
    if (isHeld || (wanted !== undefined && Math.abs(shown.value - wanted) > shown.step / 2)) return;
    wanted = undefined;
    Object.assign(input, { min: shown.min, max: shown.max, step: shown.step, value: shown.value });
    showValue(shown.value);
  }

  function report(isFinal: boolean): void {
    showValue((wanted = input.valueAsNumber));
    send({ type: 'adjust', adjustment: { control, value: wanted }, isFinal });
  }

  input.addEventListener('input', () => report(false));
  input.addEventListener('change', () => isHeld || report(true));
  input.addEventListener('pointerdown', () => (isHeld = true));
  // Not on "change", which a thumb that comes back to its start never fires.
  for (const release of ['pointerup', 'pointercancel']) {
    input.addEventListener(release, () => {
      if (isHeld && wanted !== undefined) report(true);
      isHeld = false;
    });
  }
  input.addEventListener('blur', () => {
    wanted = undefined;
    isHeld = false;
  });
  store.subscribe(follow);
  return root;
}

export function sliders(): HTMLElement {
  return element(
    'section',
    { id: 'sliders', 'aria-label': 'Edit the design' },
    slider('size'),
    slider('mean'),
    slider('spread'),
  );
}
