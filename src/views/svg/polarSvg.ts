import { range } from 'd3-array';
import { radians } from '../../core/numerics/angles';
import type { LinePlot } from '../linePlot';
import { colourIn, type Palette } from '../palette';
import { haloed, label, line, share, svg, tickLabel } from './frame';
import { AREA_OPACITY, legend, strokeOf } from './legend';
import { pathThrough, tag, type Markup, type Point } from './markup';

const RING_DB = 10;

export function polarSvg(plot: LinePlot, size: Point, palette: Palette): Markup {
  const { y, series, polar } = plot;
  const key = legend(series, 4, size[0], palette);
  const [cx, cy] = [size[0] / 2, (size[1] + key.height) / 2];
  const rim = Math.max(10, Math.min(size[0] / 2 - 34, (size[1] - key.height) / 2 - 17));
  const at = (angle: number, radius: number): Point => {
    const turn = radians(polar === 'azimuth' ? angle : 90 - angle);
    return [cx + radius * Math.cos(turn), cy - radius * Math.sin(turn)];
  };
  const radiusOf = (level: number | null): number => rim * Math.max(0, share(y, level ?? y.min));
  const rings = range(y.max, y.min, -RING_DB);
  const small = { fill: palette.muted, 'font-size': 10 };
  return svg(
    size,
    palette,
    plot.title,
    key.markup,
    rings.map((level) => tag('circle', { cx, cy, r: radiusOf(level), fill: 'none', stroke: palette.grid })),
    range(-150, 181, 30).map((angle) => {
      const text = `${tickLabel(y, polar === 'zenith' ? Math.abs(angle) : angle)}°`;
      const reach = rim + 8 + 9 * Math.abs(Math.cos(radians(polar === 'azimuth' ? angle : 90 - angle)));
      return [
        line([[cx, cy], at(angle, rim)], palette.grid),
        (rim > 70 || angle % 90 === 0) && label(at(angle, reach), text, small),
      ];
    }),
    series.map((curve) => {
      const points = curve.x.map((angle, i) => at(angle, radiusOf(curve.y[i])));
      const colour = colourIn(palette, curve.colour);
      return curve.style === 'area'
        ? tag('path', {
            d: pathThrough(points),
            fill: colour,
            'fill-opacity': AREA_OPACITY,
            stroke: colour,
            'stroke-opacity': 0.5,
          })
        : line(points, colour, strokeOf(curve));
    }),
    rings.map((level, i) =>
      label([cx, cy + radiusOf(level) - 7], `${tickLabel(y, level)}${i ? '' : ' dBi'}`, {
        ...small,
        ...haloed(palette),
      }),
    ),
  );
}
