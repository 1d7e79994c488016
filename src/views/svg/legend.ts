import { oneLine } from '../../text/wording';
import type { Series } from '../linePlot';
import { colourIn, type Palette } from '../palette';
import { strokeFor, type Look } from '../stroke';
import { label, line, textWidth } from './frame';
import { tag, type Attributes, type Child, type Markup, type Point } from './markup';
import { symbolsAt, type WithSymbol } from './traceSymbols';

export const AREA_OPACITY = 0.2;

const ROW = 15;

type Entry = Look & WithSymbol & Pick<Series, 'label' | 'legend' | 'colour' | 'unlisted' | 'isScatter'>;

// A line that carries symbols is thinner, so that their shapes show.
const UNDER_SYMBOLS = 0.7;

/** `weight` is a factor on the width. */
export function strokeOf(look: Look & WithSymbol, weight = 1): Attributes {
  const { weight: own, opacity, dashes, dashOffset } = strokeFor(look);
  return {
    'stroke-width': own * weight * (look.symbol ? UNDER_SYMBOLS : 1) * (look.style === 'dashed' ? 1.5 : 1.8),
    'stroke-opacity': opacity < 1 && opacity,
    'stroke-linejoin': 'round',
    'stroke-dasharray': dashes.join(' ') || undefined,
    'stroke-dashoffset': dashOffset || undefined,
  };
}

/** A comparison's points are rings, so that the design's own show through them. */
export function pointOf(curve: Entry, [cx, cy]: Point, colour: string): Markup {
  const paint = curve.comparison ? { fill: 'none', stroke: colour } : { fill: colour };
  return tag('circle', { cx, cy, r: curve.isScatter ? 3.5 : strokeFor(curve).radius, ...paint });
}

/** One for each name. An entry that stands for all of a comparison's curves has no colour of its own. */
export function legendEntries(curves: Entry[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const curve of curves) {
    const { label: own, legend: name = own, colour, symbol, style, comparison, isScatter, unlisted } = curve;
    if (unlisted || entries.has(name)) continue;
    entries.set(name, { label: name, ...(name !== comparison && { colour, symbol }), style, isScatter });
  }
  return [...entries.values()];
}

/** In as many rows as it needs, from the top of the picture. */
export function legend(
  all: Entry[],
  left: number,
  right: number,
  palette: Palette,
): { markup: Child; height: number } {
  let [x, y] = [left, ROW / 2 + 1];
  const markup = legendEntries(all).map((entry) => {
    // A symbol needs a longer line for the dashes to show beside it.
    const sample = entry.symbol ? 24 : 18;
    const text = oneLine(entry.label, Math.max(8, Math.floor((right - left - sample) / textWidth(' ', 10))));
    const width = sample + 4 + textWidth(text);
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
                [start + sample, y],
              ],
              colour,
              strokeOf(entry),
            ),
      symbolsAt(entry, [[start + sample / 2, y]], palette),
      label([start + sample + 4, y], text, { 'text-anchor': 'start' }),
    ];
  });
  return { markup, height: markup.length > 0 ? y + ROW / 2 : 0 };
}
