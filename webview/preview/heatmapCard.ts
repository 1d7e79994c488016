import type { Pair } from '../../src/core/model/elements';
import { fixed } from '../../src/text/wording';
import { alarmColour } from '../../src/views/colourMaps';
import { cellOf, pairOf, valueOf, type HeatmapView } from '../../src/views/heatmapCells';
import { markingOf } from '../../src/views/heatmapImage';
import { unpackHeatmap } from '../../src/views/packedHeatmap';
import { pairTitle } from '../../src/views/portNames';
import { QUANTITIES, quantityInfo, type Quantity } from '../../src/views/quantities';
import { HeatmapChart, ZOOM_FROM } from '../charts/heatmapChart';
import { afterPaint, ARROWS, element, setText, Stage } from '../dom';
import { onMessage, send } from '../host';
import { card } from '../parts/card';
import { zoomGesture } from '../platform';
import { onThemeChange, themePalette } from '../theme';
import { dropdown, iconButton } from '../toolkit';
import { revealSelection, store } from './store';
import { isZoomed, zoomed } from './zoom';

const ZOOM_KEYS: Record<string, number | undefined> = { '+': 0.5, '=': 0.5, '-': 2, '0': Infinity };
const KEYS_HELP =
  'Arrow keys choose a pair, Enter shows it in the text, plus and minus zoom, Escape returns to the worst pair.';

export class HeatmapCard {
  private readonly canvas = element('canvas', { id: 'heatmap', tabindex: '0', role: 'application' });
  private readonly tooltip = element('div', { class: 'tooltip', role: 'tooltip', hidden: '' });
  private readonly absence = element('p', { class: 'note', hidden: '' });
  private readonly mark = element('span');
  private readonly limit = element('span');
  private readonly key = element(
    'span',
    { class: 'note line', title: 'How a pair above the threshold is marked' },
    this.mark,
    this.limit,
  );
  private readonly quantity = dropdown<Quantity>('What the heatmap shows', (quantity) =>
    store.choose({ quantity }),
  );
  private readonly resetZoom = iconButton('zoomOut', 'Zoom out to the whole matrix', () =>
    this.zoomBy(Infinity),
  );
  private readonly zoomIn = iconButton(
    'zoomIn',
    `Zoom in on the selected pair. Or drag a box, or ${zoomGesture(navigator.platform)}; Shift+drag pans.`,
    () => this.zoomBy(0.25),
  );
  private readonly stage = new Stage(() => this.draw());
  readonly root = card(
    {
      id: 'matrix',
      name: 'the heatmap',
      start: [this.quantity.root, this.key],
      end: [this.resetZoom, this.zoomIn],
      saves: () => ({ kind: 'heatmap' }),
    },
    this.stage.root,
    this.tooltip,
  );
  private readonly chart = new HeatmapChart(this.canvas, (window) =>
    store.choose({ zoom: zoomed(window, this.shown!.view.size, 1) }),
  );
  private shown: { view: HeatmapView } | undefined;
  private pressedAt: [number, number] = [0, 0];

  constructor() {
    this.stage.root.append(this.canvas, this.absence);
    onMessage('picture', ({ heatmap }) => {
      this.shown = heatmap && { view: unpackHeatmap(heatmap) };
      this.tooltip.hidden = true;
      this.canvas.style.visibility = heatmap ? '' : 'hidden';
      this.absence.hidden = heatmap !== undefined;
      setText(
        this.absence,
        heatmap
          ? ''
          : `There is no correlation, because ${store.overview!.whyNoCorrelation}. The Band tab shows the isolation and the return loss.`,
      );
      if (this.shown) this.updateControls(this.shown.view);
      this.draw();
      afterPaint(() => send({ type: 'painted' }));
    });
    onThemeChange(() => this.draw());
    const { canvas } = this;
    canvas.addEventListener('pointermove', (event) => this.showTooltip(event));
    canvas.addEventListener('pointerleave', () => (this.tooltip.hidden = true));
    canvas.addEventListener('pointerdown', ({ x, y }) => (this.pressedAt = [x, y]));
    canvas.addEventListener('click', (event) => this.onClick(event));
    canvas.addEventListener('dblclick', revealSelection);
    canvas.addEventListener('keydown', (event) => this.onKey(event));
  }

