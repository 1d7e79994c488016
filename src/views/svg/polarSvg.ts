import { range, sort } from 'd3-array';
import { radians } from '../../core/numerics/angles';
import type { LinePlot } from '../linePlot';
import { colourIn, type Palette } from '../palette';
import { haloed, label, line, share, smallFont, svg, textWidth, tickLabel } from './frame';
import { AREA_OPACITY, legend, strokeOf } from './legend';
import { pathThrough, tag, type Markup, type Point } from './markup';
import { symbolsAlong, withSymbols } from './traceSymbols';

const RING_DB = 10;
const SCALE_PIXELS = 14;
// Of the radius: how far the strongest arriving power reaches in from the rim.
const ARRIVAL_DEPTH = 0.16;

export function polarSvg(plot: LinePlot, size: Point, palette: Palette): Markup {
  const { y, polar, current, dots = [] } = plot;
  const series = withSymbols(plot.series, palette);
  const key = legend(series, 4, size[0], palette);
  const [cx, cy] = [(size[0] + SCALE_PIXELS) / 2, (size[1] + key.height) / 2];
  const rim = Math.max(10, Math.min((size[0] - SCALE_PIXELS) / 2 - 32, (size[1] - key.height) / 2 - 17));
  const at = (angle: number, radius: number): Point => {
    const turn = radians(polar === 'azimuth' ? angle : 90 - angle);
    return [cx + radius * Math.cos(turn), cy - radius * Math.sin(turn)];
  };
  const radiusOf = (level: number | null): number => rim * Math.max(0, share(y, level ?? y.min));
  const rings = range(y.max, y.min, -RING_DB);
  const small = { fill: palette.muted, 'font-size': smallFont(palette) };
  return svg(
    size,
    palette,
    plot.title,
    key.markup,
    rings.map((level) => tag('circle', { cx, cy, r: radiusOf(level), fill: 'none', stroke: palette.grid })),
    range(-150, 181, 30).map((angle) => {
      const text = `${tickLabel(y, polar === 'zenith' ? Math.abs(angle) : angle)}°`;
      const reach =
        rim +
        8 +
        Math.max(0, textWidth(text, 10) / 2 - 3) *
          Math.abs(Math.cos(radians(polar === 'azimuth' ? angle : 90 - angle)));
      return [
        line([[cx, cy], at(angle, rim)], palette.grid),
        (rim > 70 || angle % 90 === 0) && label(at(angle, reach), text, small),
      ];
    }),
    palette.isBare && tag('circle', { cx, cy, r: rim, fill: 'none', stroke: palette.text }),
    sort(series, ({ style }) => Number(style !== 'area')).map((curve) => {
      const points = curve.x.map((angle, i) => at(angle, radiusOf(curve.y[i])));
      const colour = colourIn(palette, curve.colour);
      const reach = (level: number | null): number =>
        ARRIVAL_DEPTH * 10 ** (((level ?? -Infinity) - y.max) / 20);
      return curve.style === 'area'
        ? tag('path', {
            d: pathThrough([
              ...curve.x.map((angle, i) => at(angle, rim * (1 - reach(curve.y[i])))),
              ...curve.x.map((angle) => at(angle, rim)).reverse(),
            ]),
            fill: colour,
            'fill-opacity': 2 * AREA_OPACITY,
            class: 'arrival',
          })
        : [line(points, colour, strokeOf(curve)), symbolsAlong(curve, points, palette)];
    }),
    current && line([[cx, cy], at(current.value, rim)], palette.text, { 'stroke-dasharray': '3 3' }),
    dots.map((dot) => {
      const [x, down] = at(dot.x, radiusOf(dot.y));
      return tag('circle', { cx: x, cy: down, r: 3.5, fill: colourIn(palette, dot.colour) });
    }),
    rings.map((level) =>
      label([cx, cy + radiusOf(level) - 7], tickLabel(y, level), { ...small, ...haloed(palette) }),
    ),
    label([0, 0], y.label, { transform: `translate(${Math.max(7, cx - rim - 44)} ${cy}) rotate(-90)` }),
  );
}
