import { checkTable } from '../../src/views/checkTable';
import type { Verdict } from '../../src/views/verdict';
import { describeFrequency } from '../../src/text/frequency';
import { element, fillTable, setText } from '../dom';
import { onMessage } from '../host';
import { slowView } from '../parts/failure';
import { PairTable } from './pairTable';
import { store } from './store';

/** Each limit against the design's worst case, and then the most correlated pairs. */
export function pairsTab(): HTMLElement {
  const table = element('table', { id: 'checks' });
  const checks = slowView<Verdict>(table, (verdict) => {
    fillTable(table, checkTable(verdict.checks));
    verdict.checks.forEach(
      ({ passes }, row) => (table.rows[row + 1].cells[0].className = passes ? 'passes' : 'fails'),
    );
  });
  onMessage('verdict', ({ outcome }) => checks.receive(outcome));
  const heading = element('h2');
  store.subscribe(() => {
    const { hasChecks, frequency, isFromS } = store.overview ?? {};
    checks.root.hidden = !hasChecks;
    const at = frequency ? ` at ${describeFrequency(frequency.shown, 5)}` : '';
    setText(heading, `The most correlated pairs${at}${isFromS ? ', from S if there is no loss' : ''}`);
  });
  return element('div', { class: 'scrolling' }, checks.root, heading, new PairTable().root);
}
