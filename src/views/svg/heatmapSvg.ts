import { range } from 'd3-array';
import { fixed } from '../../text/wording';
import { colourOf, colourRamp, inkOn } from '../colourMaps';
import { valueOf } from '../heatmapCells';
import {
  barColours,
  heatmapImage,
  markingOf,
  NUMBERS_FROM,
  thresholdShare,
  type HeatmapFigure,
} from '../heatmapImage';
import { portTicks, type PortTick } from '../heatmapTicks';
import { quantityInfo } from '../quantities';
import { COLOUR_BAR_PIXELS, colourBar, image, type RenderTarget } from './colourBar';
import { border, clipped, FONT_SIZE, label, svg, textWidth } from './frame';
import { tag, type Markup, type Point } from './markup';

const ABOVE_AND_BELOW = 44;

const marginFor = (ticks: PortTick[]): number => 26 + Math.max(...ticks.map(({ text }) => textWidth(text)));

/** What a picture needs across and down, besides the square of cells. */
export function heatmapMargins({ naming, view }: HeatmapFigure, [width, height]: Point): Point {
  const widest = Math.min(height - ABOVE_AND_BELOW, width - 40 - COLOUR_BAR_PIXELS);
  return [marginFor(portTicks(naming, view.window.rows, widest)) + COLOUR_BAR_PIXELS, ABOVE_AND_BELOW];
}

/** Returns the picture, and what its marks mean. */
export function heatmapSvg(
  figure: HeatmapFigure,
  size: Point,
  target: RenderTarget,
): { markup: Markup; key?: string } {
  const { view, naming, colourMap, threshold } = figure;
  const { window, rows, columns, block, levels, over, quantity } = view;
  const { palette } = target;
  const [beside, under] = heatmapMargins(figure, size);
  const side = Math.min(size[1] - under, size[0] - beside);
  const rowTicks = portTicks(naming, window.rows, side);
  const margin = marginFor(rowTicks);
  const box = {
    left: margin + (size[0] - margin - COLOUR_BAR_PIXELS - side) / 2,
    top: 8,
    width: side,
    height: side,
  };
  const [across, down] = [window.columns, window.rows].map(
    ([first, last]) => (side * block) / (last - first + 1),
  );
  const cell = Math.min(across, down);
  const usualMarking = markingOf(view, cell);
  // In greyscale the alarm's colour would pass for a middling value.
  const marking = palette.isBare && usualMarking === 'colour' ? 'none' : usualMarking;
  const hasNumbers =
    cell >= (palette.isBare ? textWidth(view.range[0] < 0 ? '-0.00' : '0.00') : NUMBERS_FROM);
  const ramp = colourRamp(quantity, colourMap);
  const cells = (marking === 'corner' ? range(levels.length) : []).map((index) => {
    const [x, y] = [box.left + across * (index % columns), box.top + down * Math.floor(index / columns)];
    const colour = colourOf(ramp, levels[index]);
    const corner = Math.min(10, cell / (palette.isBare && hasNumbers ? 4.5 : 3.2)).toFixed(1);
    const look = { fill: inkOn(colour), 'font-size': palette.isBare ? FONT_SIZE : Math.min(12, cell / 2.7) };
    return [
      tag('rect', { x, y, width: across + 0.5, height: down + 0.5, fill: `rgb(${colour.join()})` }),
      over[index] > 0 &&
        tag('path', {
          d: `M${(x + 1).toFixed(1)} ${(y + 1).toFixed(1)}h${corner}l-${corner} ${corner}z`,
          fill: look.fill,
        }),
      hasNumbers &&
        label(
          [x + across / 2, y + down / 2],
          fixed(valueOf(view, index), quantity === 'phase' ? 0 : 2),
          look,
        ),
    ];
  });
  const bitmap = (): Markup => {
    const { pixels, width } = heatmapImage(figure, Infinity, marking === 'colour');
    return image(
      target.encode(pixels, width),
      { ...box, width: across * columns, height: down * rows },
      true,
    );
  };
  const { label: name, shortLabel, unit } = quantityInfo(quantity);
  const scale = {
    label: unit ? `${shortLabel} (${unit})` : shortLabel,
    min: view.range[0],
    max: view.range[1],
    isAngle: Boolean(unit),
  };
  const level = thresholdShare(figure);
  const muted = { fill: palette.muted };
  const markup = svg(
    size,
    palette,
    `${name} between every two elements`,
    clipped(box, marking === 'corner' ? cells : bitmap()),
    palette.isBare && border(box, palette),
    portTicks(naming, window.columns, side).map(({ port, text }) =>
      label(
        [box.left + (across * (port - window.columns[0] + 0.5)) / block, box.top + side + 11],
        text,
        muted,
      ),
    ),
    rowTicks.map(({ port, text }) =>
      label([box.left - 5, box.top + (down * (port - window.rows[0] + 0.5)) / block], text, {
        ...muted,
        'text-anchor': 'end',
      }),
    ),
    label([box.left + side / 2, box.top + side + 27], `${naming.noun ?? 'Port'} n`),
    label([0, 0], `${naming.noun ?? 'Port'} m`, {
      transform: `translate(${box.left - margin + 8} ${box.top + side / 2}) rotate(-90)`,
    }),
    colourBar(barColours(figure, marking === 'colour'), scale, box, target),
    level !== undefined &&
      tag('path', {
        d: `M${box.left + side + 9} ${box.top + side * (1 - level)}l-7 -4v8z`,
        fill: palette.warning,
      }),
  );
  const marks = {
    corner: 'A corner marks',
    colour: 'The colour at the top of the bar marks',
    none: undefined,
  }[marking];
  const key = [
    marks && over.includes(1) && `${marks} |ρ| above ${threshold}.`,
    marking === 'colour' && over.includes(1) && 'The diagonal is 1.',
    block > 1 && `Each cell is the worst of ${block} × ${block} pairs.`,
  ];
  return { markup, key: key.filter(Boolean).join(' ') || undefined };
}
