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

/** Calls back with the width whenever it changes to something that can be seen. */
export function onWidth(target: HTMLElement, listener: (width: number) => void): void {
  let known = 0;
  new ResizeObserver(([{ contentRect }]) => {
    const width = Math.floor(contentRect.width);
    // In the next frame, because the listener changes the size that is being observed.
    if (width > 0 && width !== known) requestAnimationFrame(() => listener((known = width)));
  }).observe(target);
}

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
