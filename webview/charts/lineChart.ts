import type { ChartDataset, ChartOptions, LegendItem, ScaleOptions } from 'chart.js';
import { rgb } from 'd3-color';
import type { AnnotationOptions, LabelOptions } from 'chartjs-plugin-annotation';
import { significant } from '../../src/text/wording';
import {
  isMarked,
  isShading,
  markersInSight,
  type LinePlot,
  type Marker,
  type Series,
} from '../../src/views/linePlot';
import { currentLabelSpot, dotLabelSpot, levelLabelSpot } from '../../src/views/markerLabels';
import { colourIn, type Palette } from '../../src/views/palette';
import { strokeFor } from '../../src/views/stroke';
import { textWidth, upperTicks } from '../../src/views/svg/frame';
import { AREA_OPACITY, legendEntries } from '../../src/views/svg/legend';
import type { Size } from '../dom';
import { Chart, FONT_SIZE, fontOf, scaleOptions, updateAtSize } from './chart';

/** In pixels. A shorter drag is a click. */
export const SHORTEST_DRAG = 6;

export type OnZoom = (from: number, to: number) => void;

/** Draws a LinePlot. The chart is kept between plots, and so are the curves that the user has hidden. */
export class LineChart {
  private readonly chart: Chart<'line'>;
  private readonly hidden = new Set<string>();
  private drawn: [LinePlot, Palette, Size] | undefined;

  /** With `onZoom`, a drag chooses a stretch of x. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly onZoom?: OnZoom,
  ) {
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
    const options = optionsOf(plot, palette, this.hidden, (name) => this.toggle(name));
    if (this.onZoom) options.plugins!.zoom = zoomOptions(palette, this.onZoom);
    chart.options = options;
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
const listedName = ({ label, legend, unlisted }: Series): string =>
  legend ?? (unlisted ? label.split(',')[0] : label);

const faint = (colour: string, opacity: number): string => rgb(colour).copy({ opacity }).formatRgb();

function datasetOf(series: Series, palette: Palette): ChartDataset<'line'> {
  const { label, x, y, colour, style, comparison, turn } = series;
  const { weight, opacity, dashes, dashOffset, radius } = strokeFor(series);
  const own = colourIn(palette, colour);
  const stroke = isShading(series) ? faint(own, AREA_OPACITY) : opacity < 1 ? faint(own, opacity) : own;
  const radii = y.map((_, index) => (isMarked(series, index) ? radius : 0));
  return {
    label,
    xAxisID: 'x',
    data: x.map((at, i) => ({ x: at, y: y[i] ?? NaN })),
    borderColor: stroke,
    backgroundColor: stroke,
    pointBackgroundColor: comparison ? 'transparent' : stroke,
    borderWidth: weight * (isShading(series) ? 1 : style === 'dashed' || x.length > 700 ? 1.4 : 2),
    borderDash: dashes,
    borderDashOffset: dashOffset,
    segment: turn?.index
      ? {
          borderDash: ({ p0DataIndex: from }) =>
            turn.isApart[from] || turn.isApart[from + 1] ? strokeFor({ style }).dashes : dashes,
        }
      : undefined,
    // The lowest order is drawn last, and a stack's first curve belongs at its bottom.
    order: -(turn?.index ?? 0),
    borderJoinStyle: 'round',
    fill: style === 'area' && '-1',
    pointRadius: radii.includes(radius) ? radii : 0,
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
  for (const { value } of markersInSight(plot)) {
    const look = { borderColor: palette.muted, borderWidth: 1 };
    all.push({ type: 'line', scaleID: 'x', value, adjustScaleRange: false, ...look });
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

function zoomOptions(palette: Palette, onZoom: OnZoom): NonNullable<ChartOptions['plugins']>['zoom'] {
  return {
    zoom: {
      mode: 'x',
      drag: { enabled: true, threshold: SHORTEST_DRAG, backgroundColor: faint(palette.text, 0.18) },
      onZoomComplete: ({ chart: { scales } }) => onZoom(scales.x.min, scales.x.max),
    },
  };
}

function legendItems({ series }: LinePlot, palette: Palette, hidden: Set<string>): LegendItem[] {
  return legendEntries(series).map(({ label, colour, style }) => {
    const own = colourIn(palette, colour);
    return {
      text: label,
      fontColor: palette.text,
      strokeStyle: style === 'area' ? faint(own, AREA_OPACITY) : own,
      lineWidth: style === 'area' ? 8 : 2,
      lineDash: strokeFor({ style }).dashes,
      hidden: hidden.has(label),
    };
  });
}

function optionsOf(
  plot: LinePlot,
  palette: Palette,
  hidden: Set<string>,
  toggle: (name: string) => void,
): ChartOptions<'line'> {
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
      ...((plot.xAlso || markersInSight(plot).length > 0) && { upper: upperScale(plot, palette) }),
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
          generateLabels: () => legendItems(plot, palette, hidden),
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
