import type { ChartDataset, ChartOptions, LegendItem, ScaleOptions } from 'chart.js';
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { rgb } from 'd3-color';
import { significant } from '../../src/text/wording';
import { isMarked, isShading, markersInSight, type LinePlot, type Series } from '../../src/views/linePlot';
import { labelColour, placeMarkerLabels, type PlacedLabel } from '../../src/views/markerLabels';
import { colourIn, type Palette } from '../../src/views/palette';
import { strokeFor } from '../../src/views/stroke';
import { upperTicks } from '../../src/views/svg/frame';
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
  private placed: { plot: LinePlot; area: string; labels: PlacedLabel[] } | undefined;

  /** With `onZoom`, a drag chooses a stretch of x. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly onZoom?: OnZoom,
  ) {
    const labels = { id: 'labels', afterDatasetsDraw: (chart: Chart) => this.drawLabels(chart) };
    this.chart = new Chart(canvas, { type: 'line', data: { datasets: [] }, plugins: [labels] });
    canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey }) => {
      const entry =
        ctrlKey || metaKey || altKey ? undefined : this.chart.legend?.legendItems?.[Number(key) - 1];
      if (entry) this.toggle(entry.text);
    });
  }

  /** A hover paints the chart again, and the labels stay where they are. */
  private drawLabels({ ctx, chartArea: { left, top, width, height } }: Chart): void {
    if (!this.drawn) return;
    const [plot, palette] = this.drawn;
    const area = [left, top, width, height].join();
    if (this.placed?.plot !== plot || this.placed.area !== area)
      this.placed = { plot, area, labels: placeMarkerLabels(plot, { left, top, width, height }) };
    paintLabels(ctx, this.placed.labels, palette);
  }

  private toggle(name: string): void {
    if (!this.hidden.delete(name)) this.hidden.add(name);
    this.draw(...this.drawn!);
  }

  /** Returns the height of the area within the axes. */
  draw(plot: LinePlot, palette: Palette, size: Size): number {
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
    return height;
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

function guideLine(axis: 'x' | 'y', value: number, colour: string, dashes = [3, 3]): AnnotationOptions {
  return {
    type: 'line',
    scaleID: axis,
    value,
    borderColor: colour,
    borderWidth: 1,
    borderDash: dashes,
    adjustScaleRange: false,
    drawTime: 'beforeDatasetsDraw',
  };
}

function annotationsOf(plot: LinePlot, palette: Palette): AnnotationOptions[] {
  const { x, y, levels = [], current, bands = [], dots = [] } = plot;
  const isInRange = (value: number): boolean => value >= x.min && value <= x.max;
  return [
    ...bands
      .filter(({ from, to }) => to >= x.min && from <= x.max)
      .map(({ from, to }): AnnotationOptions => ({
        type: 'box',
        xScaleID: 'x',
        xMin: Math.max(from, x.min),
        xMax: Math.min(to, x.max),
        adjustScaleRange: false,
        drawTime: 'beforeDatasetsDraw',
        backgroundColor: faint(palette.series[0], 0.11),
        borderWidth: 0,
      })),
    ...levels.map(({ value, colour }) =>
      guideLine('y', value, labelColour({ role: 'level', colour }, palette)),
    ),
    ...markersInSight(plot).map(({ value }) => guideLine('x', value, palette.muted, [])),
    ...(current && isInRange(current.value) ? [guideLine('x', current.value, palette.text)] : []),
    ...dots
      .filter((dot) => isInRange(dot.x) && dot.y >= y.min)
      .map((dot): AnnotationOptions => ({
        type: 'point',
        xScaleID: 'x',
        xValue: dot.x,
        yValue: dot.y,
        adjustScaleRange: false,
        radius: 3.5,
        backgroundColor: labelColour({ role: 'dot', colour: dot.colour }, palette),
        borderWidth: 0,
      })),
  ];
}

function paintLabels(context: CanvasRenderingContext2D, labels: PlacedLabel[], palette: Palette): void {
  context.save();
  Object.assign(context, {
    font: `${FONT_SIZE}px ${palette.font}`,
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    lineWidth: 3,
    strokeStyle: palette.background,
  });
  for (const label of labels) {
    const { left, top, width, height } = label.box;
    const place = [left + width / 2, top + height / 2, width + 2] as const;
    context.fillStyle = labelColour(label, palette);
    context.strokeText(label.text, ...place);
    context.fillText(label.text, ...place);
  }
  context.restore();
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
