import { ignoreProgress, portion, type Progress } from '../../core/numerics/progress';
import { overBand } from '../bandStudy';
import { placesIn, type Finding, type Place } from '../finding';
import { kindOf } from '../kinds/kindOf';
import { readDesign, type ReadOptions } from '../reading/read';
import { studyOf, type Study } from '../study';
import { approximationError } from './approximationError';
import { correlatedPairs } from './correlatedPairs';
import { coincidentElements, elementsWithoutPower } from './elements';
import { farFieldFindings } from './farFields';
import { ambiguousBearings, brokenLimits } from './limits';
import { networkFindings } from './network';
import { suspiciousUnit } from './suspiciousUnit';
import { unusedKeys } from './unusedKeys';

export type LocatedFinding = Place & Pick<Finding, 'severity' | 'code' | 'message'>;

const without = (findings: Finding[], ignored: readonly string[] = []): Finding[] =>
  findings.filter(({ code }) => !ignored.includes(code));

/** What makes the numbers mean less than they seem to, apart from those that the design's `ignore` lists. */
export function cautionsOf(study: Study, progress: Progress): Finding[] {
  const { ignore } = study.design;
  const findings = [
    ...(ignore?.includes('approximation-error') ? [] : approximationError(study, progress)),
    ...coincidentElements(study),
    ...elementsWithoutPower(study),
    ...suspiciousUnit(study),
    ...unusedKeys(study),
    ...farFieldFindings(study, progress),
    ...networkFindings(study),
    ...kindOf(study.design).cautions(study),
  ];
  return without(findings, ignore);
}

/** Those that the design's `ignore` list leaves. */
export function findingsOf(study: Study, progress: Progress = ignoreProgress): Finding[] {
  const { ignore } = study.design;
  const rest = portion(progress, 0.9, 1);
  const verdicts = [
    ...(ignore?.includes('high-correlation')
      ? []
      : correlatedPairs(study, overBand(study, portion(progress, 0, 0.8)))),
    ...brokenLimits(study, portion(progress, 0, 0.8)),
    ...(ignore?.includes('ambiguous-bearings') ? [] : ambiguousBearings(study, portion(progress, 0.8, 0.9))),
  ];
  const hints = kindOf(study.design).hints(study, rest);
  return [...without(verdicts, ignore), ...cautionsOf(study, rest), ...hints];
}

/** A text's errors, or else its findings. */
export function checkText(
  text: string,
  { progress = ignoreProgress, ...options }: ReadOptions = {},
): Finding[] {
  const { source, errors } = readDesign(text, { ...options, progress: portion(progress, 0, 0.1) });
  if (!source) return errors;
  const split = source.band ? 0.2 : 0.9;
  return findingsOf(studyOf(source, undefined, portion(progress, 0.1, split)), portion(progress, split, 1));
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
