import type { ChartDataset, ChartOptions } from 'chart.js';
import type { AnnotationOptions, LabelOptions } from 'chartjs-plugin-annotation';
import { significant } from '../../src/text/wording';
import { DASHES, type LinePlot, type Marker, type Series } from '../../src/views/linePlot';
import { currentLabelSpot, levelLabelSpot } from '../../src/views/markerLabels';
import { Chart, fontOf, scaleOptions, updateAtSize, type Look } from './chart';

/** Draws a LinePlot. The chart is kept between plots, and so are the curves that the user has hidden. */
export class LineChart {
  private readonly chart: Chart<'line'>;
  private readonly hidden = new Set<string>();

  constructor(readonly canvas: HTMLCanvasElement) {
    this.chart = new Chart(canvas, { type: 'line', data: { datasets: [] } });
  }

  draw(plot: LinePlot, look: Look, [width, height]: [number, number]): void {
    const { chart } = this;
    chart.data.datasets = plot.series.map((series) => ({
      ...datasetOf(series, look),
      hidden: this.hidden.has(listedName(series)),
    }));
    chart.options = optionsOf(plot, look, (name) => {
      if (!this.hidden.delete(name)) this.hidden.add(name);
      this.draw(plot, look, [width, height]);
    });
    updateAtSize(chart, width, height);
  }

  destroy(): void {
    this.chart.destroy();
  }
}

/** An unlisted curve shows and hides with the one that it approximates. */
const listedName = ({ label, unlisted }: Series): string => (unlisted ? label.split(',')[0] : label);

function datasetOf({ label, x, y, colour, style }: Series, { palette, isPrint }: Look): ChartDataset<'line'> {
  const stroke = colour === undefined ? palette.muted : palette.series[colour];
  return {
    label,
    data: x.map((at, i) => ({ x: at, y: y[i] })),
    borderColor: stroke,
    backgroundColor: stroke,
    borderWidth: (style === 'dashed' || x.length > 1500 ? 1.4 : 2) * (isPrint ? 1.2 : 1),
    borderDash: DASHES[style ?? 'solid'],
    borderJoinStyle: 'round',
    pointRadius: style === 'points' && x.length <= 64 ? 3 : 0,
    pointHoverRadius: 4,
    clip: 4,
  };
}

function markerLine(
  axis: 'x' | 'y',
  { value, label }: Marker,
  colour: string,
  look: Look,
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
      backgroundColor: look.palette.background,
      font: { ...fontOf(look), weight: 'normal' },
      padding: 1,
      ...place,
    },
  };
}

function optionsOf(plot: LinePlot, look: Look, toggle: (name: string) => void): ChartOptions<'line'> {
  const { palette } = look;
  const { x, y, level, current, series } = plot;
  const markers: AnnotationOptions[] = [];
  if (level) {
    const { atEnd, isAbove } = levelLabelSpot(plot, level.value);
    const place = {
      position: atEnd ? 'end' : 'start',
      yAdjust: (isAbove ? -0.8 : 0.8) * look.fontSize,
    } as const;
    markers.push(markerLine('y', level, palette.warning, look, place));
  }
  if (current && current.value >= x.min && current.value <= x.max) {
    const { side, rise } = currentLabelSpot(plot, current.value);
    const xAdjust = side * (0.29 * look.fontSize * current.label.length + 4);
    markers.push(markerLine('x', current, palette.text, look, { xAdjust, position: `${100 * (1 - rise)}%` }));
  }
  return {
    devicePixelRatio: look.pixelRatio ?? devicePixelRatio,
    parsing: false,
    normalized: true,
    layout: { padding: look.isPrint ? 16 : { right: 8 } },
    interaction: { mode: 'nearest', axis: 'x', intersect: false },
    scales: { x: scaleOptions(x, look), y: scaleOptions(y, look) },
    plugins: {
      title: {
        display: look.isPrint,
        text: plot.title,
        color: palette.text,
        font: { ...fontOf(look), weight: 'bold' },
      },
      legend: {
        align: 'end',
        onClick: (_event, { text }) => toggle(text),
        labels: {
          color: palette.text,
          font: fontOf(look),
          boxWidth: 18,
          boxHeight: 0,
          padding: 8,
          filter: ({ datasetIndex }) => !series[datasetIndex!].unlisted,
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
      annotation: { annotations: markers },
    },
  };
}
