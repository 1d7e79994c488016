import type { Command } from 'commander';
import { matchOf } from '../../answers/advice/match';
import { DEFAULT_Q } from '../../answers/advice/matchingParts';
import { publicRemedy } from '../../answers/advice/proposal';
import { inlineText } from '../../text/designText';
import { isEditPiped, proposalLines, tellApplied, writeEdited } from '../advice';
import { displayName, inputsOf, readSource } from '../input';
import { tell } from '../messages';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { warnOfFiles } from '../study';

const FORMATS = ['table', 'json'] as const;

interface Options extends OutputOptions<(typeof FORMATS)[number]> {
  q: number;
  apply?: boolean;
}

export function addMatch(program: Command): void {
  withOutputOptions(program.command('match'), FORMATS)
    .description('choose up to two matching parts for each port, for the highest efficiency over the band')
    .argument(...DESIGN_ARGUMENT)
    .option('--q <number>', 'the quality factor of the inductors and capacitors', parseNumber, DEFAULT_Q)
    .option('--apply', 'add the parts to the feed of the design, or of a copy in the file of -o')
    .addHelpText('after', examples('match router.array.json', 'match router.array.json --q 30 --apply'))
    .action(async (file: string, options: Options) => {
      const source = await readSource(file, options);
      const output = new Output(
        options.apply ? { format: options.format } : options,
        FORMATS,
        inputsOf(file, source),
      );
      warnOfFiles(file, source);
      const { proposal, summary } = withProgress('Matching', (progress) =>
        matchOf(source, options, progress),
      );
      if (options.apply) {
        await writeEdited(file, source, proposal?.edits ?? [], options.output);
        if (proposal) tellApplied(file, proposal);
      }
      const isAccountElsewhere = options.apply || output.format === 'json';
      if (!proposal && isAccountElsewhere)
        tell([{ file: displayName(file), severity: 'info', message: summary }]);
      if (options.apply && isEditPiped(file, options.output)) return;
      if (output.format === 'json') return output.writeJson(proposal ? publicRemedy(proposal) : null);
      if (!proposal) return options.apply ? undefined : output.write([`${summary}\n`]);
      const added = proposal.design.feed!.slice(source.design.feed?.length ?? 0);
      return output.write([
        `${summary}\n\n`,
        ...proposalLines(proposal),
        '\nThe new steps of "feed":\n',
        `${added.map((step) => `  ${inlineText(step)}`).join(',\n')}\n`,
      ]);
    });
}
