import {
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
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
  Filler,
  Tooltip,
);
Chart.register(annotationPlugin, zoomPlugin);
Chart.defaults.animation = false;
Chart.defaults.responsive = false;
Chart.defaults.maintainAspectRatio = false;

export { Chart };

export const FONT_SIZE = 11;

export const fontOf = ({ font }: Palette): { family: string; size: number } => ({
  family: font,
  size: FONT_SIZE,
});

export function scaleOptions(axis: PlotAxis, palette: Palette): ScaleOptions<'linear'> {
  return {
    type: (axis.logarithmic ? 'logarithmic' : 'linear') as 'linear',
    min: axis.min,
    max: axis.max,
    title: { display: true, text: axis.label, color: palette.text, font: fontOf(palette), padding: 0 },
    grid: { color: palette.grid, tickLength: 4 },
    border: { color: palette.muted },
    ticks: {
      color: palette.muted,
      font: fontOf(palette),
      maxRotation: 0,
      padding: 2,
      autoSkip: false,
      callback: (value) => tickLabel(axis, Number(value)),
    },
    afterBuildTicks(scale: Scale) {
      const pixels = scale.isHorizontal() ? scale.chart.width - 40 : 1.3 * scale.chart.height;
      const values = ticksOf({ ...axis, min: scale.min, max: scale.max }, pixels);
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
