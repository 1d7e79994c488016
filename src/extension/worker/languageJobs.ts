import type { Progress } from '../../core/numerics/progress';
import { silenceFix } from '../../document/edits/keys';
import { realDipolesFix } from '../../document/edits/realDipoles';
import { placesIn, type Finding, type Fix, type Place, type Span } from '../../document/finding';
import { findingsOf } from '../../document/findings';
import { oneWarningForEachKey, portSpan } from '../../document/findings/correlatedPairs';
import { hoverAt, type Hover } from '../../document/hover';
import { markAt } from '../../document/reading/tree';
import { verdictOf, type Verdict } from '../../document/requirements/verdict';
import { portsAtOffset } from '../../document/selection';
import { cachedReading, cachedStudy, type DesignInput } from './cache';

export type PlaceRange = [start: Place, end: Place];

/** With lines and columns, since the file need not be open. */
export interface RangedFinding extends Omit<Finding, 'related'> {
  range: PlaceRange;
  related: { range: PlaceRange; message: string }[];
}

export interface CheckedDesign {
  findings: RangedFinding[];
  /** Absent for an invalid design. */
  verdict?: Verdict;
  hasSize?: boolean;
  /** Edits that are offered at a key, though nothing is wrong there. */
  rewrites?: (Fix & { range: PlaceRange })[];
}

export function findings({ design: input }: { design: DesignInput }, progress: Progress): CheckedDesign {
  const { source, errors } = cachedReading(input, progress);
  const study = source && cachedStudy(input, progress);
  const placeOf = placesIn(input.text);
  const rangeOf = ({ offset, length }: Span): PlaceRange => [placeOf(offset), placeOf(offset + length)];
  const realDipoles = source && realDipolesFix(source);

  return {
    findings: (study ? oneWarningForEachKey(findingsOf(study, progress)) : errors!).map((finding) => ({
      ...finding,
      fixes: [...(finding.fixes ?? []), ...(source ? [silenceFix(source, finding.code)] : [])],
      range: rangeOf(finding.span),
      related: (finding.related ?? []).map(({ span, message }) => ({ range: rangeOf(span), message })),
    })),
    verdict: study && verdictOf(study, progress),
    hasSize: source?.array.geometry !== undefined,
    rewrites: realDipoles && [{ ...realDipoles, range: rangeOf(markAt(source.root, ['coupling'])) }],
  };
}

export function hover(
  { design, offset }: { design: DesignInput; offset: number },
  progress: Progress,
): Hover | undefined {
  return cachedReading(design).source && hoverAt(cachedStudy(design, progress), offset, progress);
}

export function portsAt({ design, offset }: { design: DesignInput; offset: number }): number[] {
  const { source } = cachedReading(design);
  return source ? portsAtOffset(source, offset) : [];
}

export function portSpans({ design, ports }: { design: DesignInput; ports: number[] }): Span[] {
  const { source } = cachedReading(design);
  return source
    ? ports.filter((port) => port in source.array.ports).map((port) => portSpan(source, port))
    : [];
}
