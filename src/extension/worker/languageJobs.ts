import { smallestSizeOf, type SizeAnswer } from '../../answers/size';
import { correlationSeconds } from '../../core/engine/correlation/correlate';
import type { Pair } from '../../core/model/model';
import type { Progress } from '../../core/numerics/progress';
import { silenceFix } from '../../document/edits/silence';
import { placesIn, type Finding, type Place, type Span } from '../../document/finding';
import { findingsOf } from '../../document/findings';
import { portSpan } from '../../document/findings/correlatedPairs';
import { hoverAt, type Hover } from '../../document/hover';
import { portsAt as portsAtOffset } from '../../document/selection';
import { cachedReading, cachedSource, cachedStudy, type DesignInput } from './cache';

export type PlaceRange = [start: Place, end: Place];

/** With lines and columns, since the file need not be open. */
export interface RangedFinding extends Omit<Finding, 'related'> {
  range: PlaceRange;
  related: { range: PlaceRange; message: string }[];
}

export interface Verdict {
  findings: RangedFinding[];
  /** Absent for an invalid design, and for a single element. */
  worst?: { pair: Pair; magnitude: number; threshold: number; overThreshold: number };
}

// Above this, the smallest size is searched for on request only.
const HINT_SECONDS = 0.05;

export function findings(input: DesignInput, progress: Progress): Verdict {
  const { source, errors } = cachedReading(input.text);
  const study = source && cachedStudy(input, progress);
  const placeOf = placesIn(input.text);
  const rangeOf = ({ offset, length }: Span): PlaceRange => [placeOf(offset), placeOf(offset + length)];
  const group = study?.ranking.groups.at(0);
  return {
    findings: (study ? findingsOf(study, progress) : errors!).map((finding) => ({
      ...finding,
      fixes: [...(finding.fixes ?? []), ...(source ? [silenceFix(source, finding.code)] : [])],
      range: rangeOf(finding.span),
      related: (finding.related ?? []).map(({ span, message }) => ({ range: rangeOf(span), message })),
    })),
    worst: study &&
      group && {
        pair: group.pairs[0],
        magnitude: group.magnitude,
        threshold: study.threshold,
        overThreshold: study.ranking.overThreshold,
      },
  };
}

export function hover(input: DesignInput & { offset: number }, progress: Progress): Hover | undefined {
  return cachedReading(input.text).source && hoverAt(cachedStudy(input, progress), input.offset, progress);
}

export function portsAt({ text, offset }: { text: string; offset: number }): number[] {
  const { source } = cachedReading(text);
  return source ? portsAtOffset(source, offset) : [];
}

export function portSpans({ text, ports }: { text: string; ports: number[] }): Span[] {
  const { source } = cachedReading(text);
  return source
    ? ports.filter((port) => port in source.model.ports).map((port) => portSpan(source, port))
    : [];
}

export function size(input: DesignInput & { anyAzimuth?: boolean }, progress: Progress): SizeAnswer {
  return smallestSizeOf(cachedSource(input.text), input, progress);
}

export function sizeHint(input: DesignInput, progress: Progress): SizeAnswer | undefined {
  return correlationSeconds(cachedSource(input.text).model) < HINT_SECONDS
    ? size(input, progress)
    : undefined;
}
