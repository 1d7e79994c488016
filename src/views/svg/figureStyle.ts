import { parseLength } from '../../text/length';
import { oneLine } from '../../text/wording';

/** How a saved figure is set. */
export interface FigureStyle {
  /** For a paper, whose caption takes the place of the title and the notes. */
  isBare?: boolean;
  /** The printed width, at which the type is 8 pt. Without one, the figure is for a screen. */
  millimetres?: number;
}

export const MILLIMETRES_PER_INCH = 25.4;
export const MILLIMETRES_PER_POINT = MILLIMETRES_PER_INCH / 72;
/** One column of a two-column journal, and both. */
export const COLUMN_MILLIMETRES = { one: 88, two: 181 };

// Any narrower, 8 pt labels leave no room for the plot.
const [NARROWEST, WIDEST] = [60, 400];

/** From text such as "88mm" or "3.5 in". */
export function parseFigureWidth(text: string): number {
  const inPoints = /pt\s*$/i.test(text);
  const length = parseLength(text.toLowerCase().replace(/pt\s*$/, 'in'));
  if (!length?.metresPerUnit)
    throw new RangeError(
      `The width must be a number with mm, cm, in or pt, such as 88mm, not "${oneLine(text)}".`,
    );
  const millimetres = Number(((1000 * length.value * length.metresPerUnit) / (inPoints ? 72 : 1)).toFixed(2));
  if (millimetres < NARROWEST || millimetres > WIDEST)
    throw new RangeError(`The width must be from ${NARROWEST} mm to ${WIDEST} mm, not ${millimetres} mm.`);
  return millimetres;
}

export function figureStyleOf({ bare, width }: { bare?: boolean; width?: string }): FigureStyle {
  const usual = bare ? COLUMN_MILLIMETRES.one : undefined;
  return { isBare: bare, millimetres: width === undefined ? usual : parseFigureWidth(String(width)) };
}
