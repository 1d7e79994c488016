import { hasGap } from '../../core/model/antennaArray';
import { ignoreProgress, portion, type Progress } from '../../core/numerics/progress';
import { withoutFeed } from '../feed/fedScenario';
import { placesIn, type Finding, type Place } from '../finding';
import { kindOf } from '../kinds/kindOf';
import { readDesign, type ReadOptions } from '../reading/read';
import { verdictOf, type Verdict } from '../requirements/verdict';
import { studyOf, type Study } from '../study';
import { approximationError } from './approximationError';
import { coincidentElements, elementsWithoutPower } from './elements';
import { farFieldFindings } from './farFields';
import { feedFindings } from './feed';
import { networkFindings } from './network';
import { requirementFindings } from './requirements';
import { suspiciousUnit } from './suspiciousUnit';
import { unusedKeys } from './unusedKeys';

export type LocatedFinding = Place & Pick<Finding, 'severity' | 'code' | 'message'>;

const without = (findings: Finding[], ignored: readonly string[] = []): Finding[] =>
  findings.filter(({ code }) => !ignored.includes(code));

/** What makes the numbers mean less than they seem to, apart from those that the design's `ignore` lists. */
export function cautionsOf(study: Study, progress: Progress): Finding[] {
  const { ignore } = study.design;
  const antennas = withoutFeed(study);
  const findings = [
    ...(ignore?.includes('approximation-error') ? [] : approximationError(study, progress)),
    ...coincidentElements(antennas),
    ...(hasGap(study.array, progress) ? [] : elementsWithoutPower(study)),
    ...suspiciousUnit(study),
    ...unusedKeys(study),
    ...farFieldFindings(antennas, progress),
    ...networkFindings(antennas, progress),
    ...kindOf(study.design).cautions(antennas),
    ...feedFindings(study, progress),
  ];
  return without(findings, ignore);
}

/** Those that the design's `ignore` list leaves. */
export function findingsOf(study: Study, progress: Progress = ignoreProgress): Finding[] {
  const { ignore } = study.design;
  const rest = portion(progress, 0.9, 1);
  const verdicts = requirementFindings(study, portion(progress, 0, 0.9));
  const hints = kindOf(study.design).hints(study, rest);
  return [...without(verdicts, ignore), ...cautionsOf(study, rest), ...hints];
}

/** A text's errors, or else its findings and its verdict. */
export function checkText(
  text: string,
  { progress = ignoreProgress, ...options }: ReadOptions = {},
): { findings: Finding[]; verdict?: Verdict } {
  const { source, errors } = readDesign(text, { ...options, progress: portion(progress, 0, 0.1) });
  if (!source) return { findings: errors };
  const split = source.band ? 0.2 : 0.9;
  const study = studyOf(source, undefined, portion(progress, 0.1, split));
  return {
    findings: findingsOf(study, portion(progress, split, 1)),
    verdict: verdictOf(study, ignoreProgress),
  };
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
