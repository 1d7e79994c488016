import { DASHES, type Series } from './linePlot';

export type Look = Pick<Series, 'style' | 'comparison' | 'turn' | 'isWide'>;

/** How a curve is drawn, on a canvas and in SVG alike. */
export interface Stroke {
  /** A factor on the usual width. */
  weight: number;
  opacity: number;
  dashes: number[];
  dashOffset: number;
  /** Of its points, where they are marked. */
  radius: number;
}

const STRIPE = 7;

export function strokeFor({ style, comparison, turn, isWide }: Look): Stroke {
  const own = DASHES[style ?? 'solid'];
  const { index = 0, of = 1 } = turn ?? {};
  // The first curve of a stack is whole. Each other one covers it for one period in every `of`.
  const unit = own.length > 0 ? own : [STRIPE, 0];
  const period = unit.reduce((a, b) => a + b);
  const dashes = index === 0 ? own : [...unit.slice(0, -1), unit.at(-1)! + (of - 1) * period];
  return {
    weight: isWide ? 2.8 : 1,
    opacity: isWide ? 0.55 : comparison ? 0.75 : 1,
    dashes,
    dashOffset: index && (of - index) * period,
    radius: (comparison ? 4 : 2.5) + 1.2 * (of - 1 - index),
  };
}
