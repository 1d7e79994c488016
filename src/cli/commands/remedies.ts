import type { Command } from 'commander';
import { publicRemedy } from '../../answers/advice/proposal';
import { remediesOf, type Remedies } from '../../answers/advice/remedies';
import { proposalLines, tellApplied, writeEdited } from '../advice';
import { displayName, readSource } from '../input';
import { Failure, tell } from '../messages';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { searchUntilStopped } from '../search';
import { warnOfFiles } from '../study';

const FORMATS = ['table', 'json'] as const;

interface Options extends OutputOptions<(typeof FORMATS)[number]> {
  anyAzimuth?: boolean;
  apply?: number;
}

export function addRemedies(program: Command): void {
  withOutputOptions(program.command('remedies'), FORMATS)
    .description('try other sizes, spacings, turns and polarisations, and list those that help')
    .argument(...DESIGN_ARGUMENT)
    .option('--any-azimuth', 'wherever the power arrives from')
    .option('--apply <number>', 'write that remedy into the design, or into the file of -o', parseNumber)
    .addHelpText('after', examples('remedies panel.array.json', 'remedies panel.array.json --apply 1'))
    .action(async (file: string, options: Options) => {
      const source = await readSource(file, options);
      const { apply } = options;
      const output = new Output(apply === undefined ? options : {}, FORMATS, [file]);
      warnOfFiles(file, source);
      const { answer, isStopped } = searchUntilStopped<Remedies>(
        file,
        'Trying',
        (progress, onBest) => remediesOf(source, options, progress, onBest),
        ({ remedies: [best] }) => best.title,
      );
      const { remedies, summary } = answer;
      // The numbers of an unfinished list are not those that the user has chosen from.
      if (apply === undefined || isStopped) {
        if (output.format === 'json') {
          if (!remedies.some(({ passes }) => passes))
            tell([{ file: displayName(file), severity: 'info', message: summary }]);
          return output.writeJson(remedies.map(publicRemedy));
        }
        return output.write([
          `${summary}\n`,
          ...remedies.flatMap((proposal, i) => ['\n', ...proposalLines(proposal, `${i + 1}. `)]),
        ]);
      }
      const proposal = remedies[apply - 1];
      if (!proposal) {
        const choice = remedies.length > 0 ? `They run from 1 to ${remedies.length}.` : summary;
        throw Failure.at(displayName(file), `There is no remedy ${apply}. ${choice}`);
      }
      await writeEdited(file, source, proposal.edits, options.output);
      tellApplied(file, proposal);
    });
}
