import { cumsum, minIndex, range } from 'd3-array';
import { isShading, type Series } from '../linePlot';
import { colourIn, type Palette } from '../palette';
import { tag, type Child, type Point } from './markup';

type Trace = Pick<Series, 'colour' | 'style' | 'comparison' | 'turn' | 'isWide'>;

/** Which symbol a trace carries, and where among the traces' symbols its own fall, from 0 to 1. */
export interface WithSymbol {
  symbol?: { shape: number; phase: number };
}

// A circle, a square, a triangle, a diamond, a triangle on its tip and a cross: one for each colour.
const SHAPES = [
  'm-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0z',
  'm-2.7 -2.7h5.4v5.4h-5.4z',
  'm0 -3.8l3.5 6h-7z',
  'm0 -3.9l3.3 3.9l-3.3 3.9l-3.3 -3.9z',
  'm0 3.8l3.5 -6h-7z',
  'm-3 -3l6 6m0 -6l-6 6',
];
const SPACING = 56;
const MOST_SYMBOLS = 10;

/**
 * In a bare figure, traces that only their colours would tell apart each get a symbol. Dashes are not used for this,
 * since they already mean "approximate" or "baseline".
 */
export function withSymbols<Own extends Trace>(traces: Own[], { isBare }: Palette): (Own & WithSymbol)[] {
  if (!isBare) return traces;
  const lines = traces.filter((trace) => !isShading(trace));
  const dashesOf = ({ style }: Trace): string => (!style || style === 'points' ? 'solid' : style);
  const isHidden = (trace: Trace): boolean => Boolean(trace.isWide && !trace.comparison);
  const isAmbiguous = (trace: Trace): boolean =>
    isHidden(trace) || lines.some((one) => one.colour !== trace.colour && dashesOf(one) === dashesOf(trace));
  if (!lines.some(isAmbiguous)) return traces;
  const colours = [...new Set(lines.flatMap(({ colour }) => colour ?? []))];
  return traces.map((trace) => {
    if (isShading(trace) || trace.colour === undefined) return trace;
    // A broken trace often lies on the solid one of its colour.
    const phase =
      (colours.indexOf(trace.colour) + 0.5) / colours.length + (dashesOf(trace) === 'solid' ? 0 : 0.5);
    const symbol = { shape: trace.colour, phase: phase % 1 };
    return { ...trace, symbol, turn: undefined, isWide: trace.isWide && !isHidden(trace) };
  });
}

/** It is open, so that another trace's symbol at the same place shows through. */
export function symbolsAt({ symbol, colour }: Trace & WithSymbol, points: Point[], palette: Palette): Child {
  if (!symbol || points.length === 0) return undefined;
  return tag('path', {
    d: points
      .map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}${SHAPES[symbol.shape % SHAPES.length]}`)
      .join(''),
    fill: 'none',
    stroke: colourIn(palette, colour),
    'stroke-width': 1.1,
    class: 'symbol',
  });
}

/** Symbols on some of a trace's samples, evenly along it, and between those of a trace that lies on it. */
export function symbolsAlong(trace: Trace & WithSymbol, points: Point[], palette: Palette): Child {
  if (!trace.symbol || points.length === 0) return undefined;
  const { phase } = trace.symbol;
  const along = cumsum(points, ([x, y], i) => i && Math.hypot(x - points[i - 1][0], y - points[i - 1][1]));
  const length = along.at(-1)!;
  const count = Math.min(MOST_SYMBOLS, Math.max(1, Math.round(length / SPACING)));
  const nearest = range(count).map((step) =>
    minIndex(along, (distance) => Math.abs(distance - (length * (step + phase)) / count)),
  );
  return symbolsAt(
    trace,
    [...new Set(nearest)].map((index) => points[index]),
    palette,
  );
}
