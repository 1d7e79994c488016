import Papa from 'papaparse';

export const cellsOf = (text: string, delimiter: string): string[] =>
  Papa.parse<string[]>(text, { delimiter }).data[0] ?? [];

/** The first way of splitting the line that gives this many cells. */
export function splitInto(count: number, text: string, delimiter: string | undefined): string[] | undefined {
  const trimmed = text.trim();
  const ways: (() => string[])[] = [
    ...[delimiter ?? '\t', ',', ';'].map((mark) => () => cellsOf(text, mark)),
    () => Array.from(trimmed.matchAll(/"([^"]*)"/g), ([, name]) => name),
    // CST pads the insides of its brackets.
    () => trimmed.match(/[^[\]]+\[[^\]]*\]/g) ?? [],
    () => trimmed.split(/\s*\t\s*|\s{2,}/),
    () => trimmed.split(/\s+(?![\s[(])/),
    () => trimmed.split(/\s+/),
  ];
  for (const way of ways) {
    const cells = way().map((cell) => cell.trim());
    while (cells.length > count && cells.at(-1) === '') cells.pop();
    if (cells.length === count) return cells;
  }
  return undefined;
}

/** The last columns may have a label and no value, as one for remarks does. */
export function withEmptyColumns(
  count: number,
  text: string,
  delimiter: string | undefined,
): string[] | undefined {
  const names = delimiter ? cellsOf(text, delimiter).map((cell) => cell.trim()) : [];
  while (names.at(-1) === '') names.pop();
  return names.length > count ? names : undefined;
}

/** Those that the row has, likeliest first. Undefined stands for blanks. */
export function delimitersOf(row: string): (string | undefined)[] {
  const bare = row.replace(/"[^"]*"/g, '0');
  return [...[';', '|', '\t', ','].filter((delimiter) => bare.includes(delimiter)), undefined];
}
