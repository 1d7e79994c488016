import { ask, type Choice } from './ask';
import { ImportError } from './importError';
import { isNumbered, stemOf } from './labels';
import { type Cell, columnCells, excerpt, headerLabels, listed, type Table } from './table';

const MOST_CHOICES = 8;

/** Keeps the rows that match a pattern: a name such as `ANT*`, a cell such as `Layer=top`, or numbers such as `1-4`. */
export function keepRows(
  table: Table,
  nameColumn: number | undefined,
  patterns: string[] | undefined,
  notes: string[],
): Table {
  const names = nameColumn === undefined ? [] : columnCells(table, nameColumn).map(({ text }) => text);
  if (!patterns) {
    const isPartsList =
      /designator|^ref(des|erence)?$/i.test(headerLabels(table)[nameColumn ?? -1] ?? '') &&
      new Set(names.map(stemOf)).size > 1;
    if (table.mayHoldOthers || isPartsList)
      throw askForRows(`${listed(names.map(excerpt))} may not all be elements.`, names);
    return table;
  }
  const tests = patterns.map((pattern) => {
    const test = testFor(pattern.trim(), table, names);
    if (!table.rows.some(test)) throw askForRows(`No row matches "${excerpt(pattern)}".`, names);
    return test;
  });
  const isKept = (row: Cell[], i: number): boolean => tests.some((test) => test(row, i));
  const dropped = table.rows.flatMap((row, i) =>
    isKept(row, i) ? [] : [excerpt(names[i] || `row ${i + 1}`)],
  );
  if (dropped.length > 0)
    notes.push(
      `Kept ${table.rows.length - dropped.length} of ${table.rows.length} rows, and left out ${listed(dropped)}.`,
    );
  return { ...table, rows: table.rows.filter(isKept) };
}

function testFor(pattern: string, table: Table, names: string[]): (row: Cell[], index: number) => boolean {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(pattern) ?? [];
  if (from !== undefined) {
    if (names.some((name, i) => name === from && i + 1 !== Number(from))) {
      throw new ImportError(
        `"${from}" is both a name and the number of another row. For the name, write name=${from}.`,
      );
    }
    if (Number(from) < 1 || Number(to) > table.rows.length)
      throw askForRows(`The rows are numbered from 1 to ${table.rows.length}.`, names);
    return (_, i) => i + 1 >= Number(from) && i + 1 <= Number(to);
  }
  const [, label = 'name', value = pattern] = /^([^=]+)=(.*)$/.exec(pattern) ?? [];
  const column = headerLabels(table).findIndex((text) => text.toLowerCase() === label.trim().toLowerCase());
  if (column >= 0) return (row) => matches(row[column].text, value.trim());
  return (_, i) => matches(names[i] ?? '', label === 'name' ? value : pattern);
}

/** `*` stands for any text. Case does not matter. */
function matches(text: string, pattern: string): boolean {
  const [first, ...rest] = pattern.toLowerCase().split('*');
  const [lower, last] = [text.toLowerCase(), rest.pop()];
  if (last === undefined || !lower.startsWith(first)) return last === undefined && lower === first;
  let end = first.length;
  for (const piece of rest) {
    const found = lower.indexOf(piece, end);
    if (found < 0) return false;
    end = found + piece.length;
  }
  return lower.slice(end).endsWith(last);
}

function askForRows(reason: string, names: string[]): ImportError {
  const stems = [...new Set(names.filter(isNumbered).map(stemOf))].filter(Boolean);
  const likely = stems.filter((stem) => /^(ant|ae|mic|el)/i.test(stem));
  const choices = (likely.length > 0 ? likely : stems).slice(0, MOST_CHOICES).map((stem): Choice => {
    const members = names.filter((name) => matches(name, `${stem}*`));
    return [listed(members.map(excerpt)), [`${stem}*`]];
  });
  if (likely.length === 0) choices.push(['All of them', ['*']]);
  return ask('rows', reason, ...choices);
}
