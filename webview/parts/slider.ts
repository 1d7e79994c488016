import { withMinusSigns } from '../../src/text/wording';
import { element, setText } from '../dom';

export interface SliderState {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  textOf(value: number): string;
}

export interface SliderControl {
  root: HTMLElement;
  /** Hidden without a state. */
  show(state: SliderState | undefined): void;
}

/** The toolkit has no slider. `onChange` hears of every move, and once more when the thumb is let go. */
export function slider(id: string, onChange: (value: number, isFinal: boolean) => void): SliderControl {
  const name = element('span');
  const output = element('span', { class: 'value' });
  const input = element('input', { type: 'range', id: `slider-${id}` });
  const root = element('label', { class: 'slider' }, name, output, input);
  let shown: SliderState | undefined;
  /** The user's value, until the picture has caught up with it. Older pictures must not pull the thumb back. */
  let wanted: number | undefined;
  let isHeld = false;

  function showValue(value: number): void {
    const text = shown!.textOf(value);
    setText(output, withMinusSigns(text));
    input.setAttribute('aria-valuetext', text);
  }

  function report(isFinal: boolean): void {
    showValue((wanted = input.valueAsNumber));
    onChange(wanted, isFinal);
  }

  input.addEventListener('input', () => report(false));
  input.addEventListener('change', () => isHeld || report(true));
  input.addEventListener('pointerdown', () => (isHeld = true));
  // Not on "change", which a thumb that comes back to its start never fires.
  for (const release of ['pointerup', 'pointercancel']) {
    input.addEventListener(release, () => {
      const hasMoved = isHeld && wanted !== undefined;
      isHeld = false;
      if (hasMoved) report(true);
    });
  }
  input.addEventListener('blur', () => {
    wanted = undefined;
    isHeld = false;
  });
  return {
    root,
    show(state) {
      root.hidden = !state;
      if (!state) return;
      const { label, value, min, max, step } = (shown = state);
      setText(name, label);
      input.setAttribute('aria-label', label);
      if (isHeld || (wanted !== undefined && Math.abs(value - wanted) > step / 2)) return;
      wanted = undefined;
      Object.assign(input, { min, max, step, value });
      showValue(value);
    },
  };
}
