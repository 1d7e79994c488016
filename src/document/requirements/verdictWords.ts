import type { Caveat } from '../../core/model/antennaArray';
import { describeFrequency } from '../../text/frequency';
import { counted, fixed } from '../../text/wording';
import type { Check, Verdict } from './verdict';

export const resultOf = ({ passes, value }: Check): string =>
  passes ? 'Pass' : value === null ? 'Not checked' : 'Fail';

/** With a header row. */
export function checkTable(checks: Check[]): string[][] {
  return [
    ['Result', 'Requirement', 'Limit', 'Worst case'],
    ...checks.map((check) => [resultOf(check), check.name, check.limit, check.found]),
  ];
}

/** What a design that passes owes to an assumption that can flatter it greatly. */
export function majorCaveats({ checks }: Verdict): Caveat[] {
  const all = checks.flatMap(({ passes, caveats }) =>
    passes ? caveats.filter(({ isMajor }) => isMajor) : [],
  );
  return [...new Map(all.map((caveat) => [caveat.note, caveat])).values()];
}

/** "Isolation 12.20 dB", or "Isolation not checked". */
export const briefCheck = ({ name, value, shown }: Check): string =>
  `${name} ${value === null ? 'not checked' : shown}`;

/** "Fail from 2.4 GHz to 2.48 GHz: Isolation is 12.20 dB (limit: at least 15 dB)." */
export function describeVerdict(verdict: Verdict): string {
  const { passes, coverage, checks, withoutPower } = verdict;
  const failures = checks
    .filter((check) => !check.passes)
    .map(({ name, value, shown, limit, found, poses }) =>
      value === null
        ? `${name} cannot be checked (${found})`
        : `${name} is ${shown} (limit: ${limit}${poses && poses.needed < poses.total ? ` in ${poses.needed} poses` : ''})`,
    );
  const met =
    checks.length > 0 ? `${counted(checks.length, 'requirement')} met` : 'there is nothing to check';
  return [
    `${passes ? 'Pass' : 'Fail'}${coverage && ` ${coverage}`}: ${passes ? met : failures.join('; ')}.`,
    ...(withoutPower > 0
      ? [`${counted(withoutPower, 'element')} without power ${withoutPower > 1 ? 'are' : 'is'} left out.`]
      : []),
    ...majorCaveats(verdict).map(({ note }) => note),
  ].join(' ');
}

export const atHertz = (hertz: number | undefined): string =>
  hertz ? ` at ${describeFrequency(hertz, 5)}` : '';

/** "Pass · Worst |ρ| 0.288 at 2.4 GHz · all pairs ≤ 0.7" */
export function headlineOf(verdict: Verdict): string {
  const { passes, checks, worst, threshold, overThreshold, withoutPower } = verdict;
  const [first, ...others] = checks.filter(
    (check) => !check.passes && (check.key !== 'threshold' || check.value === null),
  );
  const own = checks.find(({ key, value }) => key === 'threshold' && value !== null);
  const hasLimits = checks.some(({ key }) => key.startsWith('limits.'));
  return [
    passes ? ['Pass', ...majorCaveats(verdict).map(({ clause }) => clause)].join(', ') : 'Fail',
    first && `${briefCheck(first)}${others.length > 0 ? ` and ${others.length} more` : ''}`,
    worst && `Worst |ρ| ${fixed(worst.magnitude, 3)}${atHertz(worst.hertz)}`,
    own?.poses && `≤ ${threshold} in ${own.poses.passing} of ${own.poses.total} poses`,
    own &&
      !own.poses &&
      (overThreshold > 0
        ? `${counted(overThreshold, 'pair')} > ${threshold}`
        : !first && (hasLimits ? 'all limits met' : `all pairs ≤ ${threshold}`)),
    withoutPower > 0 && `${withoutPower} without power`,
  ]
    .filter(Boolean)
    .join(' · ');
}
