import { inPoseOf } from '../../src/document/names';
import type { Verdict } from '../../src/document/requirements/verdict';
import { checkTable } from '../../src/document/requirements/verdictWords';
import { describeFrequency } from '../../src/text/frequency';
import { element, fillTable, setText } from '../dom';
import { act } from '../host';
import { slowView } from '../parts/failure';
import { button } from '../toolkit';
import { PairTable } from './pairTable';
import { store } from './store';

/** Each requirement against the design's worst case, and then the most correlated pairs. */
export function pairsTab(): HTMLElement {
  const table = element('table', { id: 'checks' });
  const checks = slowView<Verdict>(table, (verdict) => {
    fillTable(table, checkTable(verdict.checks));
    verdict.checks.forEach(
      ({ passes }, row) => (table.rows[row + 1].cells[0].className = passes ? 'passes' : 'fails'),
    );
  });
  let shown: typeof store.verdict;
  const heading = element('h2');
  const terms = element(
    'p',
    { class: 'note terms' },
    '|ρ| is the magnitude of the correlation between two ports. Its square is the envelope correlation coefficient (ECC).',
  );
  store.subscribe(() => {
    const { frequency, isFromS, pose } = store.overview ?? {};
    const { verdict, isStale } = store;
    if (verdict && verdict !== shown) checks.receive((shown = verdict));
    checks.root.classList.toggle('pending', !verdict || isStale);
    checks.root.hidden = !shown || ('view' in shown && shown.view.checks.length === 0);
    const at = frequency ? ` at ${describeFrequency(frequency.shown, 5)}` : '';
    setText(
      heading,
      `The most correlated pairs${at}${inPoseOf({ pose })}${isFromS ? ', from S if there is no loss' : ''}`,
    );
  });
  const setLimit = button(
    'Set a limit…',
    'Add or change a limit, such as return loss or isolation',
    act('limit'),
    'icon',
  );
  return element(
    'div',
    { class: 'scrolling' },
    checks.root,
    element('p', { class: 'terms' }, setLimit),
    heading,
    new PairTable().root,
    terms,
  );
}
