import { fixed } from '../../src/text/wording';
import { element, setText } from '../dom';
import { button } from '../toolkit';
import { revealSelection, store } from './store';

/** The selected pair's numbers. */
export function readout(): HTMLElement {
  const name = element('strong', { id: 'selected-pair' });
  const value = element('strong', { id: 'selected-value' });
  const rest = element('span', { class: 'note' });
  const root = element(
    'div',
    { id: 'readout', class: 'row spread' },
    element('span', { class: 'row', role: 'status' }, name, value, rest),
    button('Show source', 'Go to this pair in the text', revealSelection, 'icon'),
  );
  store.subscribe(() => {
    const selected = store.overview?.selected;
    root.hidden = !selected;
    if (!selected) return;
    setText(name, `Elements ${selected.name}`);
    setText(value, `|ρ| = ${fixed(selected.magnitude, 4)}`);
    setText(
      rest,
      `∠ ${fixed(selected.phaseDegrees, 1)}° · ECC ${fixed(selected.ecc, 3)} · ${selected.distanceText}`,
    );
    value.title = `ρ = ${fixed(selected.real, 9)} ${selected.imag < 0 ? '−' : '+'} ${fixed(Math.abs(selected.imag), 9)}j`;
  });
  return root;
}
