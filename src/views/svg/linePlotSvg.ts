import { isMarked, markersInSight, runsApart, runsOf, type LinePlot, type Series } from '../linePlot';
import { labelColour, placeMarkerLabels } from '../markerLabels';
import { colourIn, type Palette } from '../palette';
import { axes, clipped, haloed, label, line, svg, toPixels, upperTicks, type Frame } from './frame';
import { AREA_OPACITY, legend, pointOf, strokeOf } from './legend';
import { pathThrough, tag, type Child, type Markup, type Point } from './markup';

export function linePlotSvg(plot: LinePlot, size: Point, palette: Palette): Markup {
  const { x, y, series } = plot;
  const key = legend(series, 54, size[0], palette);
  const top = key.height + (plot.xAlso || plot.markers?.length ? 21 : 7);
  const frame: Frame = { left: 54, top, width: size[0] - 70, height: size[1] - top - 36, x, y };
  const room = {
    ...frame,
    left: frame.left - 3,
    top: top - 3,
    width: frame.width + 6,
    height: frame.height + 4,
  };
  return svg(
    size,
    palette,
    plot.title,
    key.markup,
    clipped(frame, bands(plot, frame, palette)),
    axes(frame, palette),
    upperTicks(plot, frame.width).map(({ value, text }) => {
      const [at] = toPixels(frame, [value, y.max]);
      return [
        line(
          [
            [at, top],
            [at, top - 3],
          ],
          palette.muted,
        ),
        label([at, top - 10], text, { fill: palette.muted }),
      ];
    }),
    clipped(
      room,
      series.map((one, index) => curve(one, series[index - 1], frame, palette)),
    ),
    markers(plot, frame, palette),
  );
}

function curve(series: Series, before: Series, frame: Frame, palette: Palette): Child {
  const colour = colourIn(palette, series.colour);
  const pointsOf = ({ x, y }: Series, run: number[]): Point[] =>
    run.map((i) => toPixels(frame, [x[i], y[i]!]));
  if (series.style === 'edge') return undefined;
  if (series.style === 'area') {
    const d = runsOf(series).map(
      (run) => `${pathThrough([...pointsOf(series, run), ...pointsOf(before, run).reverse()])}Z`,
    );
    return tag('path', {
      d: d.join(''),
      fill: colour,
      'fill-opacity': AREA_OPACITY,
      stroke: colour,
      'stroke-opacity': AREA_OPACITY,
    });
  }
  const marked = [...series.y.keys()].filter((index) => isMarked(series, index));
  return [
    !series.isScatter && runsOf(series).map((run) => line(pointsOf(series, run), colour, strokeOf(series))),
    runsApart(series).map((run) =>
      line(pointsOf(series, run), colour, strokeOf({ ...series, turn: undefined })),
    ),
    pointsOf(series, marked).map((at) => pointOf(series, at, colour)),
  ];
}

function bands({ bands: all = [], x, y }: LinePlot, frame: Frame, palette: Palette): Child {
  return all.map(({ from, to }) => {
    const [left, right] = [Math.max(from, x.min), Math.min(to, x.max)].map(
      (value) => toPixels(frame, [value, y.min])[0],
    );
    const box = { x: left, y: frame.top, width: Math.max(1, right - left), height: frame.height };
    return (
      right >= left && tag('rect', { ...box, fill: palette.series[0], 'fill-opacity': 0.09, class: 'band' })
    );
  });
}

function markers(plot: LinePlot, frame: Frame, palette: Palette): Child {
  const { x, y, levels = [], current, dots = [] } = plot;
  const guide = { 'stroke-dasharray': '3 3' };

  const all: Child[] = levels.map((level) => {
    const [start, end] = [x.min, x.max].map((value) => toPixels(frame, [value, level.value]));
    return line([start, end], labelColour({ role: 'level', colour: level.colour }, palette), guide);
  });
  for (const { value } of markersInSight(plot)) {
    const ends = [y.min, y.max].map((level) => toPixels(frame, [value, level]));
    all.push(line(ends, palette.muted, { class: 'marker' }));
  }
  if (current && current.value >= x.min && current.value <= x.max) {
    const [start, end] = [y.min, y.max].map((value) => toPixels(frame, [current.value, value]));
    all.push(line([start, end], palette.muted, guide));
  }
  for (const dot of dots.filter((one) => one.x >= x.min && one.x <= x.max && one.y >= y.min)) {
    const [cx, cy] = toPixels(frame, [dot.x, dot.y]);
    all.push(
      tag('circle', { cx, cy, r: 3.5, fill: labelColour({ role: 'dot', colour: dot.colour }, palette) }),
    );
  }
  const labels = placeMarkerLabels(plot, frame).map((placed) => {
    const { left, top, width, height } = placed.box;
    return label([left + width / 2, top + height / 2], placed.text, {
      ...haloed(palette),
      fill: labelColour(placed, palette),
    });
  });
  return [all, labels];
}
