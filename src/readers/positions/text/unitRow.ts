import { readLabel } from '../labels';
import type { Cell } from '../table';
import type { Row } from './rowShape';
import { isSpacing } from './splitLine';

/** Whether this is a second header line, such as `m, m, m`. */
export function isUnitRow({ cells, shape }: Row): boolean {
  const isUnit = ({ text }: Cell): boolean => readLabel(text).unit !== undefined || readLabel(text).isAngle;
  return shape.numbers === 0 && cells.filter(isUnit).length >= 2;
}

export function withUnits(labels: Cell[], units: Cell[], separator: string): Cell[] {
  // Spaces leave no empty cell under the name column, so the units start at the first axis.
  const firstAxis = labels.findIndex(({ text }) => readLabel(text).axis !== undefined);
  const shift = isSpacing(separator) && units.length < labels.length ? Math.max(firstAxis, 0) : 0;
  return labels.map((label, i) => ({
    ...label,
    text: `${label.text} ${units[i - shift]?.text ?? ''}`.trim(),
  }));
}
