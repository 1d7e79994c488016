import { fixed } from '../../text/wording';
import { colourOf, colourRamp, heatmapPixels, inkOn } from '../../views/colourMaps';
import type { HeatmapView } from '../../views/heatmap';
import { valueOf } from '../../views/heatmapCells';
import { PRINT_PALETTE as palette } from '../../views/palette';
import { axes, label, svg, type Frame } from '../../views/svg/frame';
import { tag, type Markup } from '../../views/svg/markup';
import { pngDataUrl } from './png';

const SIDE = 300;
const MAX_NUMBERED = 12;

/** |ρ| for the whole matrix. */
export function heatmapSvg(view: HeatmapView): Markup {
  const { size, rows, columns, block, levels, over } = view;
  const axis = { label: 'Element', wholeNumbers: true };
  const frame: Frame = {
    left: 54,
    top: 6,
    width: SIDE,
    height: SIDE,
    x: { ...axis, min: 0.5, max: size + 0.5 },
    y: { ...axis, min: size + 0.5, max: 0.5 },
  };
  const ramp = colourRamp('magnitude', 'viridis');
  const cell = (SIDE * block) / size;
  const corner = (index: number): [number, number] => [
    frame.left + cell * (index % columns),
    frame.top + cell * Math.floor(index / columns),
  ];
  const image = (href: string, x: number, width: number, height: number): Markup =>
    tag('image', {
      href,
      x,
      y: frame.top,
      width,
      height,
      preserveAspectRatio: 'none',
      'image-rendering': 'pixelated',
    });
  const wedges = [...over.keys()]
    .filter((index) => over[index] && cell >= 4)
    .map(
      (index) =>
        `M${corner(index).map((value) => value.toFixed(1))}h${fixed(cell / 3.5, 1)}l${fixed(-cell / 3.5, 1)} ${fixed(cell / 3.5, 1)}z`,
    );
  const numbers = (size <= MAX_NUMBERED ? [...levels] : []).map((level, index) => {
    const [x, y] = corner(index);
    return label([x + cell / 2, y + cell / 2], fixed(valueOf(view, index), 2), {
      fill: inkOn(colourOf(ramp, level)),
      'font-size': Math.min(11, cell / 2.8),
    });
  });
  const bar = pngDataUrl(
    Uint8ClampedArray.from(ramp.toReversed().flatMap((colour) => [...colour, 255])),
    1,
    ramp.length,
  );
  const barLeft = frame.left + SIDE + 16;
  return svg(
    [440, SIDE + 46],
    palette,
    'The magnitude of the correlation between every two elements',
    image(pngDataUrl(heatmapPixels(view, 'viridis'), columns, rows), frame.left, cell * columns, cell * rows),
    tag('path', { d: wedges.join(''), fill: '#000000' }),
    numbers,
    axes(frame, palette, false),
    image(bar, barLeft, 12, SIDE),
    [0, 0.25, 0.5, 0.75, 1].map((value) =>
      label([barLeft + 17, frame.top + SIDE * (1 - value)], String(value), {
        'text-anchor': 'start',
        fill: palette.muted,
      }),
    ),
    label([barLeft + 6, frame.top + SIDE + 14], '|ρ|'),
  );
}
