import type { Check } from './verdict';

export const resultOf = ({ passes, isKnown }: Check): string =>
  passes ? 'Pass' : isKnown ? 'Fail' : 'Not known';

/** With a header row. */
export function checkTable(checks: Check[]): string[][] {
  return [
    ['Result', 'Measure', 'Limit', 'At its worst'],
    ...checks.map((check) => [resultOf(check), check.measure, check.limit, check.found]),
  ];
}
