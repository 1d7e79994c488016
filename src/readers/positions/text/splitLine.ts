import Papa from 'papaparse';
import { tooManyElements } from '../limits';
import { isNumber } from '../numberText';
import type { Cell } from '../table';
import { isUnitWord } from '../units';
import type { Line } from './lines';

/** In order of preference. Two spaces stand for aligned columns, whose cells may contain single spaces. */
export const SEPARATORS = ['\t', ';', '|', ',', ' ', '  '];

/** The width of an Excel sheet, which may be exported in full. */
const MOST_FIELDS = 16_384;

export function isSpacing(separator: string): boolean {
  return separator.startsWith(' ');
}

export function splitLine(line: Line, separator: string): Cell[] {
  const fields = fieldsOf(line.text, separator);
  if (fields.length > MOST_FIELDS) throw tooManyElements();
  let offset = 0;
  const cells = fields.map((field) => {
    const found = line.text.indexOf(field, offset);
    const start = found < 0 ? offset : found;
    offset = start + field.length + 1;
    const indent = field.length - field.trimStart().length;
    return { text: unquoted(field.trim()), line: line.number, column: start + indent + 1 };
  });
  if (separator !== ' ') return cells;
  // A unit belongs to the number before it.
  const isUnit = (i: number): boolean =>
    i > 0 &&
    i < cells.length &&
    /^[^\p{Lu}\d]+$/u.test(cells[i].text) &&
    isUnitWord(cells[i].text) &&
    isNumber(cells[i - 1].text);
  return cells.flatMap((cell, i) =>
    isUnit(i) ? [] : isUnit(i + 1) ? { ...cell, text: `${cell.text} ${cells[i + 1].text}` } : cell,
  );
}

/** Splits a header, keeping a unit with its label where spaces separate the cells. */
export function splitHeader(line: Line, separator: string): Cell[] {
  const cells = splitLine(line, separator);
  if (!isSpacing(separator)) return cells;
  const labels: Cell[] = [];
  for (const cell of cells) {
    const previous = labels.at(-1);
    const continuesLabel = /^([([/#]|in$|pos(ition)?$|coord(inate)?$)/i.test(cell.text);
    if (previous && (continuesLabel || /( in| \/|[([][^)\]]{0,40})$/.test(previous.text.slice(-50)))) {
      previous.text += ` ${cell.text}`;
    } else labels.push(cell);
  }
  return labels;
}

function fieldsOf(text: string, separator: string): string[] {
  if (separator === ' ') return text.match(/"[^"]*"(?!\S)|'[^']*'(?!\S)|\S+/g) ?? [];
  if (separator === '  ') return text.trim().split(/\s{2,}|\t/);
  if (!text.includes('"')) return text.split(separator);
  // Papa Parse only sees a quote that directly follows the separator.
  const tight = text.replaceAll(`${separator} "`, `${separator}"`);
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n' });
  return errors.length === 0 ? data[0] : text.split(separator);
}

function unquoted(field: string): string {
  return (/^=?(["'])(.*)\1$/.exec(field)?.[2] ?? field).trim();
}
