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
