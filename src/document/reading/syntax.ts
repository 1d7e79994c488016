import {
  createScanner,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseErrorCode,
} from 'jsonc-parser';
import { errorAt, type Finding, type Span } from '../finding';
import { FILE_TOO_LARGE, MAX_DEPTH, MAX_ELEMENTS, MAX_FILE_BYTES } from '../../text/limits';
import { oneLine } from '../../text/wording';

const OPTIONS = { allowTrailingComma: true };
// Several times what 4096 elements and as many clusters can hold.
const MAX_VALUES = 500_000;

/** Thrown to stop the parser at the first fault: what follows a syntax error is only its echo. */
class Stop {
  constructor(readonly finding: Finding) {}
}

/** The syntax tree, or the reason why there is none. */
export function parseSyntax(text: string): { root: Node } | { error: Finding } {
  if (
    text.length > MAX_FILE_BYTES ||
    (text.length > MAX_FILE_BYTES / 3 && new TextEncoder().encode(text).length > MAX_FILE_BYTES)
  ) {
    return { error: errorAt({ offset: 0, length: 1 }, 'limit', FILE_TOO_LARGE) };
  }
  // A space keeps every offset.
  const source = text.replace(/^\ufeff/, ' ');
  try {
    screen(source);
  } catch (stop) {
    if (stop instanceof Stop) return { error: stop.finding };
    throw stop;
  }
  return { root: parseTree(source, [], OPTIONS)! };
}

/** Checks syntax and limits before a tree is built, which could exhaust the stack or the memory. */
function screen(text: string): void {
  const open: { offset: number; entries: number }[] = [];
  let values = 0;
  const refuse = (offset: number, message: string): never => {
    throw new Stop(errorAt({ offset, length: 1 }, 'limit', message));
  };
  const onValue = (offset: number): void => {
    const parent = open.at(-1);
    if (parent && ++parent.entries > MAX_ELEMENTS) {
      refuse(parent.offset, `This holds more than ${MAX_ELEMENTS} entries, which is the limit. Remove some.`);
    }
    if (++values > MAX_VALUES)
      refuse(offset, `The file holds more values than ${MAX_ELEMENTS} elements can need.`);
  };
  const onBegin = (offset: number): void => {
    onValue(offset);
    if (open.push({ offset, entries: 0 }) > MAX_DEPTH) {
      refuse(
        offset,
        `This is nested more than ${MAX_DEPTH} deep, which is the limit. Remove the extra brackets.`,
      );
    }
  };
  const onEnd = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: onBegin,
      onArrayBegin: onBegin,
      onObjectEnd: onEnd,
      onArrayEnd: onEnd,
      onLiteralValue: (_value, offset) => onValue(offset),
      onError: (code, offset, length) => {
        throw new Stop(errorAt({ offset, length }, 'syntax', explain(code, text, { offset, length })));
      },
    },
    OPTIONS,
  );
}

const MESSAGES: Record<string, string> = {
  InvalidNumberFormat: 'This is not a number. Write it like 0.5 or 1e-3.',
  UnexpectedEndOfNumber: 'This number is cut short. Write it like 0.5 or 1e-3.',
  PropertyNameExpected: 'A key in double quotes is expected here.',
  ValueExpected: 'A value is missing here.',
  ColonExpected: 'A colon is missing between the key and its value.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'The design has ended before this. Remove it, or the extra } above it.',
  UnexpectedEndOfComment: 'This comment is never closed. End it with */.',
  UnexpectedEndOfString: 'This text is never closed. End it with " on the same line.',
  InvalidUnicode: 'In text, \\u must be followed by four hexadecimal digits. Write a backslash as \\\\.',
  InvalidEscapeCharacter: 'This text has a lone backslash. Write it as \\\\.',
  InvalidCharacter: 'This text holds a tab or another control character. Remove it, or write \\t.',
};

function explain(code: ParseErrorCode, text: string, { offset, length }: Span): string {
  const scanner = createScanner(text, true);
  scanner.scan();
  if (scanner.getTokenOffset() >= text.length && offset >= text.length) {
    return 'The file is empty. A design is an object with an "array" and a "channel".';
  }
  const token = text.slice(offset, offset + length);
  const before = text.slice(Math.max(0, offset - 2), offset);
  if (/^\d,$/.test(before) && /^\d/.test(token))
    return 'Write decimals with a point, like 0.5, not with a comma.';
  if (/0$/.test(before) && /^\d/.test(token)) return 'Write the number without a leading zero.';
  return MESSAGES[printParseErrorCode(code)] ?? explainSymbol(token, before);
}

function explainSymbol(token: string, before: string): string {
  if (/^[+-]?(nan|inf(inity)?)$/i.test(token)) return `${token} is not a finite number. Write one, like 0.5.`;
  if (/^['‘’“”„]/.test(token)) return 'Keys and text need straight double quotes, like "radius".';
  if (/^[#%]/.test(token)) return 'Start a comment with //.';
  if (/^[-+.−]/.test(token))
    return 'This is not a finite number as JSON writes them. Write it like 0.5 or -0.5.';
  if (/^[\p{C}\p{Z}]/u.test(token)) {
    const hex = token.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    return `An invisible character (U+${hex}) stands here. Remove it, or replace it with a space.`;
  }
  if (/\d ?$/.test(before)) {
    return `Remove ${oneLine(token)} after the number: angles are degrees, and lengths are in the design's "unit".`;
  }
  return `${oneLine(token)} is not expected here. Keys and text need double quotes.`;
}
