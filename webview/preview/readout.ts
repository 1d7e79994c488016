import { fixed, signed } from '../../src/text/wording';
import { pairTitle } from '../../src/views/portNames';
import { element, setLine, setText } from '../dom';
import { iconButton } from '../toolkit';
import { revealSelection, store } from './store';

/** The selected pair's numbers. */
export function readout(): HTMLElement {
  const name = element('strong', { id: 'selected-pair' });
  const value = element('strong', { id: 'selected-value' });
  const rest = element('span', { class: 'note' });
  const root = element(
    'div',
    { id: 'readout', class: 'row spread' },
    element('span', { class: 'row line', role: 'status' }, name, value, rest),
    iconButton('source', 'Go to this pair in the text', revealSelection),
  );
  store.subscribe(() => {
    const selected = store.overview?.selected;
    root.hidden = !selected;
    if (!selected) return;
    setLine(name, pairTitle(store.overview!.naming, selected.pair));
    setText(value, `|ρ| = ${fixed(selected.magnitude, 4)}`);
    const facts = [
      `∠ ${signed(fixed(selected.phaseDegrees, 1))}°`,
      `ECC ${fixed(selected.ecc, 3)}`,
      selected.distanceText,
    ];
    const { fadingMagnitude } = selected;
    const fading = fadingMagnitude === undefined ? '' : `(fading part ${fixed(fadingMagnitude, 3)}) `;
    setLine(rest, fading + facts.filter(Boolean).join(' · '));
    rest.title += '\nECC is the envelope correlation coefficient, |ρ|².';
    value.title = `ρ = ${fixed(selected.real, 9)} ${selected.imag < 0 ? '−' : '+'} ${fixed(Math.abs(selected.imag), 9)}j`;
  });
  return root;
}
