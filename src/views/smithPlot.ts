import type { LinePlot, Series } from './linePlot';
import type { Point } from './svg/markup';

/** Reflection coefficients in the complex plane. */
export interface SmithPlot {
  kind: 'smith';
  title: string;
  /** What each trace's `x` is: "Frequency (GHz)". */
  along: string;
  traces: SmithTrace[];
  /** "Z₀ = 50 Ω". */
  reference: string;
  /** A circle round the centre, such as that of a return loss of 10 dB. */
  circle: { radius: number; label: string; isLimit: boolean };
  note?: string;
  assumptions?: string[];
}

export interface SmithTrace extends Omit<Series, 'y'> {
  /** Null is a gap. */
  points: (Point | null)[];
  /** The stretches that lie in a band, which are drawn heavier. */
  inBand: Point[][];
  markers: { label: string; at: Point }[];
}

/** Its real and imaginary parts against frequency, for a table of its values. */
export function smithCurves({ title, along, traces, assumptions }: SmithPlot): LinePlot {
  return {
    title,
    x: { label: along, min: 0, max: 1 },
    y: { label: 'Sₘₘ', min: -1, max: 1 },
    series: traces.flatMap(({ label, x, points }) =>
      ['real', 'imaginary'].map((name, part) => ({
        label: `${label}, ${name}`,
        x,
        y: points.map((point) => point?.[part] ?? null),
      })),
    ),
    assumptions,
  };
}
