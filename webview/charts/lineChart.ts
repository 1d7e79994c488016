import type { ChartDataset, ChartOptions, ScaleOptions } from 'chart.js';
import { rgb } from 'd3-color';
import type { AnnotationOptions, LabelOptions } from 'chartjs-plugin-annotation';
import { significant } from '../../src/text/wording';
import {
  DASHES,
  isMarked,
  isShading,
  type LinePlot,
  type Marker,
  type Series,
} from '../../src/views/linePlot';
import { currentLabelSpot, dotLabelSpot, levelLabelSpot } from '../../src/views/markerLabels';
import { colourIn, type Palette } from '../../src/views/palette';
import { textWidth, upperTicks } from '../../src/views/svg/frame';
import { AREA_OPACITY } from '../../src/views/svg/legend';
import type { Size } from '../dom';
import { Chart, FONT_SIZE, fontOf, scaleOptions, updateAtSize } from './chart';

/** Draws a LinePlot. The chart is kept between plots, and so are the curves that the user has hidden. */
export class LineChart {
  private readonly chart: Chart<'line'>;
  private readonly hidden = new Set<string>();
  private drawn: [LinePlot, Palette, Size] | undefined;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.chart = new Chart(canvas, { type: 'line', data: { datasets: [] } });
    canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey }) => {
      const entry =
        ctrlKey || metaKey || altKey ? undefined : this.chart.legend?.legendItems?.[Number(key) - 1];
      if (entry) this.toggle(entry.text);
    });
  }

  private toggle(name: string): void {
    if (!this.hidden.delete(name)) this.hidden.add(name);
    this.draw(...this.drawn!);
  }

  draw(plot: LinePlot, palette: Palette, size: Size): void {
    const { chart } = this;
    chart.data.datasets = plot.series.map((series) => ({
      ...datasetOf(series, palette),
      hidden: this.hidden.has(listedName(series)),
    }));
    chart.options = optionsOf(plot, palette, (name) => this.toggle(name));
    this.drawn = [plot, palette, size];
    updateAtSize(chart, ...size);
    const { left, top, width, height } = chart.chartArea;
    this.canvas.dataset.area = [left, top, width, height].join();
  }

  /** The plot's x under a point of the canvas, within its axes. */
  valueAt(x: number, y: number): number | undefined {
    const { chartArea: area, scales } = this.chart;
    return y >= area.top && x >= area.left - 4 ? scales.x.getValueForPixel(x) : undefined;
  }
}

/** An unlisted curve shows and hides with the one that it belongs to. */
const listedName = ({ label, unlisted }: Series): string => (unlisted ? label.split(',')[0] : label);

const faint = (colour: string, opacity: number): string => rgb(colour).copy({ opacity }).formatRgb();

function datasetOf(series: Series, palette: Palette): ChartDataset<'line'> {
  const { label, x, y, colour, style } = series;
  const stroke = isShading(series)
    ? faint(colourIn(palette, colour), AREA_OPACITY)
    : colourIn(palette, colour);
  const radii = y.map((_, index) => (isMarked(series, index) ? 2.5 : 0));
  return {
    label,
    xAxisID: 'x',
    data: x.map((at, i) => ({ x: at, y: y[i] ?? NaN })),
    borderColor: stroke,
    backgroundColor: stroke,
    borderWidth: isShading(series) ? 1 : style === 'dashed' || x.length > 700 ? 1.4 : 2,
    borderDash: DASHES[style ?? 'solid'],
    borderJoinStyle: 'round',
    fill: style === 'area' && '-1',
    pointRadius: radii.includes(2.5) ? radii : 0,
    pointHoverRadius: 4,
    clip: 3,
  };
}

function markerLine(
  axis: 'x' | 'y',
  { value, label }: Marker,
  colour: string,
  palette: Palette,
  place: Pick<LabelOptions, 'position' | 'xAdjust' | 'yAdjust'>,
): AnnotationOptions {
  return {
    type: 'line',
    scaleID: axis,
    value,
    borderColor: colour,
    borderWidth: 1,
    borderDash: [3, 3],
    adjustScaleRange: false,
    drawTime: 'beforeDatasetsDraw',
    label: {
      display: true,
      content: label,
      color: colour,
      backgroundColor: faint(palette.background, 0.75),
      font: { ...fontOf(palette), weight: 'normal' },
      padding: 1,
      ...place,
    },
  };
}

