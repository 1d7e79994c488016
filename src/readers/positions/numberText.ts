import { isUnitWord } from './units';

export type DecimalMark = 'point' | 'comma';

const LONGEST_NUMBER = 64;
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?|,\d+)(?:[ed][+-]?\d+)?$/i,
};

/** The unit of length or angle that follows a number, as in "5 mm" or "72°". Empty if there is none. */
export function unitAfter(text: string): string {
  const word =
    text.length > LONGEST_NUMBER
      ? undefined
      : /^[^\p{L}].*[\d.]\s?(\p{L}+|°)$|^\d\s?(\p{L}+|°)$/u.exec(text)?.slice(1).join('');
  return word && isUnitWord(word) ? word : '';
}

/** The value of `text` under one decimal mark, allowing digit groups, Unicode minus, Fortran's D and a unit. */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const plain = text
    .slice(0, text.length - unitAfter(text).length)
    .trimEnd()
    .normalize('NFKC')
    .replace(/[−‐‒–—]/g, '-');
  if (!SPELLINGS[mark].test(plain)) return undefined;
  const ungrouped = plain.replace(mark === 'point' ? /[, '’]/g : /[. '’]/g, '');
  return Number(ungrouped.replace(',', '.').replace(/d/i, 'e'));
}

/** The value under either mark, for judging a table's shape before its mark is known. */
export function roughNumber(text: string): number | undefined {
  return readNumber(text, 'point') ?? readNumber(text, 'comma');
}

export function isNumber(text: string): boolean {
  return roughNumber(text) !== undefined;
}

/** Whether this is what a program writes where it has no number. */
export function isMissingNumber(text: string): boolean {
  return /^([+-]?(nan|inf|infinity)|n\/?a|null|none|#[a-z/0]+[!?]|#n\/a|#nv)$/i.test(text);
}
