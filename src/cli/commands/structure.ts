import { basename } from 'node:path';
import type { Command } from 'commander';
import { necDeck } from '../../writers/necDeck';
import { displayName, inputsOf, readSource } from '../input';
import { DESIGN_ARGUMENT, examples } from '../options';
import { namedFormat, Output, withOutputOptions, type OutputOptions } from '../output';

const FORMATS = ['nec'] as const;

export function addStructure(program: Command): void {
  withOutputOptions(program.command('structure'), FORMATS)
    .description("a solved design's metal and ports as a NEC-2 deck")
    .argument(...DESIGN_ARGUMENT)
    .addHelpText('after', examples('structure whips.array.json -o whips.nec'))
    .action(async (file: string, options: OutputOptions<'nec'>) => {
      const format = namedFormat(options, FORMATS);
      const source = await readSource(file, options);
      const output = new Output({ ...options, format }, FORMATS, inputsOf(file, source));
      await output.write(necDeck(source, source.design.name ?? basename(displayName(file))));
    });
}
