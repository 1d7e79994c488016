import { isMissingNumber, isNumber } from '../numberText';
import { resemblesRow, type Row, type RowShape } from './rowShape';

const SUMMARY_LABEL = /^(totals?|sum|summe|gesamt|mean|average|mittelwert):?$/i;

/** Drops the totals and footnotes under a table. */
export function withoutFooter(rows: Row[], typical: RowShape): Row[] {
  const isSummary = ({ cells }: Row): boolean => SUMMARY_LABEL.test(cells[0].text);
  const last = rows.findLastIndex((row) => resemblesRow(row.shape, typical) && !isSummary(row));
  const footer = rows.findIndex(
    (row, i) => i > Math.max(last, 0) && (isSummary(row) || isFootnote(row, typical)),
  );
  return footer < 0 ? rows : rows.slice(0, footer);
}

/** A last row that has lost its numbers is not a footnote: it has to be reported. */
function isFootnote({ line, cells, shape }: Row, typical: RowShape): boolean {
  const opening = cells[0].text;
  if (isNumber(opening) && shape.words === 0) return false;
  if (cells.some(({ text }) => isMissingNumber(text))) return false;
  const isMarginNote =
    cells.slice(0, typical.width - 1).every(({ text }) => text === '') && typical.numbers < typical.width;
  if (line.followsBlank || isMarginNote || /:|\S\s+\S+\s+\S/.test(opening.slice(0, 200))) return true;
  return shape.width !== typical.width && shape.words > typical.words;
}
