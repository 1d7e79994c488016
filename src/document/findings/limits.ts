import { bearingCheck } from '../bearings';
import type { Progress } from '../../core/numerics/progress';
import type { Finding } from '../finding';
import { limitChecks } from '../limitChecks';
import { markAt } from '../reading/tree';
import type { Study } from '../study';

export function brokenLimits(study: Study, progress: Progress): Finding[] {
  return limitChecks(study, progress)
    .filter(({ passes }) => !passes)
    .map(({ key, code, measure, limit, found, isKnown }) => ({
      code,
      severity: 'warning',
      message: isKnown
        ? `${measure} is ${found}, and must be ${limit}.`
        : `${measure} must be ${limit}, but cannot be checked: ${found}.`,
      span: markAt(study.root, ['limits', key]),
    }));
}

export function ambiguousBearings(study: Study, progress: Progress): Finding[] {
  const check = bearingCheck(study, progress);
  if (!check || check.passes) return [];
  const message = check.isKnown
    ? `The ambiguity is ${check.found}, and must be ${check.limit}. At 1, two bearings cannot be told apart.`
    : `The ambiguity must be ${check.limit}, but cannot be checked: ${check.found}.`;
  return [
    { code: 'ambiguous-bearings', severity: 'warning', message, span: markAt(study.root, ['bearings']) },
  ];
}
