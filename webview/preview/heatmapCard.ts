import type { Pair } from '../../src/core/model/model';
import { pairName } from '../../src/document/names';
import { fixed } from '../../src/text/wording';
import type { ColourMap } from '../../src/views/colourMaps';
import type { HeatmapView } from '../../src/views/heatmap';
import { cellOf, pairOf, valueOf } from '../../src/views/heatmapCells';
import { unpackHeatmap } from '../../src/views/packedHeatmap';
import { QUANTITIES, quantityInfo, type Quantity } from '../../src/views/quantities';
import { HeatmapChart, heatmapMargins, ZOOM_FROM } from '../charts/heatmapChart';
import { CORNERS_FROM } from '../charts/heatmapPainter';
import { screenLook } from '../charts/plotView';
import { afterPaint, element, onWidth, setText } from '../dom';
import { onMessage, send } from '../host';
import { onThemeChange } from '../theme';
import { button, dropdown } from '../toolkit';
import { revealSelection, store } from './store';
import { isZoomed, zoomed } from './zoom';

const ARROWS: Record<string, Pair | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const ZOOM_KEYS: Record<string, number | undefined> = { '+': 0.5, '=': 0.5, '-': 2, '0': Infinity };
const KEYS_HELP =
  'Arrow keys choose a pair, Enter shows it in the text, plus and minus zoom, Escape returns to the worst pair.';

export class HeatmapCard {
  private readonly canvas = element('canvas', { id: 'heatmap', tabindex: '0', role: 'application' });
  private readonly tooltip = element('div', { class: 'tooltip', role: 'tooltip', hidden: '' });
  private readonly key = element('span', { class: 'note' });
  private readonly quantity = dropdown<Quantity>('What the heatmap shows', (quantity) =>
    store.choose({ quantity }),
  );
  private readonly resetZoom = button(
    'Whole matrix',
    'Zoom out to the whole matrix',
    () => this.zoomBy(Infinity),
    'icon',
  );
  private readonly zoomIn = button(
    'Zoom in',
    'Zoom in on the selected pair. Or drag a box, Ctrl+scroll, and Shift+drag to pan.',
    () => this.zoomBy(0.25),
    'icon',
  );
  private readonly stage = element('div', { class: 'stage' }, this.canvas, this.tooltip);
  readonly root = element(
    'section',
    { 'aria-label': 'Correlation matrix' },
    element(
      'div',
      { class: 'row spread' },
      element('span', { class: 'row' }, this.quantity.root, this.key),
      element('span', { class: 'row' }, this.resetZoom, this.zoomIn),
    ),
    this.stage,
  );
  private readonly chart = new HeatmapChart(this.canvas, (window) =>
    store.choose({ zoom: zoomed(window, this.shown!.view.size, 1) }),
  );
  private shown: { view: HeatmapView; colourMap: ColourMap } | undefined;
  private width = 0;
  private pressedAt: [number, number] = [0, 0];

  constructor() {
    onMessage('picture', ({ heatmap, colourMap }) => {
      this.shown = { view: unpackHeatmap(heatmap), colourMap };
      this.tooltip.hidden = true;
      this.updateControls(this.shown.view);
      this.draw();
      afterPaint(() => send({ type: 'painted' }));
    });
    onWidth(this.stage, (width) => {
      this.width = width;
      this.draw();
    });
    window.addEventListener('resize', () => this.draw());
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
    const { hasApproximation, overThreshold } = store.overview!;
    const offered = Object.entries(QUANTITIES).filter(([name]) => name !== 'error' || hasApproximation);
    this.quantity.offer(Object.fromEntries(offered.map(([name, { label }]) => [name, label])));
    this.quantity.show(view.quantity);
    this.zoomIn.hidden = view.size < ZOOM_FROM;
    this.resetZoom.hidden = !isZoomed(view);
    this.key.hidden = overThreshold === 0;
    this.canvas.setAttribute(
      'aria-label',
      `${quantityInfo(view.quantity).label} between ${view.size} elements. ${KEYS_HELP}`,
    );
  }

  private draw(): void {
    const { overview } = store;
    if (!this.shown || !overview || this.width === 0) return;
    const look = screenLook();
    const { left, right } = heatmapMargins(look);
    const tallest = innerWidth >= 900 ? innerHeight - 330 : Math.max(0.33 * innerHeight, innerHeight - 560);
    const side = Math.floor(Math.min(this.width - left - right, Math.max(216, tallest), 520));
    const { threshold, selected } = overview;
    this.chart.draw({ ...this.shown, threshold, selected: selected?.pair }, look, Math.max(80, side));
    const mark = side / Math.max(this.shown.view.rows, this.shown.view.columns) >= CORNERS_FROM ? '◤' : '▨';
    setText(this.key, `${mark} |ρ| > ${threshold}`);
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
      `Elements ${pairName(store.overview?.labels, pairOf(view, cell))}`,
      `${label} = ${fixed(valueOf(view, cell), unit ? 1 : 3)}${unit}`,
    ];
    if (view.block > 1) lines.push(`The worst of ${view.block} × ${view.block} pairs`);
    if (view.over[cell]) lines.push('Above the threshold');
    setText(this.tooltip, lines.join('\n'));
    const x = this.canvas.offsetLeft + event.offsetX;
    const fitsRight = x + 14 + this.tooltip.offsetWidth < this.width;
    this.tooltip.style.left = `${Math.max(0, fitsRight ? x + 14 : x - 14 - this.tooltip.offsetWidth)}px`;
    this.tooltip.style.top = `${event.offsetY + 14}px`;
  }

  private onClick(event: MouseEvent): void {
    const cell = this.cellAt(event);
    const wasDrag = Math.hypot(event.x - this.pressedAt[0], event.y - this.pressedAt[1]) > 8;
    if (cell !== undefined && !wasDrag) store.choose({ selection: pairOf(this.shown!.view, cell) });
  }

  private zoomBy(factor: number): void {
    const { view } = this.shown!;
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
  private moveSelection([down, right]: Pair): void {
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
