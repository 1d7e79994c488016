import { splitInto, withEmptyColumns } from '../scan/headerCells';

/** What a column of a table of S-parameters holds. */
export interface TraceLabel {
  text: string;
  /** The receiving port and the driven one, as the file calls them. */
  ports: [string, string];
  /** Undefined where the label does not say. */
  part: 'decibels' | 'magnitude' | 'real' | 'imag' | 'degrees' | 'radians' | undefined;
}

const INNER_COMMA = '\u{e000}';
const ENTRY = [
  // HFSS's S(1,2) and St(a_T1,b_T1), and S[1,2].
  /(?<![a-z])St?\s*[([]\s*([^(),\]]+?)\s*,\s*([^(),\]]+?)\s*[)\]]/i,
  // CST's S1,2 and, with modes, S1(1),2(1).
  /(?<![a-z])S_?(\d+(?:\(\d+\))?)[,_.](\d+(?:\(\d+\))?)/i,
  /(?<![a-z])S_?(\d)(\d)(?!\d)/i,
];
const PARTS: [RegExp, TraceLabel['part']][] = [
  [/rad/, 'radians'],
  [/deg|phase|ang|arg|°/, 'degrees'],
  [/\b(re|real)\b/, 'real'],
  [/\b(im|imag|imaginary)\b/, 'imag'],
  [/\bdb(20)?\b|log/, 'decibels'],
  [/mag|abs|lin|ampl|\|/, 'magnitude'],
];
const OTHER_QUANTITY = /delay|vswr|\bswr|smith|active|db10|norm|\b[zy]\b|ohm/;

export const NAMES_FREQUENCY = /freq|stimulus|^\W*f\b|[([/] ?[kmg]?hz/i;
/** Network parameters of any kind, such as S21, Sdd11 or Z(1,1). */
export const NAMES_PARAMETER =
  /(?<![a-z])(?:(?:active|re|im|db|mag|ang)?S(?:t|[dcs]{2})?|[YZ]t?)(?:_?\d[,_.]?\d|\d+(?:\(\d+\))?,\d|\s*[([][^()]+,[^()]+[)\]])|\b(?:active\w+|vswr)\(/i;

export function traceLabel(text: string): TraceLabel | undefined {
  // ReS11 has no gap before its S.
  const spaced = text.replace(/^(\W*(?:re|im|db|mag|ang))(?=S\d)/i, '$1 ');
  const [whole, row, column] = ENTRY.map((pattern) => pattern.exec(spaced)).find(Boolean) ?? [];
  if (!whole) return undefined;
  const rest = spaced
    .replace(whole, ' ')
    .replace(/\s-\s[\w$]+=.*/, '')
    .replaceAll('_', ' ')
    .toLowerCase();
  if (OTHER_QUANTITY.test(rest)) return undefined;
  // A port's first mode is the port.
  const [to, from] = [row, column].map((port) => port.replace(/(:1|\(1\))$/, ''));
  return { text, ports: [to, from], part: PARTS.find(([pattern]) => pattern.test(rest))?.[1] };
}

/** The header's cells, of which there must be `count`. A comma within a label parts nothing. */
export function headerCells(
  line: string,
  count: number,
  delimiter: string | undefined,
): string[] | undefined {
  const guarded = line
    .replace(/^\s*(?:[#%!]+|\/\/+)/, '')
    .replace(
      /(?<=[([][^()[\]]{0,200}),(?=[^()[\]]{0,200}[)\]])|(?<=S\d+(?:\(\d+\))?),(?=\d)|(?<=\/abs),/gi,
      INNER_COMMA,
    );
  return (splitInto(count, guarded, delimiter) ?? withEmptyColumns(count, guarded, delimiter))?.map((cell) =>
    cell.replaceAll(INNER_COMMA, ','),
  );
}
