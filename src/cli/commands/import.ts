import type { Command } from 'commander';
import { isDataPath } from '../input';
import { examples } from '../options';
import { withOutputOptions } from '../output';
import { expandPatterns } from '../patterns';
import { importFiles } from './importFiles';
import { importTable, withTableOptions, type TableOptions } from './importTable';

const FOR_ANY_FILE = ['output', 'format', 'frequency', 'name', 'allow-long'];

export function addImport(program: Command): void {
  withTableOptions(withOutputOptions(program.command('import'), ['json']))
    .description("make a design of a table of positions, or of a solver's far fields and S-parameters")
    .argument(
      '<files...>',
      'one table of positions (- for standard input); or far fields, an HFSS index and a Touchstone file',
    )
    .addHelpText(
      'after',
      examples(
        'import positions.csv --unit mm --frequency 3.5GHz -o panel.array.json',
        'import port*.ffs router.s3p -o router.array.json',
      ),
    )
    .action((given: string[], options: TableOptions, command: Command) => {
      const files = expandPatterns(given);
      const isTable = files.length === 1 && (options.columns !== undefined || !isDataPath(files[0]));
      if (isTable) return importTable(files[0], options);
      const unused = command.options.find(
        (option) => !FOR_ANY_FILE.includes(option.name()) && option.attributeName() in options,
      );
      if (unused && files.every(isDataPath))
        throw new RangeError(`${unused.long} is for a table of positions, and these are a solver's files.`);
      return importFiles(files, options);
    });
}