function annotationsOf(plot: LinePlot, palette: Palette): AnnotationOptions[] {
  const { x, y, levels = [], current, bands = [], dots = [] } = plot;
  const isInRange = (value: number): boolean => value >= x.min && value <= x.max;
  const font = { ...fontOf(palette), weight: 'normal' } as const;
  const all = bands
    .filter(({ from, to }) => to >= x.min && from <= x.max)
    .map(({ from, to, label }): AnnotationOptions => ({
      type: 'box',
      xScaleID: 'x',
      xMin: Math.max(from, x.min),
      xMax: Math.min(to, x.max),
      adjustScaleRange: false,
      drawTime: 'beforeDatasetsDraw',
      backgroundColor: faint(palette.series[0], 0.11),
      borderWidth: 0,
      label: { display: true, content: label, color: palette.muted, font, position: 'start', padding: 3 },
    }));
  for (const level of levels) {
    const { atEnd, isAbove } = levelLabelSpot(plot, level.value);
    const place = { position: atEnd ? 'end' : 'start', yAdjust: (isAbove ? -0.8 : 0.8) * FONT_SIZE } as const;
    const colour = level.colour === undefined ? palette.warning : palette.series[level.colour];
    all.push(markerLine('y', level, colour, palette, place));
  }
  if (current && isInRange(current.value)) {
    const { side, rise } = currentLabelSpot(plot, current.value);
    const xAdjust = side * (textWidth(current.label) / 2 + 4);
    all.push(markerLine('x', current, palette.text, palette, { xAdjust, position: `${100 * (1 - rise)}%` }));
  }
  for (const dot of dots.filter((one) => isInRange(one.x) && one.y >= y.min)) {
    const { side, isAbove } = dotLabelSpot(plot, dot);
    const color = dot.colour === undefined ? palette.text : palette.series[dot.colour];
    const at = { xScaleID: 'x', xValue: dot.x, yValue: dot.y, adjustScaleRange: false };
    const offset = { xAdjust: side * (textWidth(dot.label) / 2 + 5), yAdjust: isAbove ? -10 : 11 };
    all.push(
      {
        type: 'label',
        ...at,
        ...offset,
        content: dot.label,
        color,
        font,
        padding: 0,
        textStrokeColor: palette.background,
        textStrokeWidth: 3,
      },
      { type: 'point', ...at, radius: 3.5, backgroundColor: color, borderWidth: 0 },
    );
  }
  return all;
}

function upperScale(plot: LinePlot, palette: Palette): ScaleOptions<'linear'> {
  const plain = scaleOptions(plot.x, palette);
  let ticks: ReturnType<typeof upperTicks> = [];
  return {
    ...plain,
    position: 'top',
    title: { display: false },
    border: { display: false },
    grid: { drawOnChartArea: false, color: palette.muted, tickLength: 3 },
    ticks: { ...plain.ticks, padding: 0, callback: (_, index) => ticks[index].text },
    afterBuildTicks(scale) {
      ticks = upperTicks(plot, scale.chart.width);
      scale.ticks = ticks.map(({ value }) => ({ value }));
    },
  };
}

function optionsOf(plot: LinePlot, palette: Palette, toggle: (name: string) => void): ChartOptions<'line'> {
  const { x, y, series } = plot;
  return {
    devicePixelRatio,
    parsing: false,
    normalized: true,
    layout: { padding: { right: 4, top: 2 } },
    interaction: { mode: 'nearest', axis: 'x', intersect: false },
    scales: {
      x: scaleOptions(x, palette),
      y: scaleOptions(y, palette),
      ...(plot.xAlso && { upper: upperScale(plot, palette) }),
    },
    plugins: {
      legend: {
        display: series.some(({ unlisted }) => !unlisted),
        align: 'end',
        onClick: (_event, { text }) => toggle(text),
        labels: {
          color: palette.text,
          font: fontOf(palette),
          boxWidth: 18,
          boxHeight: 0,
          padding: 6,
          generateLabels: (chart) =>
            Chart.defaults.plugins.legend.labels
              .generateLabels(chart)
              .filter(({ datasetIndex }) => !series[datasetIndex!].unlisted)
              .map((item) =>
                series[item.datasetIndex!].style === 'area' ? { ...item, lineWidth: 8 } : item,
              ),
        },
      },
      tooltip: {
        backgroundColor: palette.background,
        borderColor: palette.muted,
        borderWidth: 1,
        titleColor: palette.text,
        bodyColor: palette.text,
        boxHeight: 2,
        callbacks: {
          title: ([point]) => `${x.label}: ${significant(point.parsed.x!, 5)}`,
          label: ({ dataset, parsed }) => ` ${dataset.label}: ${significant(parsed.y!, 4)}`,
        },
      },
      annotation: { annotations: annotationsOf(plot, palette), clip: false },
    },
  };
}
