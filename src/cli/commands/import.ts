import type { Command } from 'commander';
import { isFolderPath } from '../../node/folder';
import { isDataPath } from '../input';
import { examples } from '../options';
import { withOutputOptions } from '../output';
import { expandPatterns } from '../patterns';
import { importFiles } from './importFiles';
import { importTable, items, withTableOptions, type TableOptions } from './importTable';

const FOR_ANY_FILE = ['output', 'format', 'frequency', 'name', 'allow-long', 'ports'];

export function addImport(program: Command): void {
  withTableOptions(withOutputOptions(program.command('import'), ['json']))
    .description("make a design of a table of positions, or of a solver's far fields and S-parameters")
    .argument(
      '<files...>',
      'one table of positions (- for standard input); or far fields, an HFSS index and S-parameters, or their folder',
    )
    .option(
      '--ports <pairs>',
      "for several files of S-parameters: each one's ports, such as 1-2,1-3,2-3",
      items,
    )
    .addHelpText(
      'after',
      examples(
        'import positions.csv --unit mm --frequency 3.5GHz -o panel.array.json',
        'import port*.ffs router.s3p -o router.array.json',
        'import ports_12.s2p ports_13.s2p ports_23.s2p -o measured.array.json',
      ),
    )
    .action((given: string[], options: TableOptions & { ports?: string[] }, command: Command) => {
      const files = expandPatterns(given);
      const isTable =
        files.length === 1 &&
        (options.columns !== undefined || !(isFolderPath(files[0]) || isDataPath(files[0])));
      if (isTable && options.ports) throw new RangeError('--ports is for files of S-parameters.');
      if (isTable) return importTable(files[0], options);
      const unused = command.options.find(
        (option) => !FOR_ANY_FILE.includes(option.name()) && option.attributeName() in options,
      );
      if (unused && files.every(isDataPath))
        throw new RangeError(`${unused.long} is for a table of positions, and these are a solver's files.`);
      return importFiles(files, options);
    });
}
