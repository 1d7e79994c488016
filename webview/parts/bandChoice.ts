import type { FileBand } from '../../src/answers/fileBand';
import type { FrequencyRange } from '../../src/core/model/scenario';
import { frequencyUnit } from '../../src/text/frequency';
import type { NetworkPlotSet } from '../../src/views/band/bandPlotSet';
import { element, numberField, setText } from '../dom';
import { dropdown } from '../toolkit';

const KINDS = { matched: 'Matched band', all: 'Whole sweep', own: 'Chosen band' };

export interface BandChoice {
  root: HTMLElement;
  show(wanted: FileBand, plotSet: NetworkPlotSet): void;
}

/** The band over which a Touchstone file is summarised. Typing an edge chooses one's own. */
export function bandChoice(onChange: (band: FileBand) => void): BandChoice {
  let [shown, hertzPerUnit]: [FrequencyRange, number] = [{ from: 0, to: 0 }, 1];
  const kinds = dropdown<keyof typeof KINDS>('The band that the table is for', (kind) =>
    onChange(kind === 'own' ? shown : kind),
  );
  kinds.offer(KINDS);
  const [from, to] = (['from', 'to'] as const).map((edge) =>
    numberField(edge, { min: '0', 'aria-label': `Band ${edge}` }, (value) => {
      if (value === undefined) return onChange('matched');
      const hertz = value * hertzPerUnit;
      // An edge that is typed beyond the other takes that one along, until it is typed too.
      shown =
        edge === 'from'
          ? { from: hertz, to: Math.max(hertz, shown.to) }
          : { from: Math.min(hertz, shown.from), to: hertz };
      onChange(shown);
    }),
  );
  const unit = element('span');
  return {
    root: element('span', { class: 'row band-choice' }, kinds.root, from.root, to.root, unit),
    show(wanted, plotSet) {
      hertzPerUnit = plotSet.hertzPerUnit;
      const { from: low, to: high } = typeof wanted === 'string' ? plotSet.band : wanted;
      shown = { from: low, to: high };
      kinds.show(typeof wanted === 'string' ? wanted : 'own');
      from.show(Number((low / hertzPerUnit).toPrecision(5)));
      to.show(Number((high / hertzPerUnit).toPrecision(5)));
      setText(unit, frequencyUnit(hertzPerUnit).symbol);
    },
  };
}
