import { NotApplicable } from '../core/model/antennaArray';
import { TooMuchWork } from '../core/numerics/plan';
import { counted } from '../text/wording';

/** Something that the design states is not met, or cannot be checked. */
const LIMIT_CODES = [
  'high-ecc',
  'low-isolation',
  'low-return-loss',
  'high-vswr',
  'low-efficiency',
  'meg-imbalance',
  'ambiguous-bearings',
  'outside-outline',
  'too-close',
  'uncovered-band',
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
  'not-passive',
  'one-path',
  'unmeasured',
  'inconsistent-data',
  'unstated-frequency',
  'unordered-rows',
  'port-count-mismatch',
  'coupling-ignored',
  'overlapping-dipoles',
  'doubtful-mesh',
  'ground-shadow',
  'feed-resonance',
  'optimistic-figure',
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
  | 'feed-unavailable'
  | 'invalid-geometry'
  | 'limit'
  | 'too-much-work'
  | 'unreadable';

export function isCorrelationCode(code: string): boolean {
  return code === 'high-correlation' || code === 'more-correlated-pairs';
}

export function isLimitCode(code: string): boolean {
  return (LIMIT_CODES as readonly string[]).includes(code);
}

/** Why a job has no answer, where a front end can offer more than the message. */
export type FailureCode = TooMuchWork['code'] | NotApplicable['code'];

/** An error's `code` crosses from a worker, and its class does not. */
export function failureCodeOf(error: unknown): FailureCode | undefined {
  const { code } = (error ?? {}) as { code?: unknown };
  return code === 'too-much-work' || code === 'not-applicable' ? code : undefined;
}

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
