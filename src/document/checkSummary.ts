import { counted } from '../text/wording';
import { isCorrelationCode, isLimitCode } from './codes';

type Found = { code: string; severity: string };

export function checkSummary(byDesign: Found[][]): string {
  const count = (holds: (finding: Found) => boolean): number =>
    byDesign.filter((found) => found.some(holds)).length;
  const pastLimits = count(({ code }) => isLimitCode(code));
  const parts = [
    `${count(({ code }) => isCorrelationCode(code))} with correlated pairs`,
    ...(pastLimits > 0 ? [`${pastLimits} past a limit`] : []),
    `${count(({ severity }) => severity === 'error')} with errors`,
  ];
  return `Checked ${counted(byDesign.length, 'design')}: ${parts.join(', ')}.`;
}
