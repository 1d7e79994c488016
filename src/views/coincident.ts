import { isShading, type LinePlot, type Series } from './linePlot';

type Curve = Omit<Series, 'y'>;

// Of the y axis: about a line's width.
const TOUCHING = 0.007;
// Of a curve's length. A broken one is changed throughout, which only helps where hardly any of it shows.
const HIDDEN_SHARE = { solid: 1 / 3, broken: 0.8 };

/**
 * Where solid curves lie on each other for much of their length, their colours take turns along the line. A broken
 * curve that lies on another is widened. `touches` is asked about two curves with the same x, and is undefined at a gap.
 */
export function toldApart<Own extends Curve>(
  curves: Own[],
  touches: (curve: Own, other: Own, index: number) => boolean | undefined,
): Own[] {
  function coincide(a: Own, b: Own): boolean {
    if (isShading(a) || isShading(b) || a.x.length !== b.x.length) return false;
    const answers = a.x.map((x, index) => (x === b.x[index] ? touches(a, b, index) : false));
    const count = (answer: boolean): number => answers.filter((one) => one === answer).length;
    const share = count(true) / (count(true) + count(false));
    return share >= (a.style || b.style ? HIDDEN_SHARE.broken : HIDDEN_SHARE.solid);
  }
  const stacks: Own[][] = [];
  for (const curve of curves) {
    const stack = stacks.find((others) => others.some((other) => coincide(other, curve)));
    if (stack) stack.push(curve);
    else stacks.push([curve]);
  }
  return curves.map((curve) => {
    const stack = stacks.find((one) => one.includes(curve))!;
    const alike = stack.filter(({ style }) => style === curve.style);
    const isWide = curve.style !== undefined && stack.some(({ style }) => style === undefined);
    const beneath = alike.slice(0, alike.indexOf(curve));
    const isApart = (point: number): boolean => !beneath.some((other) => touches(other, curve, point));
    const turn =
      alike.length > 1
        ? { index: beneath.length, of: alike.length, isApart: curve.x.map((_, point) => isApart(point)) }
        : undefined;
    return turn || isWide ? { ...curve, turn, isWide } : curve;
  });
}

export function withCurvesToldApart<Own extends LinePlot>(plot: Own): Own {
  const reach = TOUCHING * (plot.y.max - plot.y.min);
  return {
    ...plot,
    series: toldApart(plot.series, ({ y }, other, index) =>
      y[index] === null || other.y[index] === null ? undefined : Math.abs(y[index] - other.y[index]) < reach,
    ),
  };
}
