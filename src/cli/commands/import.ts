import type { Command } from 'commander';
import { examples } from '../options';
import { withOutputOptions } from '../output';
import { importTable, withTableOptions } from './importTable';

export function addImport(program: Command): void {
  withTableOptions(withOutputOptions(program.command('import'), ['json']))
    .description('turn a table of positions into a custom design')
    .argument(
      '<table>',
      'a table, a workbook, JSON, YAML, XML or a piece of a script, or - for standard input',
    )
    .addHelpText('after', examples('import positions.csv --unit mm --frequency 3.5GHz -o panel.array.json'))
    .action(importTable);
}
