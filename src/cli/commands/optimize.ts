import type { Command } from 'commander';
import { describeOutcome, optimizeLayoutOf } from '../../answers/optimize';
import { designText } from '../../text/designText';
import type { OptimizeOptions } from '../../answers/types';
import { displayName, readSource } from '../input';
import { tell } from '../messages';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';

const FORMATS = ['json'] as const;

export function addOptimize(program: Command): void {
  withOutputOptions(program.command('optimize'), FORMATS)
    .description('place the elements to minimise the worst |ρ|; writes a custom design')
    .argument(...DESIGN_ARGUMENT)
    .requiredOption('--max-radius <length>', "from the origin, in the design's unit", parseNumber)
    .requiredOption('--min-spacing <length>', "between sites, in the design's unit", parseNumber)
    .option('--on-ring', 'keep every site on the circle of --max-radius')
    .option('--any-azimuth', 'wherever the power arrives from')
    .option('--seed <number>', 'the same seed gives the same layout', parseNumber, 1)
    .addHelpText(
      'after',
      examples('optimize ring.array.json --max-radius 1.5 --min-spacing 0.25 -o better.array.json'),
    )
    .action(async (file: string, options: OptimizeOptions & OutputOptions<'json'>) => {
      const output = new Output(options, FORMATS, [file]);
      const source = await readSource(file);
      const result = withProgress('Optimising', (progress) => optimizeLayoutOf(source, options, progress));
      tell([{ file: displayName(file), severity: 'info', message: describeOutcome(result) }]);
      await output.write([designText(result.design)]);
    });
}
