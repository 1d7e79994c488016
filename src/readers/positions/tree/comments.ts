import { findAxisSets } from '../axisSets';
import { namesCoordinate, readLabel } from '../labels';
import type { ImportOptions } from '../options';
import type { Cell, Table } from '../table';
import { findHeader, type Header } from '../text/findHeader';
import type { Line } from '../text/lines';
import { shapeOf } from '../text/rowShape';
import type { Locate, Tree } from './treeNode';

type TableCells = Pick<Table, 'header' | 'rows' | 'headerDoubt'>;

const MOST_COMMENTS = 10_000;
const LONGEST_COMMENT = 1000;
const LINES_ABOVE = 3;

/** `near` the list's lines, `general` ones with those, and those that end other lines and so are about `elsewhere`. */
export function commentsOf(
  { comments }: Tree,
  text: string,
  locate: Locate,
  first: number,
  last: number,
): { near: Line[]; general: string[]; elsewhere: string[] } {
  const all = comments
    .slice(0, MOST_COMMENTS)
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ offset, end }) => {
      const { line, column } = locate(offset);
      const words = text
        .slice(offset, Math.min(end, offset + LONGEST_COMMENT))
        .replace(/^(<!--|[#%!;/*"']+)|(-->|\*\/|"""|''')$/g, '');
      const before = text.slice(offset - Math.min(column - 1, LONGEST_COMMENT), offset);
      // The closing bracket may be on the line after the last number.
      const isOwn = (line >= first && line <= last) || (line === last + 1 && /^\s*[\])}]/.test(before));
      return {
        text: words.trim(),
        number: line,
        isComment: true,
        followsBlank: false,
        isOwn,
        isForeign: !isOwn && before.trim() !== '',
      };
    });
  const ours = all.filter(({ isForeign }) => !isForeign);
  return {
    near: ours.filter(({ number, isOwn }) => isOwn || (number < first && number >= first - LINES_ABOVE)),
    general: ours.map((comment) => comment.text),
    elsewhere: all.filter(({ isForeign }) => isForeign).map((comment) => comment.text),
  };
}

/**
 * A matrix takes its labels from a comment on each row, from one above it, or from a name such as `lat_lon`.
 * `layout` says what they label in a square matrix. Without it, that is left to be asked.
 */
export function withCommentLabels(
  grid: TableCells,
  near: Line[],
  listName: string,
  layout: ImportOptions['layout'],
): TableCells {
  const { header, rows } = grid;
  const [height, width] = [rows.length, rows[0].length];
  const withRowLabels = (labels: string[]): TableCells => ({
    rows: rows.map((row, i) => [{ ...row[0], text: labels[i] }, ...row]),
  });
  if (header || (height <= 3 && findAxisSets(rows.map(([{ text }]) => text)).length > 0)) return grid;
  const beside =
    height > 3 ? [] : rows.map((row) => near.find(({ number }) => number === row.at(-1)!.line)?.text ?? '');
  if (findAxisSets(beside).length > 0) return withRowLabels(beside);

  const words = readLabel(listName).words.flatMap((word) =>
    /^(xz|yz|yx|zyx|yxz)$/.test(word) ? [...word] : word,
  );
  const named = words.filter(namesCoordinate).join(', ');
  const lines = [
    { text: named, number: rows[0][0].line, isComment: true, followsBlank: false },
    ...near.map((line) => ({ ...line, text: bareLabels(line.text) })),
  ];
  const fitting = (cells: Cell[][]): Header | undefined =>
    findHeader(lines, {
      separator: ',',
      rows: cells,
      typical: { cells: cells[0], shape: shapeOf(cells[0]) },
      wanted: [],
    });
  const [across, down] = [rows, height <= 3 ? [rows.map(([first]) => first)] : undefined].map(
    (cells) => cells && fitting(cells),
  );
  const fitsRows = down?.labels.length === height && !down.doubt && down.labels.every(({ text }) => text);
  if (fitsRows && height === width && !layout) return grid;
  if (fitsRows && (height === width ? layout === 'columns' : across?.labels.length !== width))
    return withRowLabels(down.labels.map(({ text }) => text));
  return across ? { header: across.labels, headerDoubt: across.doubt, rows } : grid;
}

/** "each row is [y, x, z]" gives "y, x, z". */
function bareLabels(comment: string): string {
  return (/[[(]([^[\]()]*[,; ][^[\]()]*)[\])]/.exec(comment)?.[1] ?? comment)
    .replace(/^[^:]*:/, '')
    .replaceAll(';', ',');
}
