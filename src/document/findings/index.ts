import { ignoreProgress, type Progress } from '../../core/numerics/progress';
import { placesIn, type Finding, type Place } from '../finding';
import { readDesign } from '../reading/read';
import { studyOf, type Study } from '../study';
import { approximationError } from './approximationError';
import { correlatedPairs } from './correlatedPairs';
import { coincidentElements, elementsWithoutPower } from './elements';
import { suspiciousUnit } from './suspiciousUnit';
import { unusedKeys } from './unusedKeys';

export type LocatedFinding = Place & Pick<Finding, 'severity' | 'code' | 'message'>;

/** Those that the design's `ignore` list leaves. */
export function findingsOf(
  study: Study,
  progress: Progress = ignoreProgress,
  alsoIgnored: string[] = [],
): Finding[] {
  const ignored = new Set([...(study.design.ignore ?? []), ...alsoIgnored]);
  return [
    ...(ignored.has('high-correlation') ? [] : correlatedPairs(study)),
    ...(ignored.has('approximation-error') ? [] : approximationError(study, progress)),
    ...coincidentElements(study),
    ...elementsWithoutPower(study),
    ...suspiciousUnit(study),
    ...unusedKeys(study),
  ].filter(({ code }) => !ignored.has(code));
}

/** A text's errors, or else its findings. */
export function checkText(text: string, defaultThreshold?: number, progress?: Progress): Finding[] {
  const { source, errors } = readDesign(text);
  return source ? findingsOf(studyOf(source, defaultThreshold, progress), progress) : errors;
}

export function locate(text: string, findings: Finding[]): LocatedFinding[] {
  const placeOf = placesIn(text);
  return findings.map(({ span, severity, code, message }) => ({
    ...placeOf(span.offset),
    severity,
    code,
    message,
  }));
}
