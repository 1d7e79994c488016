import { DEFAULT_OPTIONS } from '../../src/protocol';
import type { PlotSet } from '../../src/views/plotSet';
import { numberField } from '../dom';
import { act, onMessage } from '../host';
import { slowView } from '../parts/failure';
import { PlotSetView } from '../parts/plotSetView';
import { button, setButtonText } from '../toolkit';
import { tabOf } from './plotTabs';
import { store } from './store';

const USUAL_STREAMS = 4;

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
    'Tx antennas',
    {
      min: '1',
      max: '4096',
      step: '1',
      title: 'The number of uncorrelated antennas at the far end of the link',
    },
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
    streams.show(
      isFile ? undefined : (transmit ?? undefined),
      String(Math.min(USUAL_STREAMS, store.overview?.ports ?? 1)),
    );
    streams.root.hidden = isFile;
    setButtonText(
      farEnd,
      isFile ? `Transmitter: ${decodeURIComponent(transmit.split('/').at(-1)!)} ✕` : 'Use a design…',
    );
  });

  const view = new PlotSetView({ id: 'performance', tableId: 'metrics' });
  const results = slowView<PlotSet>(view.root, (plotSet) => view.show(plotSet));
  onMessage('performance', ({ outcome }) => results.receive(outcome));
  return tabOf([snr.root, outage.root, streams.root, farEnd], results.root);
}
