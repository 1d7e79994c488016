import { extent, greatest, least } from 'd3-array';
import { significant } from '../../text/wording';
import { isShading, type LinePlot } from '../../views/linePlot';
import type { Figure } from '../../views/svg/figureSvg';

const number = (value: number): string => significant(Math.abs(value) < 5e-7 ? 0 : value).replace('-', '−');
const unitOf = (label: string): string => {
  const unit = /\((°|%|dBi?|[kMGT]?Hz|bit\/s\/Hz)\)/.exec(label)?.[1] ?? (/^[Rd]\/λ/.test(label) ? 'λ' : '');
  return unit.length > 1 || unit === 'λ' ? ` ${unit}` : unit;
};

/** In place of a flat curve. */
export function flatRemark({ series: [curve], x, y }: LinePlot): string | undefined {
  const [, value] = extent(curve?.y ?? [], (one) => one);
  const along = x.label.replace(/ \(.*\)$/, '').replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
  return value === undefined
    ? undefined
    : `${y.label} is ${number(value)}, and does not change with ${along}.`;
}

/** Where a curve's first line is highest and lowest, and from where every pair passes. */
export function curveCaption({ series: [curve], x, y, dots }: LinePlot): string {
  const points = (curve?.x ?? []).flatMap((at, i) =>
    curve.y[i] === null ? [] : [{ at, value: curve.y[i] }],
  );
  if (points.length === 0) return '';
  const [low, high] = [least(points, ({ value }) => value)!, greatest(points, ({ value }) => value)!];
  if (high.value - low.value < 5e-4) return `${y.label} stays at ${number(high.value)}.`;
  const where = ({ at, value }: typeof low): string => `${number(value)} at ${number(at)}${unitOf(x.label)}`;
  const passing = dots?.length ? ` Every pair first meets the limit at ${number(dots[0].x)} λ.` : '';
  return `${y.label} has its maximum of ${where(high)}, and its minimum of ${where(low)}.${passing}`;
}

/** The range of a band plot's curves within the bands. */
export function bandCaption({ series, y, bands }: LinePlot): string {
  const isInside = (at: number): boolean =>
    bands?.some(({ from, to }) => at >= from * (1 - 1e-6) && at <= to * (1 + 1e-6)) ?? true;
  const values = series
    .filter((curve) => !isShading(curve) && curve.style !== 'dotted')
    .flatMap((curve) => curve.y.filter((value, i) => value !== null && isInside(curve.x[i])) as number[]);
  const [low, high] = extent(values);
  if (low === undefined) return '';
  const span =
    number(low) === number(high) ? `are at ${number(low)}` : `lie between ${number(low)} and ${number(high)}`;
  return `${bands ? 'In the shaded band' : 'Over this range'} the curves ${span}${unitOf(y.label)}.`;
}

/** A pattern's title names only its port or its plane. */
export function patternCaption(figure: Figure): string {
  if (figure.kind === 'map') return `${figure.scale.label} in every direction.`;
  return figure.kind ? '' : `${figure.y.label} in this plane.`;
}
