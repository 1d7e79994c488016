import type { JSONPath } from 'jsonc-parser';
import type { ErrorCode, FindingCode } from './codes';

/** A piece of the text, in UTF-16 units from its start. */
export interface Span {
  offset: number;
  length: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Fix {
  title: string;
  edits: Edit[];
  /** It asks for less instead of improving the design, so it is never the preferred fix. */
  isLastResort?: boolean;
}

/** Something to tell the author of a file, as plain data. */
export interface Finding {
  code: ErrorCode | FindingCode;
  severity: 'error' | 'warning' | 'info';
  message: string;
  span: Span;
  related?: { span: Span; message: string }[];
  fixes?: Fix[];
}

/** Counted from 1. */
export interface Place {
  line: number;
  column: number;
}

export function errorAt(span: Span, code: ErrorCode, message: string, fixes?: Fix[]): Finding {
  return { code, severity: 'error', message, span, fixes };
}

/** Returns a function that gives an offset's line and column in this text. */
export function placesIn(text: string): (offset: number) => Place {
  const lineStarts = [0];
  for (const match of text.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length);
  return (offset) => {
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - lineStarts[line] + 1 };
  };
}

/** A mistake at a key, before it is given its place in the text. */
export type RuleViolation = [path: JSONPath, code: ErrorCode, message: string];

/** A finding that has no place yet. */
export type Remark = Pick<Finding, 'code' | 'severity' | 'message'>;
