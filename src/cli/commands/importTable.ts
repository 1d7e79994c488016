import { parse } from 'node:path';
import { Option, type Command } from 'commander';
import { listed } from '../../text/wording';
import {
  IMPORT_COORDINATES,
  IMPORT_DECIMALS,
  IMPORT_LAYOUTS,
  IMPORT_UNITS,
  ImportError,
  importPositions,
  type ImportOptions,
  type ImportQuestion,
} from '../../readers/positions';
import { displayName, readBytes } from '../input';
import { Failure, tell } from '../messages';
import { Output, type OutputOptions } from '../output';

const FORMATS = ['json'] as const;

export type TableOptions = ImportOptions & OutputOptions<'json'>;

export function withTableOptions(command: Command): Command {
  return command
    .addOption(new Option('--unit <unit>', 'of the numbers, unless the table says').choices(IMPORT_UNITS))
    .option('--frequency <frequency>', 'such as 3.5GHz; needed unless the unit is wavelength')
    .option('--columns <x,y,z>', 'header names or column numbers', (text) =>
      text.split(',').map((name) => name.trim()),
    )
    .addOption(
      new Option('--layout <layout>', 'whether an element is a row or a column').choices(IMPORT_LAYOUTS),
    )
    .addOption(
      new Option('--coordinates <kind>', 'lengths, or degrees on the Earth').choices(IMPORT_COORDINATES),
    )
    .addOption(new Option('--decimal <mark>', 'for numbers such as 1,500').choices(IMPORT_DECIMALS))
    .option('--name <text>', "the design's name (default: the table's file name)");
}

export async function importTable(table: string, options: TableOptions): Promise<void> {
  const output = new Output(options, FORMATS, [table]);
  const file = displayName(table);
  const { unit, frequency, columns, layout, coordinates, decimal } = options;
  const name = options.name ?? (table === '-' ? undefined : parse(table).name.slice(0, 200));
  try {
    const { text, notes } = importPositions(await readBytes(table), {
      unit,
      frequency,
      columns,
      layout,
      coordinates,
      decimal,
      name,
    });
    tell(notes.map((message) => ({ file, severity: 'info', message })));
    await output.write([text]);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    throw Failure.at(file, error.message + flagFor(error.question), {
      line: error.line,
      column: error.column,
    });
  }
}

function flagFor(question?: ImportQuestion): string {
  if (!question) return '';
  const values = question.choices?.map(({ value }) => String(value));
  if (!values)
    return ` Give it with --${question.option}${question.option === 'frequency' ? ', as in --frequency 3.5GHz' : ''}.`;
  return ` Give --${question.option} ${listed(values, 'or')}.`;
}
