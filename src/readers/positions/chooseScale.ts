import { isConstant } from './columnKinds';
import { ask } from './ask';
import { columnCells, excerpt, headerLabels, type Table } from './table';

const NUMBER = String.raw`(\d*\.?\d+(?:e[+-]?\d+)?)(?![\d:])`;
const pattern = (before: string, after = ''): RegExp => new RegExp(before + NUMBER + after, 'i');

const DIVISOR = pattern(String.raw`(?:divided?\b[^\d]{0,30}by|= *[a-z]\w* *\.?/|/=) *`);
const FACTORS = [
  pattern(
    String.raw`(?<!(?:velocity|array|noise|quality|gain)[ _])(?:scal(?:e|ed|ing)|factor|multipl\w*|times)(?:[^\d]{0,30}(?:by|of|with)|[ _]?factor)?[\s:=,;]*`,
  ),
  pattern(
    String.raw`(?<![\d*] ?)(?:\*=?|×|\b(?:values|all|coordinates|positions) x) *`,
    String.raw`(?!\.\d| *[a-z])`,
  ),
  pattern(String.raw`^\s*(?=\d*\.\d)`, String.raw`\s*$`),
];
const SPACING = pattern(String.raw`(?:spacing|pitch|^d)[\s:=,;]+`);

/** The factor for every length. One that the file only mentions may or may not have been applied, so it is asked about. */
export function chooseScale(
  table: Table,
  values: number[][],
  requested: number | undefined,
  notes: string[],
): number {
  const printed = table.factor ?? 1;
  if (printed !== 1) notes.push(`Multiplied the numbers by ${printed}, which is printed above them.`);
  if (requested !== undefined && requested !== 1)
    notes.push(`Multiplied the lengths by ${requested}, as asked for.`);
  if (requested !== undefined || table.isScaled) return printed * (requested ?? 1);

  const sizes = new Set(values.flat().map(Math.abs));
  const areSteps = [...sizes].every((size) => Number.isInteger(2 * size)) && (sizes.has(0.5) || sizes.has(1));
  const columns = headerLabels(table).flatMap((label, i) =>
    /^scale/i.test(label) && isConstant(columnCells(table, i)) ? `scale: ${table.rows[0][i].text}` : [],
  );
  for (const remark of [...table.remarks, ...columns].map((text) => text.slice(0, 500).trim())) {
    const stated = [...FACTORS, ...(areSteps ? [SPACING] : [])].map((each) => Number(each.exec(remark)?.[1]));
    const factor = [1 / Number(DIVISOR.exec(remark)?.[1]), ...stated].find(
      (each) => Number.isFinite(each) && each > 0 && each !== 1,
    );
    if (factor === undefined || (SPACING.test(remark) && sizes.has(factor))) continue;
    const reason = `"${excerpt(remark)}" may be a factor for the positions.`;
    throw ask(
      'scale',
      reason,
      [`Multiply them by ${factor}`, String(factor)],
      ['Take them as they are', '1'],
    );
  }
  return printed;
}
