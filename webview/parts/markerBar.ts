import { range } from 'd3-array';
import { element } from '../dom';
import { button, iconButton } from '../toolkit';

export const MOST_MARKERS = 4;

interface MarkerActions {
  add(): void;
  activate(index: number): void;
  remove(): void;
}

/** Buttons to add a marker, to choose the one that moves, and to remove that one. */
export function markerBar(actions: MarkerActions): {
  root: HTMLElement;
  show(count: number, active: number): void;
} {
  const choices = range(MOST_MARKERS).map((index) =>
    button(
      `M${index + 1}`,
      `Let a click or the arrow keys move marker ${index + 1}`,
      () => actions.activate(index),
      'icon',
    ),
  );
  const remove = iconButton('close', 'Remove the marker (Delete)', actions.remove);
  const add = button('Add marker', 'Or Shift+click a plot, or press M on it', actions.add, 'icon');
  return {
    root: element('span', { class: 'row' }, add, ...choices, remove),
    show(count, active) {
      choices.forEach((choice, index) => {
        choice.hidden = index >= count;
        choice.setAttribute('aria-pressed', String(index === active));
      });
      remove.hidden = count === 0;
      add.toggleAttribute('disabled', count >= MOST_MARKERS);
    },
  };
}