  private updateControls(view: HeatmapView): void {
    const { hasApproximation } = store.overview!;
    const offered = Object.entries(QUANTITIES).filter(([name]) => name !== 'error' || hasApproximation);
    this.quantity.offer(Object.fromEntries(offered.map(([name, { label }]) => [name, label])));
    this.quantity.show(view.quantity);
    this.zoomIn.hidden = view.size < ZOOM_FROM;
    this.resetZoom.hidden = !isZoomed(view);
    this.canvas.setAttribute(
      'aria-label',
      `${quantityInfo(view.quantity).label} between ${view.size} elements. ${KEYS_HELP}`,
    );
  }

  private draw(): void {
    const { overview, colourMap } = store;
    if (!this.shown || !overview || !this.stage.size) return;
    const { view } = this.shown;
    const { threshold, selected, naming, overThreshold } = overview;
    const picture = {
      kind: 'heatmap',
      view,
      naming,
      colourMap,
      threshold,
      selected: selected?.pair,
    } as const;
    const marking = markingOf(view, this.chart.draw(picture, themePalette(), this.stage.size));
    this.key.hidden = overThreshold === 0 || marking === 'none';
    setText(this.mark, marking === 'corner' ? '◤' : '■');
    this.mark.style.color = marking === 'corner' ? '' : `rgb(${alarmColour(colourMap).join()})`;
    setText(this.limit, `${view.quantity === 'magnitude' ? '' : ' |ρ|'} > ${threshold}`);
  }

  private cellAt({ offsetX, offsetY }: MouseEvent): number | undefined {
    const entry = this.chart.entryAt(offsetX, offsetY);
    return entry && this.shown && cellOf(this.shown.view, entry);
  }

  private showTooltip(event: PointerEvent): void {
    const cell = this.cellAt(event);
    this.tooltip.hidden = cell === undefined || event.buttons !== 0;
    if (cell === undefined) return;
    const { view } = this.shown!;
    const { label, unit = '' } = quantityInfo(view.quantity);
    const lines = [
      pairTitle(store.overview!.naming, pairOf(view, cell)),
      `${label} = ${fixed(valueOf(view, cell), unit ? 1 : 3)}${unit}`,
    ];
    if (view.block > 1) lines.push(`The worst of ${view.block} × ${view.block} pairs`);
    if (view.over[cell]) lines.push('Above the threshold');
    setText(this.tooltip, lines.join('\n'));
    const fitsRight = event.x + 14 + this.tooltip.offsetWidth < innerWidth;
    this.tooltip.style.left = `${Math.max(0, fitsRight ? event.x + 14 : event.x - 14 - this.tooltip.offsetWidth)}px`;
    this.tooltip.style.top = `${event.y + 14}px`;
  }

  private onClick(event: MouseEvent): void {
    const cell = this.cellAt(event);
    const wasDrag = Math.hypot(event.x - this.pressedAt[0], event.y - this.pressedAt[1]) > 8;
    if (cell !== undefined && !wasDrag) store.choose({ selection: pairOf(this.shown!.view, cell) });
  }

  private zoomBy(factor: number): void {
    if (!this.shown) return;
    const { view } = this.shown;
    store.choose({ zoom: zoomed(view.window, view.size, factor, store.overview?.selected?.pair) });
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || !store.overview?.selected) return;
    const [step, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (step) this.moveSelection(step);
    else if (factor) this.zoomBy(factor);
    else if (event.key === 'Enter') revealSelection();
    else if (event.key === 'Escape') store.choose({ selection: null });
    else return;
    event.preventDefault();
  }

  /** Steps over the diagonal, and takes the window along. */
  private moveSelection([right, down]: Pair): void {
    const { view } = this.shown!;
    const { selection } = store.options;
    let [m, n] = selection?.[1] !== undefined ? (selection as Pair) : store.overview!.selected!.pair;
    do [m, n] = [m + down, n + right];
    while (m === n);
    if (Math.min(m, n) < 0 || Math.max(m, n) >= view.size) return;
    const isInView = cellOf(view, [m, n]) !== undefined;
    store.choose({
      selection: [m, n],
      ...(isInView ? {} : { zoom: zoomed(view.window, view.size, 1, [m, n]) }),
    });
  }
}
