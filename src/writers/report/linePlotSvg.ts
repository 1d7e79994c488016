import { DASHES, type LinePlot, type Series } from '../../views/linePlot';
import { currentLabelSpot, levelLabelSpot } from '../../views/markerLabels';
import { PRINT_PALETTE as palette } from '../../views/palette';
import { axes, label, line, svg, toPixels, type Frame } from '../../views/svg/frame';
import { tag, type Child, type Markup } from '../../views/svg/markup';

const colourOf = ({ colour }: Series): string =>
  colour === undefined ? palette.muted : palette.series[colour];
const strokeOf = ({ style }: Series): Record<string, string | number> => ({
  'stroke-width': 1.8,
  'stroke-dasharray': DASHES[style ?? 'solid'].join(' ') || 'none',
});

export function linePlotSvg(plot: LinePlot): Markup {
  const { x, y, level, current } = plot;
  const frame: Frame = { left: 54, top: 30, width: 372, height: 240, x, y };
  const { left, top, width, height } = frame;
  const box = { x: left - 3, y: top - 3, width: width + 6, height: height + 6 };
  const guide = { 'stroke-dasharray': '3 3' };
  const markers: Child[] = [];
  if (level) {
    const [start, end] = [x.min, x.max].map((value) => toPixels(frame, [value, level.value]));
    markers.push(line([start, end], palette.warning, guide));
    const { atEnd, isAbove } = levelLabelSpot(plot, level.value);
    const look = { fill: palette.warning, 'text-anchor': atEnd ? 'end' : 'start' };
    markers.push(label([atEnd ? end[0] - 4 : start[0] + 4, end[1] + (isAbove ? -8 : 9)], level.label, look));
  }
  if (current && current.value >= x.min && current.value <= x.max) {
    const [start, end] = [y.min, y.max].map((value) => toPixels(frame, [current.value, value]));
    markers.push(line([start, end], palette.muted, guide));
    const { side, rise } = currentLabelSpot(plot, current.value);
    const look = { fill: palette.muted, 'text-anchor': side > 0 ? 'start' : 'end' };
    markers.push(label([start[0] + 4 * side, start[1] - 9 - rise * (height - 18)], current.label, look));
  }
  const curves = plot.series.map((series) => {
    const points = series.x.map((value, i) => toPixels(frame, [value, series.y[i]]));
    const dots = series.style === 'points' && points.length <= 64 ? points : [];
    return [
      line(points, colourOf(series), strokeOf(series)),
      dots.map(([cx, cy]) => tag('circle', { cx, cy, r: 3, fill: colourOf(series) })),
    ];
  });
  // A nested svg clips its content, and needs no id that could clash with another plot's.
  const clipped = tag('svg', { ...box, viewBox: Object.values(box).join(' ') }, curves);
  return svg(
    [440, 310],
    palette,
    plot.title,
    axes(frame, palette),
    markers,
    clipped,
    legend(plot.series, left),
  );
}

function legend(all: Series[], start: number): Child {
  let x = start;
  return all
    .filter(({ unlisted }) => !unlisted)
    .map((series) => {
      const entry = [
        line(
          [
            [x, 12],
            [x + 18, 12],
          ],
          colourOf(series),
          strokeOf(series),
        ),
        label([x + 22, 12], series.label, { 'text-anchor': 'start' }),
      ];
      x += 36 + 6 * series.label.length;
      return entry;
    });
}
