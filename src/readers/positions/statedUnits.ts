import { ImportError } from './importError';
import { readLabel } from './labels';
import { columnCells, columnIndices, columnName, headerLabels, type Table } from './table';
import { type ImportUnit, unitNamed } from './units';

const DECLARATION =
  /(?:\b|_)(?:units?|einheit)\b[\s:=,;"([]*(?:(?:are|is)\s+)?(?:in\s+(?=\p{L}))?(\p{L}+)/giu;
const MENTION = /\bin\s+(?:units of\s+)?(\p{L}+)(?![\p{L}/])|[([](\p{L}+)[)\]]/giu;
const ABOUT_POSITIONS = /position|coordinate|koordinate|location|layout|dimensions|lengths|values|\bx\W+y\b/i;
const LONGEST_REMARK = 500;

/** The unit that the file gives each of the columns, from their labels, a unit column or a remark. */
export function statedUnits(table: Table, columns: (number | undefined)[]): ImportUnit[] | undefined {
  const labels = headerLabels(table);
  const own = [0, 1, 2].map((axis) => readLabel(labels[columns[axis] ?? -1] ?? '').unit);
  // In "x y z (mm)" the one unit is meant for all three.
  const shared =
    own.find((unit) => unit !== undefined) ?? unitInColumn(table) ?? unitInRemarks(table.remarks);
  return shared && own.map((unit) => unit ?? shared);
}

function unitInColumn(table: Table): ImportUnit | undefined {
  const labels = headerLabels(table);
  const column = columnIndices(table).find((i) => /^((x|pos|position|length)[._ ])?units?$/i.test(labels[i]));
  if (column === undefined) return undefined;
  const cells = columnCells(table, column);
  const unit = unitNamed(cells[0].text);
  const other = cells.find(({ text }) => text !== '' && unitNamed(text) !== unit);
  if (!other) return unit;
  throw new ImportError(
    `Line ${other.line}, column ${columnName(table, column)}: every row needs the same unit.`,
    other,
  );
}

function unitInRemarks(remarks: string[]): ImportUnit | undefined {
  const short = remarks.filter((remark) => remark.length <= LONGEST_REMARK);
  const declared = unitsIn(short, DECLARATION);
  const units =
    declared.length > 0
      ? declared
      : unitsIn(
          short.filter((remark) => ABOUT_POSITIONS.test(remark)),
          MENTION,
        );
  return units.length === 1 ? units[0] : undefined;
}

function unitsIn(remarks: string[], pattern: RegExp): ImportUnit[] {
  const matches = remarks.flatMap((remark) => [...remark.matchAll(pattern)]);
  return [...new Set(matches.flatMap((match) => unitNamed(match[1] ?? match[2]) ?? []))];
}

/** What stands in brackets after a coordinate's label, where that is neither a known unit nor an axis. */
export function unknownUnit(table: Table, columns: (number | undefined)[]): string | undefined {
  const labels = headerLabels(table);
  return columns
    .map((column) => /[([]([^()[\]]{1,20})[)\]]\s*$/.exec(labels[column ?? -1] ?? '')?.[1])
    .find((text) => text !== undefined && readLabel(text).axis === undefined);
}
