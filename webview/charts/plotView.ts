import type { Encoder } from '../../src/views/colourMaps';
import type { Plot } from '../../src/views/plotSet';
import { mapFrame, mapSvg } from '../../src/views/svg/mapSvg';
import { polarSvg } from '../../src/views/svg/polarSvg';
import { element, Stage } from '../dom';
import { onThemeChange, themePalette } from '../theme';
import { LineChart } from './lineChart';

const encode: Encoder = (pixels, width) => {
  const image = new ImageData(pixels, width);
  const canvas = element('canvas', { width: String(width), height: String(image.height) });
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas.toDataURL();
};

/** Any plot on the page. It follows the room that it is given, and the theme. */
export class PlotView {
  private readonly stage = new Stage(() => this.draw());
  readonly root = this.stage.root;
  private chart: LineChart | undefined;
  private plot: Plot | undefined;

  /** `onPick` hears of a click, in the plot's own coordinates. */
  constructor(onPick?: (x: number, y?: number) => void) {
    onThemeChange(() => this.draw());
    if (onPick) this.root.addEventListener('click', (event) => this.pick(event, onPick));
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
    if (plot.kind === 'map' || plot.polar) {
      const markup = plot.kind
        ? mapSvg(plot, stage.size, { palette, encode })
        : polarSvg(plot, stage.size, palette);
      // Markup escapes every string that it is given.
      root.innerHTML = markup.text;
      return;
    }
    this.chart ??= new LineChart(root.appendChild(element('canvas', { role: 'img', tabindex: '0' })));
    const curves = plot.series.map(({ label }) => label).join(', ');
    const marks = [plot.current, ...(plot.levels ?? []), ...(plot.dots ?? [])].map(
      (mark) => mark?.label ?? '',
    );
    this.chart.canvas.setAttribute(
      'aria-label',
      `${plot.title}: ${plot.y.label} against ${plot.x.label}. ${curves}. ${marks.join(' ')}`,
    );
    this.chart.draw(plot, palette, stage.size);
  }

  private pick({ clientX, clientY }: MouseEvent, onPick: (x: number, y?: number) => void): void {
    const { plot, stage } = this;
    const corner = this.root.firstElementChild?.getBoundingClientRect();
    if (!plot || !corner) return;
    const [across, down] = [clientX - corner.left, clientY - corner.top];
    if (plot.kind !== 'map') {
      const value = this.chart?.valueAt(across, down);
      if (value !== undefined) onPick(value);
      return;
    }
    const { left, top, width, height, x, y } = mapFrame(plot, stage.size!, { palette: themePalette() });
    const [u, v] = [(across - left) / width, 1 - (down - top) / height];
    if (Math.min(u, v) >= 0 && Math.max(u, v) <= 1)
      onPick(x.min + u * (x.max - x.min), y.min + v * (y.max - y.min));
  }
}

/** Steering leaves the map of bearings as it is, and encoding it again would hold up the beam. */
function isSame(
  { levels: a, ...first }: Plot & { kind: 'map' },
  { levels: b, ...second }: Plot & { kind: 'map' },
): boolean {
  return JSON.stringify(first) === JSON.stringify(second) && a.every((level, cell) => level === b[cell]);
}
