import { MAX_ELEMENTS } from '../../../text/limits';
import { tooManyElements } from '../limits';

/** A line with something on it. */
export interface Line {
  /** A comment's marker is blanked out, so that columns still count from the start of the line. */
  text: string;
  /** What followed the cells. */
  comment?: string;
  number: number;
  isComment: boolean;
  followsBlank: boolean;
}

// A spreadsheet's #N/A or #REF! is a bad cell, not a comment.
const COMMENT_MARKER = /^\s*"?(?!#N\/A|#NV\b|#[A-Z/0]+[!?])(?:[#%!]+|\/\/+)/;
const TRAILING_COMMENT = /(?<=[\d.,;])\s{1,80}(?:(?:[#%!]|\/\/)\s|(?<= )(?!#N\/A|#[A-Z/0]+[!?])[#%]\p{L})/u;
const BLANK_OR_RULE = /^[\s,;|"+=:_*#%-]*$/;
const OPEN_QUOTE = /(?:^|[,;\t])"[^"]*$/;
const MOST_LINES_IN_A_CELL = 20;
const MOST_TITLE_LINES = 1000;
const MOST_COMMENTS = 10_000;
const LONGEST_COMMENT = 1000;

export function readLines(text: string): Line[] {
  const source = text.split('\n');
  const lines: Line[] = [];
  let contentLines = 0;
  for (let index = 0, previousEnd = -1; index < source.length; index++) {
    if (BLANK_OR_RULE.test(source[index])) continue;
    const marker = COMMENT_MARKER.exec(source[index])?.[0];
    if (marker !== undefined && lines.length - contentLines >= MOST_COMMENTS) continue;
    const end = marker === undefined ? endOfQuotedCell(source, index) : index;
    const whole = source.slice(index, end + 1).join(' ');
    const content = marker === undefined ? withoutComment(whole) : whole;
    lines.push({
      text:
        marker === undefined
          ? withoutSemicolon(content)
          : whole.replace(marker, ' '.repeat(marker.length)).slice(0, LONGEST_COMMENT),
      comment: whole.slice(content.length, content.length + LONGEST_COMMENT).replace(/^[\s#%!/]+/, ''),
      number: index + 1,
      isComment: marker !== undefined,
      followsBlank: index > previousEnd + 1,
    });
    if (marker === undefined && ++contentLines > MAX_ELEMENTS + MOST_TITLE_LINES) throw tooManyElements();
    index = previousEnd = end;
  }
  return lines;
}

/** A spreadsheet cell with a line break in it continues on the next lines. */
function endOfQuotedCell(source: string[], start: number): number {
  const hasOddQuotes = (line: string): boolean => line.split('"').length % 2 === 0;
  if (!hasOddQuotes(source[start]) || !OPEN_QUOTE.test(source[start].replaceAll('""', ''))) return start;
  const following = source.slice(start + 1, start + MOST_LINES_IN_A_CELL);
  const closing = following.findIndex(hasOddQuotes);
  return closing >= 0 && /^(?:[^"]|"")*"(?:[,;\t]|$)/.test(following[closing]) ? start + 1 + closing : start;
}

function withoutComment(line: string): string {
  const start = line.search(TRAILING_COMMENT);
  const isQuoted = line.slice(0, start).split('"').length % 2 === 0;
  // Without two numbers before it, the marker is part of a name or a title.
  return start < 0 || isQuoted || !/\d[\s,;|.]+[^\s\d]?\.?\d/.test(line.slice(0, start))
    ? line
    : line.slice(0, start);
}

/** Rows copied from inside a MATLAB matrix look like `0 1 2;`. */
function withoutSemicolon(line: string): string {
  return line.length <= 200 && /^[-+.\deE, \t]*; *$/.test(line) && /\d,?[ \t]+[-+.\d]/.test(line)
    ? line.replace(';', '')
    : line;
}
