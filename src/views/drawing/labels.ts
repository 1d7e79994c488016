import type { Palette } from '../palette';
import { FONT_SIZE, haloed, label, type Box } from '../svg/frame';
import type { Child, Point } from '../svg/markup';

export interface Caption {
  at: Point;
  /** The wording to use, and shorter ones to fall back on. */
  texts: string[];
  /** A reading, which stands out and is never left out. */
  colour?: string;
  /** May lie over other sites' marks, in a crowd that leaves no room. */
  covers?: boolean;
}

interface Surroundings {
  marks: Point[];
  /** The selected sites, which nothing covers. */
  rings: Point[];
  radius: number;
  fontSize: number;
  frame: Box;
  palette: Palette;
}

// Below, above, to the right, to the left.
const SIDES: Point[] = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];

const boxAt = ([x, y]: Point, width: number, height: number): Box => ({
  left: x - width / 2,
  top: y - height / 2,
  width,
  height,
});

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

const isInside = (a: Box, b: Box): boolean =>
  a.left > b.left &&
  a.left + a.width < b.left + b.width &&
  a.top > b.top &&
  a.top + a.height < b.top + b.height;

/** Each caption takes the first free side of its mark. One that finds no room is left out. */
export function placeLabels(
  captions: Caption[],
  { marks, rings, radius, fontSize, frame, palette }: Surroundings,
): Child {
  const markBoxes = marks.map((mark) => boxAt(mark, 2 * radius, 2 * radius));
  const taken = rings.map((mark) => boxAt(mark, 2 * radius, 2 * radius));
  const gap = 1.6 * radius + 2;
  return captions.map(({ at: [x, y], texts, colour, covers }) => {
    const size = palette.isBare ? FONT_SIZE : colour ? 12 : fontSize;
    const look = { ...haloed(palette), 'font-size': size, fill: colour, 'font-weight': colour && 'bold' };
    for (const text of texts) {
      const width = 0.6 * size * text.length;
      for (const reach of colour ? [gap, 2 * gap, 3 * gap, 5 * gap] : [gap]) {
        for (const [dx, dy] of SIDES) {
          const centre: Point = [x + dx * (reach + width / 2), y + dy * (reach + size / 2)];
          const box = boxAt(centre, width, size);
          const obstacles = covers ? taken : [...taken, ...markBoxes];
          if (!isInside(box, frame) || obstacles.some((other) => overlap(box, other))) continue;
          taken.push(box);
          return label(centre, text, look);
        }
      }
    }
    return colour && label([frame.left + frame.width / 2, frame.top + size], texts[0], look);
  });
}
