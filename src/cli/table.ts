/** The first column is flush left and the others flush right. */
export function tableLines(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows.map(
    (row) =>
      `${row
        .map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])))
        .join('  ')
        .trimEnd()}\n`,
  );
}
