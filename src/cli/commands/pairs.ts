import type { Command } from 'commander';
import { worstPairsTable } from '../../views/pairTable';
import { pairsCsv } from '../../writers/csv';
import { readSource } from '../input';
import { DESIGN_ARGUMENT, examples } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { studyWithWarnings } from '../study';
import { tableLines } from '../table';

const FORMATS = ['table', 'csv'] as const;

export function addPairs(program: Command): void {
  withOutputOptions(program.command('pairs'), FORMATS)
    .description('the worst pairs as a table, or every pair as CSV')
    .argument(...DESIGN_ARGUMENT)
    .addHelpText('after', examples('pairs ring.array.json', 'pairs ring.array.json -o pairs.csv'))
    .action(async (file: string, options: OutputOptions<(typeof FORMATS)[number]>) => {
      const output = new Output(options, FORMATS, [file]);
      const study = studyWithWarnings(file, await readSource(file, options));
      await output.write(output.format === 'csv' ? pairsCsv(study) : tableLines(worstPairsTable(study, 50)));
    });
}
