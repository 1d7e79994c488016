import { withMinusSigns } from '../src/text/wording';

type Child = Node | string;

/** Strings become text nodes, so a user's text is never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function filled<Target extends HTMLElement>(
  target: Target,
  attributes: Record<string, string>,
  children: Child[],
): Target {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, value);
  target.append(...children);
  return target;
}

/** Leaves equal text alone, so that a screen reader does not repeat it. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** For a line that may be cut short: the tooltip has all of it. */
export function setLine(target: HTMLElement, text: string): void {
  setText(target, text);
  target.title = text;
}

export type Size = readonly [width: number, height: number];

const LEAST_PLOT_PIXELS = 150;

/** Room for a picture. The page's layout sets its size. */
export class Stage {
  readonly root: HTMLElement;
  /** Undefined while it is out of sight. */
  size: Size | undefined;

  constructor(draw: () => void, attributes: Record<string, string> = {}) {
    this.root = element('div', { class: 'stage', ...attributes });
    new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [contentRect.width, contentRect.height].map(Math.floor);
      this.size = width > 0 && height > 0 ? [width, height] : undefined;
      if (this.size) draw();
    }).observe(this.root);
  }

  /** Asks the layout for enough height to read the plot, beside the `margins` that its legend and axes take. */
  keepRoom(margins: number): void {
    this.root.style.setProperty('--needed', `${Math.ceil(LEAST_PLOT_PIXELS + margins)}px`);
  }
}

/** The first row is the header, and each other row's first cell is its own. */
export function fillTable(table: HTMLElement, rows: string[][]): void {
  const cell = (text: string, row: number, column: number): HTMLElement =>
    row && column
      ? element('td', {}, withMinusSigns(text))
      : element('th', { scope: row ? 'row' : 'col' }, text);
  table.replaceChildren(
    ...rows.map((cells, row) => element('tr', {}, ...cells.map((text, column) => cell(text, row, column)))),
  );
}

export const ARROWS: Record<string, readonly [right: number, down: number] | undefined> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

export interface NumberField {
  root: HTMLElement;
  /** Leaves the field alone while the user is typing in it. */
  show(value: number | undefined, placeholder?: string): void;
}

/** The toolkit has no number field. An empty one reports undefined; an invalid one reports nothing. */
export function numberField(
  label: string,
  attributes: Record<string, string>,
  onChange: (value?: number) => void,
): NumberField {
  const input = element('input', { type: 'number', step: 'any', ...attributes });
  input.addEventListener('change', () => {
    if (input.reportValidity()) onChange(input.value === '' ? undefined : input.valueAsNumber);
  });
  return {
    root: element('label', { class: 'field' }, label, input),
    show(value, placeholder = '') {
      input.placeholder = placeholder;
      if (document.activeElement !== input) input.value = value === undefined ? '' : String(value);
    },
  };
}

export function afterPaint(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work));
}
