import type { Command } from 'commander';
import { publicSize, smallestSizeOf } from '../../answers/size';
import { readSource } from '../input';
import { DESIGN_ARGUMENT, examples } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';

const FORMATS = ['table', 'json'] as const;

export function addSize(program: Command): void {
  withOutputOptions(program.command('size'), FORMATS)
    .description('the smallest size at which every pair meets the threshold')
    .argument(...DESIGN_ARGUMENT)
    .option('--any-azimuth', 'wherever the power arrives from')
    .addHelpText(
      'after',
      examples('size ring.array.json', 'size ring.array.json --any-azimuth --format json'),
    )
    .action(
      async (file: string, options: { anyAzimuth?: boolean } & OutputOptions<(typeof FORMATS)[number]>) => {
        const output = new Output(options, FORMATS, [file]);
        const source = await readSource(file);
        const answer = withProgress('Searching', (progress) => smallestSizeOf(source, options, progress));
        if (output.format === 'json') return output.writeJson(publicSize(answer));
        return output.write([`${answer.explanation}\n`, answer.fix ? `${answer.fix.title}.\n` : '']);
      },
    );
}
