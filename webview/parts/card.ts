import type { FigureKind } from '../../src/views/exportFigures';
import { element } from '../dom';
import { onMessage, send } from '../host';
import { iconButton, setIcon } from '../toolkit';

export interface CardOptions {
  id: string;
  /** "the heatmap", for the buttons' tooltips. */
  name: string;
  /** The two ends of its bar. */
  start: HTMLElement[];
  end?: HTMLElement[];
  saves(): { kind: FigureKind; part?: string };
}

/** A picture under a bar of controls. It can be saved, and can fill the panel. */
export function card(
  { id, name, start, end = [], saves }: CardOptions,
  ...content: HTMLElement[]
): HTMLElement {
  const save = iconButton('save', `Save ${name}…`, () => send({ type: 'save', ...saves() }));
  const fill = iconButton('fill', '', () => setFilling(!root.classList.contains('filling')));
  const bar = element(
    'div',
    { class: 'bar' },
    element('div', { class: 'row' }, ...start),
    element('div', { class: 'icons' }, ...end, save, fill),
  );
  const root = element('section', { id, class: 'card', 'aria-label': name }, bar, ...content);
  function setFilling(isFilling: boolean): void {
    root.classList.toggle('filling', isFilling);
    setIcon(
      fill,
      isFilling ? 'restore' : 'fill',
      isFilling ? 'Show the other views again' : `Fill the panel with ${name}`,
    );
  }
  setFilling(false);
  onMessage('showAll', () => setFilling(false));
  return root;
}
