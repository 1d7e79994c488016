import { DASHES, type Series } from '../linePlot';
import { colourIn, type Palette } from '../palette';
import { label, line, textWidth } from './frame';
import { tag, type Attributes, type Child } from './markup';

export const AREA_OPACITY = 0.2;

const ROW = 15;

type Entry = Pick<Series, 'label' | 'colour' | 'style' | 'unlisted' | 'isScatter'>;

export const strokeOf = ({ style }: Entry): Attributes => ({
  'stroke-width': style === 'dashed' ? 1.5 : 1.8,
  'stroke-linejoin': 'round',
  'stroke-dasharray': DASHES[style ?? 'solid'].join(' ') || undefined,
});

/** In as many rows as it needs, from the top of the picture. */
export function legend(
  all: Entry[],
  left: number,
  right: number,
  palette: Palette,
): { markup: Child; height: number } {
  let [x, y] = [left, ROW / 2 + 1];
  const markup = all
    .filter(({ unlisted }) => !unlisted)
    .map((entry) => {
      const width = 22 + textWidth(entry.label);
      if (x > left && x + width > right) [x, y] = [left, y + ROW];
      const [start, colour] = [x, colourIn(palette, entry.colour)];
      x += width + 12;
      return [
        entry.style === 'area'
          ? tag('rect', {
              x: start,
              y: y - 4,
              width: 18,
              height: 8,
              fill: colour,
              'fill-opacity': 1.5 * AREA_OPACITY,
            })
          : entry.isScatter
            ? tag('circle', { cx: start + 12, cy: y, r: 3.5, fill: colour })
            : line(
                [
                  [start, y],
                  [start + 18, y],
                ],
                colour,
                strokeOf(entry),
              ),
        label([start + 22, y], entry.label, { 'text-anchor': 'start' }),
      ];
    });
  return { markup, height: markup.length > 0 ? y + ROW / 2 : 0 };
}
