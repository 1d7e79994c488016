import { readLabel } from './labels';
import { cellError, columnCells, columnIndices, headerLabels, type Table } from './table';
import { type Measure, measureAtStart, measureName, unitNamed } from './units';

/** What comes before a unit that a remark declares, or mentions. */
const DECLARATION =
  /(?:\b|_)(?:units?|einheit)\b(?:\.(?:length|position|distance))?[\s:=,;"([]*(?:(?:are|is|of)\s+)?(?:in\s+(?=[\p{L}\d]))?/giu;
const MENTION = /\bin\s+(?!\d)|[([](?=[^()[\]]{1,30}[)\]])(?!\d)|,\s*(?![dn]m\b)(?=\p{L}+\s*$)/giu;
const ONLY_A_UNIT =
  /^[\s([]*(?:all\s+)?(?:in\s+)?(?![dn]m\b)(?=[\p{L}/2-]+[\s.)\]]*$)|\b(?=\p{L}+ units?\b)/giu;
const ABOUT_POSITIONS =
  /position|coordinate|koordinate|location|layout|dimensions|lengths|values|\bx\W+y\b|\bxyz\b|offsets/i;
const LONGEST_REMARK = 500;

/** The unit that the file gives each of the columns, from their labels, a unit column, the list's name or a remark. */
export function statedUnits(table: Table, columns: (number | undefined)[]): Measure[] | undefined {
  const labels = headerLabels(table);
  const own = [0, 1, 2].map((axis) => measureIn(labels[columns[axis] ?? -1] ?? ''));
  // In "x y z (mm)" the one unit is meant for all three.
  const shared =
    own.find(Boolean) ??
    unitInColumn(table) ??
    // In "m" or "pos_in", the word is no unit.
    (/.[\W_]|[a-z][A-Z]/.test(table.listName ?? '') && !/[_ ]in$|^m[_ ]/.test(table.listName!)
      ? measureIn(table.listName!)
      : undefined) ??
    // A comment may describe the numbers before they were scaled, or after.
    (table.isScaled ? undefined : unitInRemarks(table.remarks));
  return shared && own.map((measure) => measure ?? shared);
}

function measureIn(label: string): Measure | undefined {
  const { unit, factor } = readLabel(label);
  return unit && { unit, factor };
}

function unitInColumn(table: Table): Measure | undefined {
  const labels = headerLabels(table);
  const isUnitColumn = (column: number): boolean =>
    /^((x|pos|position|length)[._ ])?units?$/i.test(labels[column]) ||
    (labels[column] === '' &&
      table.rows.length > 1 &&
      table.rows.every((row) => row[column].text.length > 1 && unitNamed(row[column].text)));
  const column = columnIndices(table).find(isUnitColumn);
  if (column === undefined) return undefined;
  const cells = columnCells(table, column);
  const unit = unitNamed(cells[0].text);
  const other = cells.find(({ text }) => text !== '' && unitNamed(text) !== unit);
  if (other) throw cellError(table, other, column, 'every row needs the same unit');
  return unit && { unit, factor: 1 };
}

function unitInRemarks(remarks: string[]): Measure | undefined {
  const short = remarks
    .filter((remark) => remark.length <= LONGEST_REMARK)
    .map((remark) => remark.replace(/\b(milli|centi|kilo|micro)[- ](?=met)/gi, '$1'));
  const measures = [
    measuresAfter(DECLARATION, short),
    measuresAfter(
      MENTION,
      short.filter((remark) => ABOUT_POSITIONS.test(remark)),
    ),
    measuresAfter(
      ONLY_A_UNIT,
      short.filter((remark) => !/\bin units?\b/i.test(remark)),
    ),
  ].find((found) => found.length > 0);
  return measures?.length === 1 ? measures[0] : undefined;
}

function measuresAfter(pattern: RegExp, remarks: string[]): Measure[] {
  const found = remarks.flatMap((remark) =>
    [...remark.matchAll(pattern)].flatMap(
      (match) => measureAtStart(remark.slice(match.index + match[0].length)) ?? [],
    ),
  );
  return [...new Map(found.map((measure) => [measureName(measure), measure])).values()];
}

/** What stands in brackets after a coordinate's label, where that is neither a known unit nor an axis. */
export function unknownUnit(table: Table, columns: (number | undefined)[]): string | undefined {
  const labels = headerLabels(table);
  return columns
    .map((column) => /[([]([^()[\]]{1,20})[)\]]\s*$/.exec(labels[column ?? -1] ?? '')?.[1])
    .find((text) => text !== undefined && readLabel(text).axis === undefined);
}
