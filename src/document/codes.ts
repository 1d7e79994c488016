import { counted } from '../text/wording';

/** A limit that the design states is not met. */
const LIMIT_CODES = [
  'high-ecc',
  'low-isolation',
  'low-return-loss',
  'low-efficiency',
  'meg-imbalance',
  'ambiguous-bearings',
] as const;

/** Findings about a valid design, which its `ignore` list can silence. */
export const FINDING_CODES = [
  'high-correlation',
  'more-correlated-pairs',
  'approximation-error',
  'coincident-elements',
  'no-power',
  'suspicious-unit',
  'unused-key',
  'coarse-grid',
  'partial-sphere',
  'mismatched-frames',
  'missing-positions',
  'boresight-mismatch',
  'efficiency-above-one',
  'file-note',
  'uncovered-band',
  'not-passive',
  'one-path',
  'unordered-rows',
  'port-count-mismatch',
  'coupling-ignored',
  ...LIMIT_CODES,
] as const;

export type FindingCode = (typeof FINDING_CODES)[number];

/** Why a file has no result. */
export type ErrorCode =
  | 'syntax'
  | 'unknown-key'
  | 'duplicate-key'
  | 'missing-key'
  | 'conflicting-keys'
  | 'invalid-value'
  | 'unsupported-version'
  | 'approximation-unavailable'
  | 'coupling-unavailable'
  | 'limit'
  | 'too-much-work'
  | 'unreadable';

export function isCorrelationCode(code: string): boolean {
  return code === 'high-correlation' || code === 'more-correlated-pairs';
}

export function isLimitCode(code: string): boolean {
  return (LIMIT_CODES as readonly string[]).includes(code);
}

/** By its wording, which is all that reaches a terminal or crosses from a worker. */
export const isWorkRefusal = (message: string): boolean =>
  message.includes(', and the limit is about a minute.');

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
