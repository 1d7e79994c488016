import type { Verdict } from '../../src/document/requirements/verdict';
import { DEFAULT_OPTIONS, type Outcome, type PreviewState, type ViewOptions } from '../../src/protocol';
import type { ColourMap } from '../../src/views/colourMaps';
import type { Overview } from '../../src/views/overview';
import type { PlotForms } from '../../src/views/plotForms';
import { onMessage, persist, send } from '../host';

/** What several parts of the preview share. The host has a copy of `state`, and the last word on it. */
class Store {
  state: PreviewState = { uri: '', locked: false, baseline: null, options: DEFAULT_OPTIONS };
  fileName = '';
  overview: Overview | undefined;
  colourMap: ColourMap = 'viridis';
  /** Undefined while it is being found. */
  verdict: Outcome<Verdict> | undefined;
  /** The text or a file has an error, so all that is shown is of an earlier design. */
  isStale = false;
  private readonly listeners: (() => void)[] = [];

  constructor() {
    onMessage('state', ({ state, fileName }) => {
      this.fileName = fileName;
      this.adopt(state);
    });
    onMessage('picture', ({ overview, colourMap, verdict }) => {
      this.verdict = verdict ? { view: verdict } : undefined;
      this.colourMap = colourMap;
      this.setOverview(overview);
    });
    onMessage('verdict', ({ outcome }) => {
      this.verdict = outcome;
      this.notify();
    });
    onMessage('problem', ({ problem }) => {
      this.isStale = problem !== null;
      this.notify();
    });
    onMessage('clear', () => {
      this.verdict = undefined;
      this.setOverview(undefined);
    });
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
    this.notify();
  }

  private notify(): void {
    this.listeners.forEach((listener) => listener());
  }

  private setOverview(overview: Overview | undefined): void {
    this.overview = overview;
    this.notify();
  }
}

export const store = new Store();

/** Work that has begun may finish, since a form changes none of it. */
export const chooseForms = (change: Partial<PlotForms>): void =>
  store.choose({ forms: { ...store.options.forms, ...change } }, true);

export function revealSelection(): void {
  const target = store.options.selection ?? store.overview?.selected?.pair;
  if (target) send({ type: 'reveal', target });
}
