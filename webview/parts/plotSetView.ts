import type { FigureKind } from '../../src/views/exportFigures';
import type { PlotSet } from '../../src/views/plotSet';
import { PlotView, type PlotListeners } from '../charts/plotView';
import { element, fillTable, setLine, setText } from '../dom';
import { card } from './card';

/** A card that has a control in place of its title, and more beside its plot. */
export interface CustomCard {
  /** For the buttons' tooltips. */
  name: string;
  control: HTMLElement;
  beside?: HTMLElement;
  /** The name under which it is saved just now. */
  part?(): string;
}

interface PlotSetOptions extends PlotListeners {
  id: string;
  /** Without one, each plot is a kind of its own. */
  kind?: FigureKind;
  tableId: string;
  /** By their plots' names. */
  custom?: Record<string, CustomCard>;
}

interface Entry {
  root: HTMLElement;
  title: HTMLElement;
  note: HTMLElement;
  view: PlotView;
}

/** A card for each plot of a sheet, with its table and its notes. */
export class PlotSetView {
  private readonly table: HTMLElement;
  private readonly grid: HTMLElement;
  private readonly notes = element('p', { class: 'note notes' });
  private readonly entries = new Map<string, Entry>();
  readonly root: HTMLElement;

  constructor(private readonly options: PlotSetOptions) {
    this.table = element('table', { id: options.tableId });
    this.grid = element(
      'div',
      { id: options.id, class: 'cards' },
      element('div', { class: 'tabular' }, this.table, this.notes),
    );
    this.root = element('div', { class: 'sheet' }, this.grid);
  }

  show({ plots: all, table, notes, empty = [] }: PlotSet): void {
    const plots = Object.fromEntries(Object.entries(all).filter(([name]) => !empty.includes(name)));
    const isUsed = (_: string, column: number): boolean => table!.slice(1).some((cells) => cells[column]);
    fillTable(this.table, table?.map((cells) => cells.filter(isUsed)) ?? []);
    this.table.hidden = !table || table.length < 2;
    const unsaid = notes.filter((note) => !Object.values(plots).some((plot) => plot.note?.includes(note)));
    setText(this.notes, unsaid.join(' '));
    this.table.parentElement!.hidden = this.table.hidden && unsaid.length === 0;
    this.entries.forEach(({ root }, name) => (root.hidden = !(name in plots)));
    let previous: HTMLElement | undefined;
    for (const [name, plot] of Object.entries(plots)) {
      const { root, title, note, view } = this.entries.get(name) ?? this.add(name, plot.title, previous);
      setLine(title, plot.title);
      setText(note, plot.note ?? '');
      view.show(plot);
      previous = root;
    }
  }

  private add(name: string, heading: string, previous: HTMLElement | undefined): Entry {
    const { id, kind } = this.options;
    const custom = this.options.custom?.[name];
    const [title, note] = [element('h2', { class: 'line' }), element('p', { class: 'note' })];
    const view = new PlotView(this.options);
    const saves = (): { kind: FigureKind; part?: string } =>
      kind ? { kind, part: custom?.part?.() ?? name } : { kind: name as FigureKind };
    const root = card(
      {
        id: `${id}-${name}`,
        name: custom?.name ?? `“${heading.split(/:| at | \d/)[0]}”`,
        start: [custom?.control ?? title],
        saves,
      },
      ...(custom?.beside
        ? [
            element(
              'div',
              { class: 'split' },
              element('div', { class: 'card' }, view.root, note),
              custom.beside,
            ),
          ]
        : [view.root, note]),
    );
    if (previous) previous.after(root);
    else this.grid.prepend(root);
    return this.entries.set(name, { root, title, note, view }).get(name)!;
  }
}
