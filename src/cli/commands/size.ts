import type { Command } from 'commander';
import { publicSize, smallestSizeOf, type SizeAnswer } from '../../answers/advice/size';
import { isEditPiped, proposalLines, tellApplied, writeEdited } from '../advice';
import { displayName, readSource } from '../input';
import { EXIT, tell } from '../messages';
import { DESIGN_ARGUMENT, examples } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { searchUntilStopped } from '../search';
import { warnOfFiles } from '../study';

const FORMATS = ['table', 'json'] as const;

interface Options extends OutputOptions<(typeof FORMATS)[number]> {
  anyAzimuth?: boolean;
  apply?: boolean;
}

export function addSize(program: Command): void {
  withOutputOptions(program.command('size'), FORMATS)
    .description('the smallest size at which the design meets every requirement')
    .argument(...DESIGN_ARGUMENT)
    .option('--any-azimuth', 'wherever the power arrives from')
    .option('--apply', 'write the advice into the design, or into the file of -o')
    .addHelpText(
      'after',
      examples(
        'size ring.array.json',
        'size ring.array.json --any-azimuth --format json',
        'size ring.array.json --apply -o smaller.array.json',
      ),
    )
    .action(async (file: string, options: Options) => {
      const source = await readSource(file, options);
      const output = new Output(options.apply ? { format: options.format } : options, FORMATS, [file]);
      warnOfFiles(file, source);
      const { answer, isStopped } = searchUntilStopped<SizeAnswer>(
        file,
        'Searching',
        (progress, onBest) => smallestSizeOf(source, options, progress, onBest),
        ({ explanation }) => explanation,
      );
      const { fix, explanation } = answer;
      const lines = [`${explanation}\n`, ...(fix ? proposalLines(fix) : [])];
      if (answer.size === null) lines.push('"arraycorr remedies" tries other changes than the size.\n');
      if (options.apply) {
        const failsStill = !fix && answer.size === null;
        if (!failsStill) await writeEdited(file, source, fix?.edits ?? [], options.output);
        else if (!isStopped) process.exitCode = EXIT.fails;
        if (fix) tellApplied(file, fix);
        else
          tell([
            {
              file: displayName(file),
              severity: failsStill ? 'warning' : 'info',
              message: 'Nothing was changed.',
            },
          ]);
        if (isEditPiped(file, options.output)) return void process.stderr.write(lines.join(''));
      }
      return output.format === 'json' ? output.writeJson(publicSize(answer)) : output.write(lines);
    });
}
