/** Findings about a valid design, which its `ignore` list can silence. */
export const FINDING_CODES = [
  'high-correlation',
  'more-correlated-pairs',
  'approximation-error',
  'coincident-elements',
  'no-power',
  'suspicious-unit',
  'unused-key',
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
  | 'limit'
  | 'too-much-work'
  | 'unreadable';

export function isCorrelationCode(code: string): boolean {
  return code === 'high-correlation' || code === 'more-correlated-pairs';
}
