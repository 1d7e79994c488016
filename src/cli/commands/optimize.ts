import { InvalidArgumentError, Option, type Command } from 'commander';
import { effectsTable } from '../../answers/advice/effects';
import { optimizeLayoutOf, type FullLayout } from '../../answers/advice/optimize';
import type { OptimizeOptions } from '../../answers/types';
import { defaultBoundary } from '../../document/model/standingPlate';
import { designText } from '../../text/designText';
import { parseElements, parsePolygon, parseRectangle } from '../../text/outlineText';
import { fixed } from '../../text/wording';
import { withPathsFrom } from '../advice';
import { displayName, readSource } from '../input';
import { tell } from '../messages';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { searchUntilStopped } from '../search';
import { warnOfFiles } from '../study';
import { tableLines } from '../table';

const FORMATS = ['json'] as const;

interface Options extends OptimizeOptions, OutputOptions<'json'> {
  rectangle?: number[][];
  polygon?: number[][];
}

function outlineOption(flags: string, description: string, parse: (text: string) => number[][]): Option {
  return new Option(flags, description).conflicts('maxRadius').argParser((text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  });
}

export function addOptimize(program: Command): void {
  withOutputOptions(program.command('optimize'), FORMATS)
    .description('place the elements to meet the requirements with the lowest |ρ|; writes a custom design')
    .argument(...DESIGN_ARGUMENT)
    .option('--max-radius <length>', "from the origin, in the design's unit", parseNumber)
    .addOption(outlineOption('--rectangle <size>', '70x150 about the origin, or two corners', parseRectangle))
    .addOption(
      outlineOption('--polygon <corners>', 'like "0,0 70,0 35,60"', parsePolygon).conflicts('rectangle'),
    )
    .option(
      '--min-spacing <length>',
      "between elements, in the design's unit (default: its outline's, or 0.1 λ)",
      parseNumber,
    )
    .option('--fixed <elements>', 'numbers or names that stay where they are, like 1,3', parseElements)
    .option('--on-ring', 'keep every element on the edge of the circle or the outline')
    .option('--any-azimuth', 'wherever the power arrives from')
    .option('--seed <number>', 'the same seed gives the same layout', parseNumber, 1)
    .addHelpText(
      'after',
      examples(
        'optimize design-with-outline.array.json -o better.array.json',
        'optimize ring.array.json --max-radius 1.5 --min-spacing 0.25 -o better.array.json',
        'optimize phone.array.json --rectangle 70x150 --min-spacing 20 --on-ring --fixed 1',
      ),
    )
    .action(async (file: string, given: Options, command: Command) => {
      const options = { ...given, outline: given.rectangle ?? given.polygon };
      const source = await readSource(file, options);
      if (
        options.maxRadius === undefined &&
        !options.outline &&
        source.array.geometry &&
        !defaultBoundary(source)
      )
        command.error(
          `error: required option '--max-radius <length>', --rectangle or --polygon not specified, and the design has no "outline"`,
        );
      const output = new Output(options, FORMATS, [file]);
      warnOfFiles(file, source);
      const { answer: result } = searchUntilStopped<FullLayout>(
        file,
        'Optimising',
        (progress, onBest) => optimizeLayoutOf(source, options, progress, onBest),
        ({ after, passes }) => `|ρ| ${fixed(after, 3)}, ${passes ? 'passes' : 'fails'}`,
      );
      tell([
        { file: displayName(file), severity: result.passes ? 'info' : 'warning', message: result.summary },
      ]);
      if (result.moved)
        process.stderr.write(
          tableLines(effectsTable(result.change))
            .map((line) => `  ${line}`)
            .join(''),
        );
      await output.write([withPathsFrom(designText(result.design), file, options.output)]);
    });
}
