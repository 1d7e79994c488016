import type { Command } from 'commander';
import { isDataPath } from '../input';
import { examples } from '../options';
import { withOutputOptions } from '../output';
import { expandPatterns } from '../patterns';
import { importFiles } from './importFiles';
import { importTable, withTableOptions, type TableOptions } from './importTable';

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
    .action((given: string[], options: TableOptions) => {
      const files = expandPatterns(given);
      const isTable = files.length === 1 && (options.columns !== undefined || !isDataPath(files[0]));
      return isTable ? importTable(files[0], options) : importFiles(files, options);
    });
}
