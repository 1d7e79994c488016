import {
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Title,
  Tooltip,
  type Scale,
  type ScaleOptions,
} from 'chart.js';
import annotationPlugin from 'chartjs-plugin-annotation';
import zoomPlugin from 'chartjs-plugin-zoom';
import type { PlotAxis } from '../../src/views/linePlot';
import type { Palette } from '../../src/views/palette';
import { tickLabel, ticksOf } from '../../src/views/svg/frame';

Chart.register(
  LineController,
  LineElement,
  PointElement,
  LinearScale,
  LogarithmicScale,
  Legend,
  Title,
  Tooltip,
);
Chart.register(annotationPlugin, zoomPlugin);
Chart.defaults.animation = false;
Chart.defaults.responsive = false;
Chart.defaults.maintainAspectRatio = false;

export { Chart };

/** How a chart is drawn: in the editor's theme, or larger and on white for print. */
export interface Look {
  palette: Palette;
  fontSize: number;
  pixelRatio?: number;
  isPrint?: boolean;
}

export function fontOf({ palette, fontSize }: Look): { family: string; size: number } {
  return { family: palette.font, size: fontSize };
}

export function scaleOptions(axis: PlotAxis, look: Look): ScaleOptions<'linear'> {
  const { palette } = look;
  return {
    type: (axis.logarithmic ? 'logarithmic' : 'linear') as 'linear',
    min: axis.min,
    max: axis.max,
    title: { display: true, text: axis.label, color: palette.text, font: fontOf(look), padding: 2 },
    grid: { color: palette.grid, tickLength: 4 },
    border: { color: palette.muted },
    ticks: {
      color: palette.muted,
      font: fontOf(look),
      maxRotation: 0,
      autoSkip: false,
      callback: (value) => tickLabel(axis, Number(value)),
    },
    afterBuildTicks(scale: Scale) {
      const pixels = scale.isHorizontal() ? scale.chart.width : 1.3 * scale.chart.height;
      const values = ticksOf({ ...axis, min: scale.min, max: scale.max }, (pixels * 11) / look.fontSize);
      scale.ticks = values.map((value) => ({ value }));
    },
  } as ScaleOptions<'linear'>;
}

export function updateAtSize(chart: Chart<'line'>, width: number, height: number): void {
  // First, because resizing reads the pixel ratio from the options of the last update.
  chart.update();
  const hasRatio = chart.currentDevicePixelRatio === chart.options.devicePixelRatio;
  if (chart.width === width && chart.height === height && hasRatio) return;
  chart.resize(width, height);
  chart.canvas.style.width = `${width}px`;
  chart.canvas.style.height = `${height}px`;
  chart.update();
}
