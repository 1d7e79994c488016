import type { Palette } from '../palette';
import { label, type Box } from '../svg/frame';
import type { Child, Point } from '../svg/markup';

export interface Caption {
  at: Point;
  /** The wording to use, and shorter ones to fall back on. */
  texts: string[];
}

interface Surroundings {
  marks: Point[];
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

/** Each caption takes the first free side of its mark. One that finds no room is left out. */
export function placeLabels(
  captions: Caption[],
  { marks, radius, fontSize, frame, palette }: Surroundings,
): Child {
  const taken = marks.map((mark) => boxAt(mark, 2 * radius, 2 * radius));
  const look = {
    stroke: palette.background,
    'stroke-width': 3,
    'paint-order': 'stroke',
    'font-size': fontSize,
  };
  const gap = 1.6 * radius + 2;
  return captions.map(({ at: [x, y], texts }) => {
    for (const text of texts) {
      const width = 0.6 * fontSize * text.length;
      for (const [dx, dy] of SIDES) {
        const centre: Point = [x + dx * (gap + width / 2), y + dy * (gap + fontSize / 2)];
        const box = boxAt(centre, width, fontSize);
        const isInside = box.left > frame.left && box.left + width < frame.left + frame.width;
        if (!isInside || taken.some((other) => overlap(box, other))) continue;
        taken.push(box);
        return label(centre, text, look);
      }
    }
    return undefined;
  });
}
