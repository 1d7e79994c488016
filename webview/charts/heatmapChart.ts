import type { Scale, ScaleOptions } from 'chart.js';
import type { Pair } from '../../src/core/model/model';
import type { Window } from '../../src/views/heatmap';
import { Chart, scaleOptions, updateAtSize, type Look } from './chart';
import { HeatmapPainter, type HeatmapPicture } from './heatmapPainter';

/** Up to here every cell holds its number, and there is nothing to zoom to. */
export const ZOOM_FROM = 9;

/** The room around the square of cells. */
export function heatmapMargins({
  fontSize,
  isPrint,
}: Look): Record<'left' | 'right' | 'top' | 'bottom', number> {
  const edge = isPrint ? 12 : 0;
  return {
    left: 4.4 * fontSize + edge,
    right: 5.6 * fontSize + edge,
    top: 0.7 * fontSize + edge,
    bottom: 3.5 * fontSize + edge,
  };
}

/** Chart.js gives the axes and the zooming. A value on an axis is an element's number. */
export class HeatmapChart {
  private readonly chart: Chart<'line'>;
  private painter: HeatmapPainter | undefined;
  private axesKey = '';

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly onZoom?: (window: Window) => void,
  ) {
    const cells = { id: 'cells', afterDatasetsDraw: (chart: Chart) => this.painter?.paint(chart) };
    this.chart = new Chart(canvas, { type: 'line', data: { datasets: [] }, plugins: [cells] });
  }

  draw(picture: HeatmapPicture, look: Look, side: number): void {
    const { chart } = this;
    const { window, size } = picture.view;
    this.painter = new HeatmapPainter(picture, look);
    // An edit seldom changes the axes, and laying them out costs more than painting the cells.
    if (this.axesKey === (this.axesKey = JSON.stringify([window, size, look, side, devicePixelRatio])))
      return chart.draw();
    const margins = heatmapMargins(look);
    const axis = (label: string, [first, last]: [number, number]): ScaleOptions<'linear'> => ({
      ...scaleOptions({ label, min: first + 0.5, max: last + 1.5, wholeNumbers: true }, look),
      grid: { drawOnChartArea: false, color: look.palette.muted, tickLength: 3 },
      afterFit(scale: Scale) {
        if (scale.isHorizontal()) scale.height = margins.bottom - (look.isPrint ? 12 : 0);
        else scale.width = margins.left - (look.isPrint ? 12 : 0);
        scale.paddingLeft = scale.paddingRight = scale.paddingTop = scale.paddingBottom = 0;
      },
    });
    const canZoom = this.onZoom !== undefined && size >= ZOOM_FROM;
    const limits = { min: 0.5, max: size + 0.5, minRange: 2 };
    const report = (): void => {
      this.onZoom?.({ rows: shown(chart.scales.y), columns: shown(chart.scales.x) });
      // The axes snap to whole cells: to these at once, and to the new ones when they arrive.
      this.axesKey = '';
      this.draw(this.painter!.picture, look, side);
    };
    const edge = look.isPrint ? 12 : 0;
    chart.options = {
      devicePixelRatio: look.pixelRatio ?? devicePixelRatio,
      layout: { padding: { left: edge, bottom: edge, top: margins.top, right: margins.right } },
      events: [],
      scales: {
        x: axis('Element n', window.columns),
        y: { ...axis('Element m', window.rows), reverse: true },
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
            wheel: { enabled: canZoom, modifierKey: 'ctrl', speed: 0.25 },
            onZoomComplete: report,
          },
        },
      },
    };
    updateAtSize(
      chart,
      Math.round(side + margins.left + margins.right),
      Math.round(side + margins.top + margins.bottom),
    );
    const { left, top, width, height } = chart.chartArea;
    this.canvas.dataset.cells = [left, top, width, height].join();
  }

  /** The row and column under a point of the canvas. */
  entryAt(x: number, y: number): Pair | undefined {
    const { chartArea: area, scales } = this.chart;
    if (x < area.left || x >= area.right || y < area.top || y >= area.bottom) return undefined;
    return [Math.round(scales.y.getValueForPixel(y)!) - 1, Math.round(scales.x.getValueForPixel(x)!) - 1];
  }

  destroy(): void {
    this.chart.destroy();
  }
}

function shown({ min, max }: Scale): [number, number] {
  const first = Math.max(0, Math.round(min - 0.5));
  return [first, first + Math.max(1, Math.round(max - min) - 1)];
}
