import { findAxisSets } from './axisSets';
import { numericColumns } from './columnKinds';
import { ImportError } from './importError';
import { readLabel } from './labels';
import { columnName, excerpt, headerLabels, type Table } from './table';

const MOST_CHOICES = 8;

/** Offers sets of columns, each shown with its first values. */
export function askForColumns(
  table: Table,
  reason: string,
  candidates = neighbouringColumns(table),
): ImportError {
  const labels = headerLabels(table);
  const angles = numericColumns(table).filter((column) => readLabel(labels[column] ?? '').isAngle);
  const warnings = angles.slice(0, 1).map((column) => `Column ${columnName(table, column)} holds angles.`);
  const lengths = candidates.filter((columns) => !columns.some((column) => angles.includes(column)));
  // Beside angles, other numbers are more likely a radius and a height than x and y.
  if (angles.length > 0 && !table.headerDoubt && findAxisSets(labels).length === 0) {
    const advice =
      'For polar positions, label one column r, one azimuth, and any other zenith, elevation or z.';
    if (lengths.length === 0 || labels.some((label) => readLabel(label).polar === 'radius'))
      return new ImportError([reason, ...warnings, advice].join(' '));
  }
  const choices = lengths.slice(0, MOST_CHOICES).map((columns) => ({
    label: columns
      .map(
        (column) =>
          `${table.headerDoubt ? column + 1 : columnName(table, column)} (${excerpt(table.rows[0][column].text)})`,
      )
      .join(', '),
    value: columns.map((column) => String(column + 1)),
  }));
  return new ImportError([reason, ...warnings].join(' '), {
    question: {
      option: 'columns',
      prompt: 'Which columns hold x, y and optionally z?',
      choices: choices.length > 0 ? choices : undefined,
    },
  });
}

function neighbouringColumns(table: Table): number[][] {
  const numeric = numericColumns(table);
  return [3, 2].flatMap((size) =>
    numeric.slice(size - 1).map((_, start) => numeric.slice(start, start + size)),
  );
}
