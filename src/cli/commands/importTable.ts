import { parse } from 'node:path';
import { Option, type Command } from 'commander';
import { listed } from '../../text/wording';
import {
  IMPORT_ANGLE_UNITS,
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

const EXAMPLES: Partial<Record<ImportQuestion['option'], string>> = {
  ports: '1-2,1-3,2-3',
  frequency: '3.5GHz',
  site: '52.9,6.87',
};

export const items = (text: string): string[] => text.split(',').map((item) => item.trim());

export type TableOptions = ImportOptions & OutputOptions<'json'>;

export function withTableOptions(command: Command): Command {
  return command
    .addOption(new Option('--unit <unit>', 'of the numbers, unless the table says').choices(IMPORT_UNITS))
    .option('--frequency <frequency>', 'such as 3.5GHz; needed unless the unit is wavelength')
    .option('--columns <x,y,z>', 'header names or column numbers', items)
    .option('--rows <patterns>', 'keep only these, such as "ANT*", Layer=top or 1-4', items)
    .option('--list <name>', 'the variable, key or sheet that holds the positions')
    .addOption(
      new Option('--layout <layout>', 'whether an element is a row or a column').choices(IMPORT_LAYOUTS),
    )
    .addOption(new Option('--coordinates <kind>', 'what the columns hold').choices(IMPORT_COORDINATES))
    .addOption(
      new Option('--angle-unit <unit>', 'of polar angles, unless the table says').choices(IMPORT_ANGLE_UNITS),
    )
    .option('--site <lat,lon>', 'in degrees, for offsets along Earth-centred axes', items)
    .option('--scale <factor>', 'multiply every length by this')
    .addOption(new Option('--decimal <mark>', 'for numbers such as 1,500').choices(IMPORT_DECIMALS))
    .option('--name <text>', "the design's name (default: the table's file name)");
}

export async function importTable(table: string, options: TableOptions): Promise<void> {
  const output = new Output(options, FORMATS, [table]);
  const file = displayName(table);
  const name = options.name ?? (table === '-' ? undefined : parse(table).name.slice(0, 200));
  try {
    const { text, notes } = importPositions(await readBytes(table), { ...options, name });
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

export function flagFor(question?: ImportQuestion): string {
  if (!question) return '';
  const { option, choices } = question;
  const flag = `--${option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
  if (!choices)
    return ` Give it with ${flag}${EXAMPLES[option] ? `, as in ${flag} ${EXAMPLES[option]}` : ''}.`;
  // Which choice is right can only be told from what each one means.
  const isExplained = ['columns', 'layout', 'coordinates', 'rows'].includes(option);
  const values = choices.map(({ label, value }) => {
    const word = /^[\w.,:@-]+$/.test(String(value)) ? String(value) : JSON.stringify(String(value));
    return isExplained ? `${word} [${label}]` : word;
  });
  return ` Give ${flag} ${listed(values, 'or')}.`;
}
