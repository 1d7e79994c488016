import { pixelsOf, type Encoder, type Rgb } from '../colourMaps';
import type { PlotAxis } from '../linePlot';
import type { Palette } from '../palette';
import { border, label, share, tickLabel, ticksOf, type Box } from './frame';
import { tag, type Child, type Markup } from './markup';

/** Where a picture is drawn. */
export interface RenderTarget {
  palette: Palette;
  encode: Encoder;
}

export function image(href: string, { left, top, width, height }: Box, isSharp = false): Markup {
  const rendering = isSharp && 'pixelated';
  return tag('image', {
    href,
    x: left,
    y: top,
    width,
    height,
    preserveAspectRatio: 'none',
    'image-rendering': rendering,
  });
}

/** To the right of a plot area. `colours` run from the top down. */
export function colourBar(
  colours: Rgb[],
  scale: PlotAxis,
  { left, top, width, height }: Box,
  { palette, encode }: RenderTarget,
): Child {
  const x = left + width + 9;
  return [
    image(
      encode(
        pixelsOf(colours.length, (level) => colours[level]),
        1,
      ),
      { left: x, top, width: 9, height },
    ),
    palette.isBare && border({ left: x, top, width: 9, height }, palette),
    ticksOf(scale, 1.5 * height).map((value) =>
      label([x + 12, top + height * (1 - share(scale, value))], tickLabel(scale, value), {
        'text-anchor': 'start',
        fill: palette.muted,
      }),
    ),
    label([0, 0], scale.label, { transform: `translate(${x + 44} ${top + height / 2}) rotate(-90)` }),
  ];
}

export const COLOUR_BAR_PIXELS = 62;
