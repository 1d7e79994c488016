import type { Pair } from '../../src/core/model/elements';
import { fixed, signed, significant } from '../../src/text/wording';
import type { Overview, PairRow } from '../../src/views/overview';
import { element } from '../dom';
import { send } from '../host';
import { store } from './store';

interface Column {
  title: string;
  text(row: PairRow): string;
  key(row: PairRow): number;
}

const COLUMNS: Column[] = [
  { title: 'Pair', text: (row) => row.name, key: ({ pair }) => pair[0] * 1e4 + pair[1] },
  { title: '|ρ|', text: (row) => fixed(row.magnitude, 4), key: (row) => row.magnitude },
  { title: 'Phase', text: (row) => `${signed(fixed(row.phaseDegrees, 1))}°`, key: (row) => row.phaseDegrees },
  { title: 'ECC', text: (row) => fixed(row.ecc, 3), key: (row) => row.ecc },
  { title: 'Distance', text: (row) => `${significant(row.distance)}\u00a0λ`, key: (row) => row.distance },
  { title: 'Count', text: (row) => String(row.count), key: (row) => row.count },
];

const samePair = (a: Pair, b: Pair): boolean => a.includes(b[0]) && a.includes(b[1]);

/** The sortable table of the worst pairs. Pairs that symmetry makes equal share a row. */
export class PairTable {
  private readonly body = element('tbody');
  private readonly headers = COLUMNS.map(({ title }, column) => {
    const sorter = element('button', { type: 'button' }, title);
    sorter.addEventListener('click', () => this.sortBy(column));
    return element('th', { scope: 'col' }, sorter);
  });
  readonly root = element(
    'table',
    {
      id: 'pairs',
      role: 'grid',
      'aria-label': 'The most correlated pairs. Arrow keys choose one, Enter shows it in the text.',
    },
    element('thead', {}, element('tr', {}, ...this.headers)),
    this.body,
  );
  private order = { column: 1, sign: -1 };
  private rows: PairRow[] = [];
  private drawn: Overview | undefined;

  constructor() {
    store.subscribe(() => store.options.tab === 'pairs' && store.overview !== this.drawn && this.draw());
    const indexOf = ({ target }: Event): number => (target as HTMLElement).closest('tr')!.sectionRowIndex;
    const reveal = (event: Event): void => send({ type: 'reveal', target: this.rows[indexOf(event)].pair });
    this.body.addEventListener('click', (event) => this.select(indexOf(event)));
    this.body.addEventListener('dblclick', reveal);
    this.body.addEventListener('keydown', (event) => {
      if (event.key === 'Enter') reveal(event);
      if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
      event.preventDefault();
      this.select(indexOf(event) + (event.key === 'ArrowDown' ? 1 : -1));
    });
  }

  private select(index: number): void {
    if (!this.rows[index]) return;
    this.body.rows[index].focus();
    store.choose({ selection: this.rows[index].pair });
  }

  private sortBy(column: number): void {
    this.order = { column, sign: column === this.order.column ? -this.order.sign : column === 0 ? 1 : -1 };
    this.draw();
  }

  /** Rows are reused, so that the focus and a double click survive an update. */
  private draw(): void {
    const overview = (this.drawn = store.overview);
    if (!overview) return;
    const { worstPairs, selected, threshold } = overview;
    const isSelected = (row: PairRow): boolean =>
      selected !== undefined && row.equivalents.some((pair) => samePair(pair, selected.pair));
    const { column, sign } = this.order;
    const listed = selected && !worstPairs.some(isSelected) ? [...worstPairs, selected] : worstPairs;
    this.rows = listed.toSorted((a, b) => sign * (COLUMNS[column].key(a) - COLUMNS[column].key(b)));
    this.root.classList.toggle('placeless', !overview.hasSize);
    this.headers.forEach((header, i) =>
      header.setAttribute('aria-sort', i !== column ? 'none' : sign > 0 ? 'ascending' : 'descending'),
    );
    while (this.body.rows.length > this.rows.length) this.body.deleteRow(-1);
    this.rows.forEach((row, index) => {
      const line =
        this.body.rows[index] ??
        this.body.appendChild(element('tr', {}, ...COLUMNS.map(() => element('td'))));
      COLUMNS.forEach(({ text }, i) => (line.cells[i].textContent = text(row)));
      line.classList.toggle('over', row.magnitude > threshold);
      line.setAttribute('aria-selected', String(isSelected(row)));
      line.tabIndex = isSelected(row) ? 0 : -1;
    });
  }
}
