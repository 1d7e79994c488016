import { decodeText, unicodeEncoding } from '../../text/decodeText';

const SAMPLED_BYTES = 16_384;
const NUMERIC_LINE = /^[-+\d.,;|"eE \t]+$/;
const DECIMAL_COMMA = /^[-+]?\d*,\d+(e[-+]?\d+)?$/i;

/** The bytes in an encoding of which ASCII is a part, without a byte-order mark. Most files are not copied. */
export function asciiCompatible(bytes: Uint8Array): Uint8Array {
  const encoding = unicodeEncoding(bytes);
  if (encoding && encoding !== 'utf-8') return new TextEncoder().encode(decodeText(bytes).text);
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  // A plain view, so that the scanner sees one kind of array.
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
}

/** Whether commas outside quotes are decimal marks, judged by the start, the middle and the end. */
export function hasDecimalCommas(bytes: Uint8Array): boolean {
  const starts = [0, bytes.length >> 1, Math.max(0, bytes.length - SAMPLED_BYTES)];
  let votes = 0;
  for (const start of starts) {
    const text = new TextDecoder().decode(bytes.subarray(start, start + SAMPLED_BYTES));
    if (!text.includes(',')) continue;
    for (const line of text.replace(/!.*/g, '').split(/[\r\n]+/)) {
      const tokens = line.replace(/"[^"]*"/g, '0').split(/[\s;|]+/);
      for (const token of tokens.filter((one) => one.includes(',') && NUMERIC_LINE.test(one)))
        votes += DECIMAL_COMMA.test(token) ? 1 : /^[-+]?\d{1,3}(\.\d{3})+,\d+$/.test(token) ? 0 : -1;
    }
  }
  return votes > 0;
}

/** For what the fast scanner passes over: digit groups, a Unicode minus, Fortran's D. NaN if it is no number. */
export function unusualNumber(text: string, isCommaDecimal: boolean): number {
  const plain = text
    .normalize('NFKC')
    .trim()
    .replace(/[−‐‒–—]/g, '-')
    .replace(/(?<=\d)d(?=[-+]?\d)/i, 'e');
  // The level of a null, in decibels.
  if (/^-(inf(inity)?|∞|1[.,]#inf0*)$/i.test(plain)) return -Infinity;
  const grouped = /^([-+]?[1-9]\d{0,2}(?:([ '’.,])\d{3})+)([.,])(\d+)$/.exec(plain);
  if (grouped && grouped[2] !== grouped[3])
    return Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[4]}`);
  // Among decimal commas, 1.500 could be either.
  if (isCommaDecimal && /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(plain)) return NaN;
  const pointed = isCommaDecimal ? plain.replace(',', '.') : plain;
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(pointed) ? Number(pointed) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
