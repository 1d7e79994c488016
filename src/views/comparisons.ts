import { isSameFrequency } from '../core/engine/band';
import { recordedFrequencies } from '../core/model/antennaArray';
import { withoutFeed } from '../document/feed/fedScenario';
import type { Source } from '../document/source';
import { describeFrequency } from '../text/frequency';
import type { Series } from './linePlot';
import { SERIES_ON_LIGHT } from './palette';
import { sweptRange, tunedSource } from './tuning';

/** Another design, whose curves are drawn beside the design's own. */
export interface ComparedDesign {
  /** For legends and tables: "Baseline". */
  label: string;
  /** At its own frequency. What is computed for it is kept for as long as this is the same object. */
  source: Source;
}

export interface Compared<Result> {
  label: string;
  /** The dashes of its curves. */
  style: Series['style'];
  result: Result;
}

const STYLES = ['dotted', 'dashDot'] as const;

export const asBaseline = (source: Source | undefined): ComparedDesign[] =>
  source ? [{ label: 'Baseline', source }] : [];

/** The pinned design, or else the antennas without their feed, where that leaves them their ports and they have an S. */
export function bandComparisons(source: Source, baseline: Source | undefined): ComparedDesign[] {
  const bare = withoutFeed(source);
  const isAlike = bare !== source && bare.array.network && bare.labels.length === source.labels.length;
  return baseline || !isAlike ? asBaseline(baseline) : [{ label: 'Without the feed', source: bare }];
}

/** A comparison that is refused, say for its work or for having no patterns, leaves a note and spares the design's plots. */
export function compareEach<Result>(
  comparisons: ComparedDesign[] = [],
  compute: (source: Source, remark: (sentence: string) => void) => Result,
): { compared: Compared<Result>[]; notes: string[] } {
  const notes: string[] = [];
  const compared = comparisons.flatMap(({ label, source }, index) => {
    const remark = (sentence: string): void => void notes.push(`${label}: ${sentence}`);
    try {
      return [{ label, style: STYLES[index % STYLES.length], result: compute(source, remark) }];
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      remark(error.message);
      return [];
    }
  });
  return { compared, notes };
}

/**
 * A comparison's curves, for a plot that has the curves `own`. One that has a partner there takes its colour, and all
 * of those share one entry in the legend. Any other is listed by itself.
 */
export function comparedCurves<Curve extends Series>(
  own: Series[],
  curves: Curve[],
  { label, style }: Omit<Compared<unknown>, 'result'>,
): Curve[] {
  const idOf = (curve: Series): string => curve.id ?? curve.label;
  const free = [...SERIES_ON_LIGHT.keys()].filter((colour) => !own.some((one) => one.colour === colour));
  return curves.map((curve) => {
    const partner = own.find((one) => idOf(one) === idOf(curve));
    return {
      ...curve,
      label: `${label}, ${curve.label}`,
      legend: partner && label,
      colour: partner ? partner.colour : free.shift(),
      comparison: label,
      style,
      unlisted: false,
    };
  });
}

/** A table with a last column for each comparison, from the second column of its own table. */
export function withComparedColumns(table: string[][], compared: Compared<string[][]>[]): string[][] {
  const figureOf = ([name]: string[]): string => name.replace(' (optimistic)', '');
  return table.map((row, index) => [
    ...row,
    ...compared.map(({ label, result }) =>
      index ? (result.find((other) => figureOf(other) === figureOf(row))?.[1] ?? '') : label,
    ),
  ]);
}

const tunings = new WeakMap<Source, { hertz: number | undefined; tuned: Source }>();

/** A comparison at the design's frequency where its own sweep reaches that far, and else at its own, with a remark. */
export function tunedLike(shown: Source, source: Source, remark: (sentence: string) => void): Source {
  const { hertz } = shown.array;
  const recorded = recordedFrequencies(source.array);
  const reach = recorded ? { from: recorded[0], to: recorded.at(-1)! } : sweptRange(source);
  const wanted =
    hertz && reach && (recorded || (hertz >= reach.from && hertz <= reach.to)) ? hertz : undefined;
  if (!tunings.has(source) || tunings.get(source)!.hertz !== wanted)
    tunings.set(source, { hertz: wanted, tuned: tunedSource(source, wanted) });
  const { tuned } = tunings.get(source)!;
  const own = tuned.array.hertz;
  if (own && !isSameFrequency(own, hertz ?? 0)) remark(`It is shown at ${describeFrequency(own, 5)}.`);
  return tuned;
}
