import { delimitersOf, splitInto, withEmptyColumns } from '../../scan/headerCells';
import type { Dialect, Scanner } from '../../scan/scanner';
import { readLabel, type Label } from './labels';

export const TABLE_DIALECT: Dialect = { comments: '#%!/' };

const MOST_PREAMBLE_LINES = 2000;
const MOST_LINES_BELOW_HEADER = 4;
const MARKER = /^\s*(?:[#%!]+|\/\/+)[\s>]*/;
const RULE = /^[\s,;|"+=:_*#%-]*$/;

export interface Header {
  labels: Label[];
  line: number;
  text: string;
  /** What stands above it. */
  preamble: string[];
}

const isAngle = ({ subject }: Label): boolean => /theta|phi|elevation|azimuth/.test(subject ?? '');

/** The labels of a table that has angles, with the scanner left on its first row and set to its delimiter. */
export function readHeader(scanner: Scanner): Header | undefined {
  const above: { text: string; line: number }[] = [];
  while (scanner.next() && scanner.line < MOST_PREAMBLE_LINES) {
    const text = scanner.text();
    if (RULE.test(text)) continue;
    const isRow = scanner.count >= 3 && scanner.words <= scanner.count / 2 && !text.includes('=');
    const header = isRow && headerOfRow(scanner, text, above);
    if (header) return header;
    above.push({ text: text.replace(MARKER, ''), line: scanner.line });
  }
  return undefined;
}

function headerOfRow(
  scanner: Scanner,
  row: string,
  above: { text: string; line: number }[],
): Header | undefined {
  for (const delimiter of delimitersOf(row)) {
    scanner.use({ ...TABLE_DIALECT, delimiter });
    if (scanner.count - scanner.words < 3) continue;
    for (
      let index = above.length - 1;
      index >= Math.max(0, above.length - MOST_LINES_BELOW_HEADER);
      index--
    ) {
      const { text, line } = above[index];
      if (!/th|ph|az|el|zen|[θϑΘφϕΦ]/i.test(text)) continue;
      const names =
        splitInto(scanner.count, text, delimiter) ?? withEmptyColumns(scanner.count, text, delimiter);
      const units = splitInto(names?.length ?? 0, above[index + 1]?.text ?? '', delimiter);
      const labels = names?.map((name, column) => readLabel(units ? `${name} ${units[column]}` : name));
      if (labels?.some(isAngle))
        return { labels, line, text, preamble: above.slice(0, index).map((one) => one.text) };
    }
  }
  scanner.use(TABLE_DIALECT);
  return undefined;
}
