import type { Scale, ScaleOptions } from 'chart.js';
import type { Pair } from '../../src/core/model/elements';
import type { Window } from '../../src/views/heatmapCells';
import { portTicks } from '../../src/views/heatmapTicks';
import type { Palette } from '../../src/views/palette';
import { textWidth } from '../../src/views/svg/frame';
import type { Size } from '../dom';
import { zoomModifier } from '../platform';
import { Chart, scaleOptions, updateAtSize } from './chart';
import { HeatmapPainter, type HeatmapPicture } from './heatmapPainter';

/** Up to here every cell holds its number, and there is nothing to zoom to. */
export const ZOOM_FROM = 9;

const MARGINS = { top: 6, right: 42, bottom: 19 };

/** Chart.js gives the axes and the zooming. A value on an axis is an element's number. */
export class HeatmapChart {
  private readonly chart: Chart<'line'>;
  private painter: HeatmapPainter | undefined;
  private axesKey = '';

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly onZoom: (window: Window) => void,
  ) {
    const cells = { id: 'cells', afterDatasetsDraw: (chart: Chart) => this.painter?.paint(chart) };
    this.chart = new Chart(canvas, { type: 'line', data: { datasets: [] }, plugins: [cells] });
  }

  /** Returns the side of a cell, in pixels. */
  draw(picture: HeatmapPicture, palette: Palette, room: Size): number {
    const { chart } = this;
    const { view, naming } = picture;
    const { window, size } = view;
    this.painter = new HeatmapPainter(picture, palette);
    const tallest = room[1] - MARGINS.top - MARGINS.bottom;

    const rowTicks = (pixels: number): ReturnType<typeof portTicks> => portTicks(naming, window.rows, pixels);
    const marginFor = (pixels: number): number =>
      9 + Math.max(0, ...rowTicks(pixels).map(({ text }) => textWidth(text)));
    const sideWith = (margin: number): number =>
      Math.floor(Math.max(60, Math.min(tallest, room[0] - margin - MARGINS.right)));
    const side = sideWith(marginFor(sideWith(0)));
    const margin = Math.ceil(marginFor(side));
    const cell = side / Math.max(view.rows, view.columns);
    // An edit seldom changes the axes, and laying them out costs more than painting the cells.
    const key = JSON.stringify([window, size, palette, side, rowTicks(side), devicePixelRatio]);
    if (this.axesKey === (this.axesKey = key)) {
      chart.draw();
      return cell;
    }
    const axis = (
      [first, last]: [number, number],
      ticks: ReturnType<typeof portTicks>,
    ): ScaleOptions<'linear'> => {
      const plain = scaleOptions({ label: '', min: first + 0.5, max: last + 1.5 }, palette);
      return {
        ...plain,
        title: { display: false },
        grid: { drawOnChartArea: false, color: palette.muted, tickLength: 3 },
        ticks: { ...plain.ticks, callback: (value) => ticks.find(({ port }) => port + 1 === value)?.text },
        afterBuildTicks(scale: Scale) {
          scale.ticks = ticks
            .map(({ port }) => ({ value: port + 1 }))
            .filter(({ value }) => value > scale.min && value < scale.max);
        },
        afterFit(scale: Scale) {
          if (scale.isHorizontal()) scale.height = MARGINS.bottom;
          else scale.width = margin;
          scale.paddingLeft = scale.paddingRight = scale.paddingTop = scale.paddingBottom = 0;
        },
      };
    };
    const canZoom = size >= ZOOM_FROM;
    const limits = { min: 0.5, max: size + 0.5, minRange: 2 };
    const report = (): void => {
      this.onZoom({ rows: shown(chart.scales.y), columns: shown(chart.scales.x) });
      // The axes snap to whole cells: to these at once, and to the new ones when they arrive.
      this.axesKey = '';
      this.draw(this.painter!.picture, palette, room);
    };
    chart.options = {
      devicePixelRatio,
      layout: { padding: { top: MARGINS.top, right: MARGINS.right } },
      events: [],
      scales: {
        x: axis(window.columns, portTicks(naming, window.columns, side)),
        y: { ...axis(window.rows, rowTicks(side)), reverse: true },
      },
      plugins: {
        legend: { display: false },
        tooltip: { enabled: false },
        zoom: {
          limits: { x: limits, y: limits },
          pan: { enabled: canZoom, modifierKey: 'shift', onPanComplete: report },
          zoom: {
            drag: {
              enabled: canZoom,
              threshold: 8,
              drawTime: 'afterDraw',
              backgroundColor: '#ffffff40',
              borderColor: '#ffffff',
              borderWidth: 1,
            },
            wheel: { enabled: canZoom, modifierKey: zoomModifier(navigator.platform), speed: 0.25 },
            onZoomComplete: report,
          },
        },
      },
    };
    updateAtSize(chart, side + margin + MARGINS.right, side + MARGINS.top + MARGINS.bottom);
    const { left, top, width, height } = chart.chartArea;
    this.canvas.dataset.cells = [left, top, width, height].join();
    return cell;
  }

  /** The row and column under a point of the canvas. */
  entryAt(x: number, y: number): Pair | undefined {
    const { chartArea: area, scales } = this.chart;
    if (x < area.left || x >= area.right || y < area.top || y >= area.bottom) return undefined;
    return [Math.round(scales.y.getValueForPixel(y)!) - 1, Math.round(scales.x.getValueForPixel(x)!) - 1];
  }
}

function shown({ min, max }: Scale): [number, number] {
  const first = Math.max(0, Math.round(min - 0.5));
  return [first, first + Math.max(1, Math.round(max - min) - 1)];
}
