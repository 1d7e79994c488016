import { basename } from 'node:path';
import type { Command } from 'commander';
import { reportHtml } from '../../writers/report/report';
import { displayName, inputsOf, readSource } from '../input';
import { DESIGN_ARGUMENT, examples } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { studyWithWarnings } from '../study';

const FORMATS = ['html'] as const;

export function addReport(program: Command): void {
  withOutputOptions(program.command('report'), FORMATS)
    .description('one self-contained HTML page with the plots, metrics and findings')
    .argument(...DESIGN_ARGUMENT)
    .addHelpText('after', examples('report ring.array.json -o ring.html'))
    .action(async (file: string, options: OutputOptions<'html'>) => {
      const source = await readSource(file, options);
      const output = new Output(options, FORMATS, inputsOf(file, source));
      if (output.isTerminal) throw new RangeError('The report is an HTML page. Write it to a file with -o.');
      const study = studyWithWarnings(file, source);
      await output.write([
        withProgress('Reporting', (progress) => reportHtml(study, basename(displayName(file)), progress)),
      ]);
    });
}
