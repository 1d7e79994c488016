import type { Encoder } from '../../src/views/colourMaps';
import type { Eye, Plot } from '../../src/views/plotSet';
import { smithCurves } from '../../src/views/smithPlot';
import { legend } from '../../src/views/svg/legend';
import { contourKey, mapFrame, mapSvg } from '../../src/views/svg/mapSvg';
import { polarSvg } from '../../src/views/svg/polarSvg';
import { smithSvg, smithValueAt } from '../../src/views/svg/smithSvg';
import { element, Stage } from '../dom';
import { onThemeChange, themePalette } from '../theme';
import { LineChart, SHORTEST_DRAG, type OnZoom } from './lineChart';
import { SurfaceView } from './surfaceView';

const encode: Encoder = (pixels, width) => {
  const image = new ImageData(pixels, width);
  const canvas = element('canvas', { width: String(width), height: String(image.height) });
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas.toDataURL();
};

// In pixels, above and below a plot that is drawn as SVG.
const AXIS_MARGINS = 42;
const SURFACE_MARGINS = 28;

export interface PlotListeners {
  /** A click, in the plot's own coordinates. On a Smith chart, x is that of the nearest point. */
  onPick?(at: { x: number; y?: number }, event: MouseEvent): void;
  /** A drag along x. */
  onZoom?: OnZoom;
  onWheel?(x: number | undefined, event: WheelEvent): void;
  onTurn?(eye: Eye, isFinal: boolean): void;
}

/** Any plot on the page. It follows the room that it is given, and the theme. */
export class PlotView {
  private readonly stage = new Stage(() => this.draw());
  readonly root = this.stage.root;
  private chart: LineChart | undefined;
  private surface: SurfaceView | undefined;
  private plot: Plot | undefined;

  constructor(private readonly listeners: PlotListeners = {}) {
    const { onPick, onWheel } = listeners;
    onThemeChange(() => this.draw());
    let pressedAt = [NaN, NaN];
    this.root.addEventListener('pointerdown', ({ clientX, clientY }) => (pressedAt = [clientX, clientY]));
    this.root.addEventListener('click', (event) => {
      const moved = Math.hypot(event.clientX - pressedAt[0], event.clientY - pressedAt[1]);
      const at = moved > SHORTEST_DRAG ? undefined : this.valueAt(event);
      if (at) onPick?.(at, event);
    });
    if (onWheel) this.root.addEventListener('wheel', (event) => onWheel(this.valueAt(event)?.x, event));
  }

  show(plot: Plot): void {
    if (plot === this.plot) return;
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
    if (plot.kind === 'surface') {
      this.surface ??= new SurfaceView((...turn) => this.listeners.onTurn?.(...turn));
      if (root.firstChild !== this.surface.root) root.replaceChildren(this.surface.root);
      this.surface.draw(plot, stage.size, { palette, encode });
      return stage.keepRoom(SURFACE_MARGINS);
    }
    if (plot.kind || plot.polar) {
      const markup =
        plot.kind === 'map'
          ? mapSvg(plot, stage.size, { palette, encode })
          : plot.kind === 'smith'
            ? smithSvg(plot, stage.size, palette)
            : polarSvg(plot, stage.size, palette);
      // Markup escapes every string that it is given.
      root.innerHTML = markup.text;
      const key =
        plot.kind === 'map'
          ? contourKey(plot, stage.size[0], { palette })
          : legend(plot.kind ? smithCurves(plot).series : plot.series, 4, stage.size[0], palette);
      return stage.keepRoom(key.height + AXIS_MARGINS);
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
    stage.keepRoom(stage.size[1] - this.chart.draw(plot, palette, stage.size));
  }

  private valueAt({ clientX, clientY }: MouseEvent): { x: number; y?: number } | undefined {
    const { plot, stage } = this;
    const corner = this.root.firstElementChild?.getBoundingClientRect();
    if (!plot || !corner) return undefined;
    const [across, down] = [clientX - corner.left, clientY - corner.top];
    if (plot.kind === 'surface') {
      const direction = this.surface!.directionUnder([across, down]);
      return direction && { x: direction[0], y: direction[1] };
    }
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
