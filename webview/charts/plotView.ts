import type { Encoder } from '../../src/views/colourMaps';
import type { Plot } from '../../src/views/plotSet';
import { mapFrame, mapSvg } from '../../src/views/svg/mapSvg';
import { polarSvg } from '../../src/views/svg/polarSvg';
import { smithSvg, smithValueAt } from '../../src/views/svg/smithSvg';
import { element, Stage } from '../dom';
import { onThemeChange, themePalette } from '../theme';
import { LineChart, SHORTEST_DRAG, type OnZoom } from './lineChart';

const encode: Encoder = (pixels, width) => {
  const image = new ImageData(pixels, width);
  const canvas = element('canvas', { width: String(width), height: String(image.height) });
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas.toDataURL();
};

export interface PlotListeners {
  /** A click, in the plot's own coordinates. On a Smith chart, x is that of the nearest point. */
  onPick?(at: { x: number; y?: number }, event: MouseEvent): void;
  /** A drag along x. */
  onZoom?: OnZoom;
  onWheel?(x: number | undefined, event: WheelEvent): void;
}

/** Any plot on the page. It follows the room that it is given, and the theme. */
export class PlotView {
  private readonly stage = new Stage(() => this.draw());
  readonly root = this.stage.root;
  private chart: LineChart | undefined;
  private plot: Plot | undefined;

  constructor(private readonly listeners: PlotListeners = {}) {
    const { onPick, onWheel } = listeners;
    onThemeChange(() => this.draw());
    let pressedAt = NaN;
    this.root.addEventListener('pointerdown', ({ clientX }) => (pressedAt = clientX));
    this.root.addEventListener('click', (event) => {
      const at = Math.abs(event.clientX - pressedAt) > SHORTEST_DRAG ? undefined : this.valueAt(event);
      if (at) onPick?.(at, event);
    });
    if (onWheel) this.root.addEventListener('wheel', (event) => onWheel(this.valueAt(event)?.x, event));
  }

  show(plot: Plot): void {
    const isSameMap = plot.kind === 'map' && this.plot?.kind === 'map' && isSame(plot, this.plot);
    this.plot = plot;
    if (!isSameMap) this.draw();
  }

  private draw(): void {
    const { plot, root, stage } = this;
    if (!plot || !stage.size) return;
    const palette = themePalette();
    // A Smith chart takes the keys that a canvas does, and keeps the focus while it is redrawn.
    if (plot.kind === 'smith') root.tabIndex = 0;
    else root.removeAttribute('tabindex');
    if (plot.kind || plot.polar) {
      const markup =
        plot.kind === 'map'
          ? mapSvg(plot, stage.size, { palette, encode })
          : plot.kind === 'smith'
            ? smithSvg(plot, stage.size, palette)
            : polarSvg(plot, stage.size, palette);
      // Markup escapes every string that it is given.
      root.innerHTML = markup.text;
      return;
    }
    this.chart ??= new LineChart(
      root.appendChild(element('canvas', { role: 'img', tabindex: '0' })),
      this.listeners.onZoom,
    );
    if (root.firstChild !== this.chart.canvas) root.replaceChildren(this.chart.canvas);
    const curves = plot.series.map(({ label }) => label).join(', ');
    const marks = [plot.current, ...(plot.levels ?? []), ...(plot.dots ?? []), ...(plot.markers ?? [])].map(
      (mark) => mark?.label ?? '',
    );
    this.chart.canvas.setAttribute(
      'aria-label',
      `${plot.title}: ${plot.y.label} against ${plot.x.label}. ${curves}. ${marks.join(' ')}`,
    );
    this.chart.canvas.dataset.range = [plot.x.min, plot.x.max].join();
    this.chart.draw(plot, palette, stage.size);
  }

  private valueAt({ clientX, clientY }: MouseEvent): { x: number; y?: number } | undefined {
    const { plot, stage } = this;
    const corner = this.root.firstElementChild?.getBoundingClientRect();
    if (!plot || !corner) return undefined;
    const [across, down] = [clientX - corner.left, clientY - corner.top];
    if (plot.kind !== 'map') {
      const x =
        plot.kind === 'smith'
          ? smithValueAt(plot, stage.size!, themePalette(), [across, down])
          : this.chart?.valueAt(across, down);
      return x === undefined ? undefined : { x };
    }
    const { left, top, width, height, x, y } = mapFrame(plot, stage.size!, { palette: themePalette() });
    const [u, v] = [(across - left) / width, 1 - (down - top) / height];
    if (Math.min(u, v) < 0 || Math.max(u, v) > 1) return undefined;
    return { x: x.min + u * (x.max - x.min), y: y.min + v * (y.max - y.min) };
  }
}

/** Steering leaves the map of bearings as it is, and encoding it again would hold up the beam. */
function isSame(
  { levels: a, ...first }: Plot & { kind: 'map' },
  { levels: b, ...second }: Plot & { kind: 'map' },
): boolean {
  return JSON.stringify(first) === JSON.stringify(second) && a.every((level, cell) => level === b[cell]);
}
