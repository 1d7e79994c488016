import type { LinePlot } from '../../src/views/linePlot';
import { element, onWidth, setText } from '../dom';
import { onThemeChange, themePalette } from '../theme';
import type { Look } from './chart';
import { LineChart } from './lineChart';

export const screenLook = (): Look => ({ palette: themePalette(), fontSize: 11 });

/** A line chart on the page, which follows its width and the theme. */
export class PlotView {
  private readonly canvas = element('canvas', { role: 'img' });
  private readonly note = element('p', { class: 'note' });
  readonly root = element('div', { class: 'plot' }, this.canvas, this.note);
  private readonly chart = new LineChart(this.canvas);
  private plot: LinePlot | undefined;
  private width = 0;

  constructor(private readonly heightFor: (width: number) => number) {
    onWidth(this.root, (width) => {
      this.width = width;
      this.draw();
    });
    onThemeChange(() => this.draw());
  }

  show(plot: LinePlot): void {
    this.plot = plot;
    const curves = plot.series.map(({ label }) => label).join(', ');
    this.canvas.setAttribute(
      'aria-label',
      `${plot.title}: ${plot.y.label} against ${plot.x.label}. ${curves}. ${plot.current?.label ?? ''}`,
    );
    setText(this.note, plot.note ?? '');
    this.draw();
  }

  private draw(): void {
    if (this.plot && this.width > 0)
      this.chart.draw(this.plot, screenLook(), [this.width, Math.round(this.heightFor(this.width))]);
  }
}
