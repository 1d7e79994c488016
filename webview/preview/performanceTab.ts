import { DEFAULT_OPTIONS } from '../../src/protocol';
import type { PerformanceView } from '../../src/views/performance';
import { PlotView } from '../charts/plotView';
import { element, numberField, setText } from '../dom';
import { onMessage } from '../host';
import { button } from '../toolkit';
import { slowView } from './notices';
import { act, store } from './store';

export function performanceTab(): HTMLElement {
  const snr = numberField('SNR (dB)', { min: '-100', max: '100' }, (snrDb = DEFAULT_OPTIONS.snrDb) =>
    store.choose({ snrDb }),
  );
  const outage = numberField(
    'Outage (%)',
    { min: '1e-7', max: '99.9' },
    (percent = 100 * DEFAULT_OPTIONS.outage) =>
      store.choose({ outage: Math.min(0.999, Math.max(1e-9, percent / 100)) }),
  );
  const streams = numberField(
    'Far end',
    { min: '1', max: '4096', step: '1', title: 'Uncorrelated antennas at the far end' },
    (count) => store.choose({ transmit: count ?? null }),
  );
  const farEnd = button(
    '',
    'Use another design file as the far end of the link',
    () => {
      if (typeof store.options.transmit === 'string') store.choose({ transmit: null });
      else act('chooseTransmit')();
    },
    'icon',
  );
  store.subscribe(() => {
    const { snrDb, outage: probability, transmit } = store.options;
    const isFile = typeof transmit === 'string';
    snr.show(snrDb);
    outage.show(Number((100 * probability).toPrecision(10)));
    streams.show(isFile ? undefined : (transmit ?? undefined), 'auto');
    streams.root.hidden = isFile;
    setText(
      farEnd,
      isFile ? `Far end: ${decodeURIComponent(transmit.split('/').at(-1)!)} ✕` : 'From a design…',
    );
  });

  const table = element('table', { id: 'metrics' });
  const note = element('p', { class: 'note' });
  const [eigenvalues, outages] = [new PlotView(() => 230), new PlotView(() => 230)];
  const content = element(
    'div',
    {},
    table,
    note,
    element('div', { class: 'columns' }, eigenvalues.root, outages.root),
  );
  const results = slowView<PerformanceView>(content, (view) => {
    const cell = (text: string, row: number, column: number): HTMLElement =>
      row && column ? element('td', {}, text) : element('th', { scope: row ? 'row' : 'col' }, text);
    table.replaceChildren(
      ...view.table.map((cells, row) =>
        element('tr', {}, ...cells.map((text, column) => cell(text, row, column))),
      ),
    );
    setText(note, view.note);
    eigenvalues.show(view.eigenvalues);
    outages.show(view.outage);
  });
  onMessage('performance', ({ outcome }) => results.receive(outcome));
  return element(
    'div',
    {},
    element('div', { class: 'row' }, snr.root, outage.root, streams.root, farEnd),
    results.root,
  );
}
