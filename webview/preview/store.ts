import { DEFAULT_OPTIONS, type PreviewState, type ViewOptions } from '../../src/protocol';
import type { ColourMap } from '../../src/views/colourMaps';
import type { Overview } from '../../src/views/overview';
import { onMessage, persist, send } from '../host';

/** What several parts of the preview share. The host has a copy of `state`, and the last word on it. */
class Store {
  state: PreviewState = { uri: '', locked: false, baseline: null, options: DEFAULT_OPTIONS };
  fileName = '';
  overview: Overview | undefined;
  colourMap: ColourMap = 'viridis';
  private readonly listeners: (() => void)[] = [];

  constructor() {
    onMessage('state', ({ state, fileName }) => {
      this.fileName = fileName;
      this.adopt(state);
    });
    onMessage('picture', ({ overview, colourMap }) => {
      this.colourMap = colourMap;
      this.setOverview(overview);
    });
    onMessage('clear', () => this.setOverview(undefined));
  }

  get options(): ViewOptions {
    return this.state.options;
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  choose(change: Partial<ViewOptions>, isMoving = false): void {
    send({ type: 'options', change, isMoving });
    this.adopt({ ...this.state, options: { ...this.options, ...change } });
  }

  private adopt(state: PreviewState): void {
    persist((this.state = state));
    this.listeners.forEach((listener) => listener());
  }

  private setOverview(overview: Overview | undefined): void {
    this.overview = overview;
    this.listeners.forEach((listener) => listener());
  }
}

export const store = new Store();

export function revealSelection(): void {
  const target = store.options.selection ?? store.overview?.selected?.pair;
  if (target) send({ type: 'reveal', target });
}
