import { range } from 'd3-array';
import type { Pair } from '../../src/core/model/elements';
import { oneLine } from '../../src/text/wording';
import { portName, type Naming } from '../../src/views/portNames';
import { element, numberField, setText } from '../dom';
import { dropdown } from '../toolkit';

const MOST_LISTED = 64;

export interface PairChoice {
  root: HTMLElement;
  show(pair: Pair | undefined, ports: number, naming: Naming): void;
}

/** Two ports, from lists where they are few, and else by their numbers. Choosing the other's port swaps them. */
export function pairChoice(onChange: (pair: Pair) => void): PairChoice {
  let [shown, count]: [Pair, number] = [[0, 1], 0];
  const sides = ['First port', 'Second port'].map((label, side) => {
    const choose = (port: number): void => {
      const other = port === shown[1 - side] ? shown[side] : shown[1 - side];
      if (port >= 0 && port < count) onChange(side ? [other, port] : [port, other]);
    };
    return {
      list: dropdown<string>(label, (port) => choose(Number(port))),
      field: numberField('', { 'aria-label': label, min: '1', step: '1' }, (number = 0) =>
        choose(number - 1),
      ),
    };
  });
  const [first, second] = sides.map(({ list, field }) => [list.root, field.root]);
  const noun = element('span', { class: 'whole' });
  const root = element('span', { class: 'row' }, noun, ...first, 'and', ...second);
  return {
    root,
    show(pair, ports, naming) {
      root.hidden = !pair;
      if (!pair) return;
      [shown, count] = [pair, ports];
      setText(noun, `${naming.noun ?? 'Port'}s`);
      sides.forEach(({ list, field }, side) => {
        field.root.hidden = !(list.root.hidden = ports > MOST_LISTED);
        if (list.root.hidden) return field.show(pair[side] + 1);
        list.offer(
          Object.fromEntries(range(ports).map((port) => [port, oneLine(portName(naming, port), 24)])),
        );
        list.show(String(pair[side]));
      });
    },
  };
}
