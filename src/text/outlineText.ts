import { oneLine } from './wording';

function numbersIn(text: string): number[] {
  return text
    .split(/[\s,;()[\]x×]+/i)
    .filter(Boolean)
    .map((token) => {
      if (Number.isFinite(Number(token))) return Number(token);
      throw new RangeError(`"${oneLine(token)}" is not a number. Lengths are in the design's unit.`);
    });
}

/** "70x150" about the origin, or two opposite corners as "0,0 70,150". */
export function parseRectangle(text: string): number[][] {
  const values = numbersIn(text);
  if (values.length !== 2 && values.length !== 4)
    throw new RangeError(
      'Give a width and a height, like 70x150, or two opposite corners, like "0,0 70,150".',
    );
  const [left, bottom, right, top] =
    values.length === 4 ? values : [-1, 1].flatMap((side) => values.map((length) => (side * length) / 2));
  if (left === right || bottom === top) throw new RangeError('The width and the height must be above 0.');
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** Corners as "0,0 70,0 35,60", with or without brackets. */
export function parsePolygon(text: string): number[][] {
  const values = numbersIn(text);
  if (values.length < 6 || values.length % 2 === 1)
    throw new RangeError('Give three corners or more, each as two numbers, like "0,0 70,0 35,60".');
  return values.flatMap((value, i) => (i % 2 ? [] : [[value, values[i + 1]]]));
}

/** Numbers or names, between commas. */
export const parseElements = (text: string): string[] =>
  text
    .split(',')
    .map((element) => element.trim())
    .filter(Boolean);
