// The only importer of the toolkit, which is no longer maintained. To replace it, rewrite this file.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeOption,
  vsCodePanels,
  vsCodePanelTab,
  vsCodePanelView,
  type Dropdown,
  type Panels,
} from '@vscode/webview-ui-toolkit';
import { filled, setText } from './dom';
import { iconOf, type IconName } from './icons';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodePanels(),
  vsCodePanelTab(),
  vsCodePanelView(),
);

function component<Component extends HTMLElement>(
  name: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): Component {
  return filled(document.createElement(`vscode-${name}`) as Component, attributes, children);
}

export function button(
  text: string,
  title: string,
  onClick: () => void,
  appearance: 'primary' | 'secondary' | 'icon' = 'secondary',
): HTMLElement {
  // Without a name of its own, the toolkit calls every flat button "Icon Button".
  const root = component('button', { 'aria-label': text, appearance, title }, text);
  root.addEventListener('click', onClick);
  return root;
}

/** `title` says what it does, as a tooltip and to a screen reader. */
export function iconButton(icon: IconName, title: string, onClick: () => void): HTMLElement {
  const root = button('', title, onClick, 'icon');
  root.classList.add('pictorial');
  setIcon(root, icon, title);
  return root;
}

export function setIcon(target: HTMLElement, icon: IconName, title: string): void {
  target.replaceChildren(iconOf(icon));
  target.title = title;
  target.setAttribute('aria-label', title);
}

export function setButtonText(target: HTMLElement, text: string): void {
  setText(target, text);
  target.setAttribute('aria-label', text);
}

export interface Control<Value> {
  root: HTMLElement;
  show(value: Value): void;
}

export interface Choice<Value extends string> extends Control<Value> {
  /** Replaces the options if they differ. Call `show` afterwards. */
  offer(labels: Partial<Record<Value, string>>): void;
}

export function dropdown<Value extends string>(
  label: string,
  onChange: (value: Value) => void,
): Choice<Value> {
  const root = component<Dropdown>('dropdown', { 'aria-label': label, title: label, position: 'below' });
  let offered = '';
  let shown = '';
  root.addEventListener(
    'change',
    () => shown && root.value !== shown && onChange((shown = root.value) as Value),
  );
  // The toolkit takes the S of Ctrl+S for a search among the options.
  root.addEventListener(
    'keydown',
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.stopImmediatePropagation();
      event.preventDefault();
      root.parentElement?.dispatchEvent(new KeyboardEvent('keydown', event));
    },
    { capture: true },
  );
  return {
    root,
    offer(labels) {
      if (offered === (offered = JSON.stringify(labels))) return;
      shown = '';
      root.replaceChildren(
        ...Object.entries<string | undefined>(labels).map(([value, text]) =>
          component('option', { value }, text!),
        ),
      );
    },
    show(value) {
      if (value === shown && root.value === shown) return;
      root.value = shown = value;
      // New options are only known to the dropdown once their slot has changed.
      requestAnimationFrame(() => (root.value = shown));
    },
  };
}

const tabId = (id: string): string => `tab-${id}`;

export function tabs<Id extends string>(
  label: string,
  pages: Record<Id, [title: string, content: HTMLElement]>,
  onChange: (id: Id) => void,
): Control<Id> {
  const entries = Object.entries<[string, HTMLElement]>(pages);
  const root = component<Panels>(
    'panels',
    { 'aria-label': label },
    ...entries.map(([id, [title]]) => component('panel-tab', { id: tabId(id) }, title)),
    ...entries.map(([id, [, content]]) => component('panel-view', { id: `${id}-view` }, content)),
  );
  let shown = tabId(entries[0][0]);
  root.addEventListener('change', ({ target }) => {
    if (target === root && root.activeid !== shown)
      onChange((shown = root.activeid).replace(tabId(''), '') as Id);
  });
  return { root, show: (id) => void (root.activeid = shown = tabId(id)) };
}
