import type { Command } from 'commander';
import { DEFAULT_STEP, planFarFieldExport } from '../../answers/farFields';
import {
  FAR_FIELD_FORMATS,
  farFieldChunks,
  farFieldPaths,
  isPerPort,
  type FarFieldFormat,
} from '../../writers/farFieldFormats';
import { displayName, inputsOf, readSource } from '../input';
import { tell } from '../messages';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { namedFormat, Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { studyWithWarnings } from '../study';

interface Options extends OutputOptions<FarFieldFormat> {
  step: number;
}

export function addPatterns(program: Command): void {
  withOutputOptions(program.command('patterns'), FAR_FIELD_FORMATS)
    .description("the ports' complex far fields, scaled to realised gain")
    .argument(...DESIGN_ARGUMENT)
    .option('--step <degrees>', 'between samples, in θ and in φ', parseNumber, DEFAULT_STEP)
    .addHelpText(
      'after',
      `\nThe formats ffs, csv and txt make a file for each port: ring-port1.ffs and so on.\n${examples(
        'patterns ring.array.json -o ring.npy',
        'patterns ring.array.json --step 2 -o ring.ffs',
      )}`,
    )
    .action(async (file: string, options: Options) => {
      const { output: path = '-', step } = options;
      const format = namedFormat(options, FAR_FIELD_FORMATS);
      if (path === '-' && isPerPort(format))
        throw new RangeError(`The ${format} format makes a file for each port. Name them with -o.`);
      if (path === '-' && process.stdout.isTTY)
        throw new RangeError(`The ${format} format is binary. Write it to a file with -o.`);
      const source = await readSource(file, options);
      const plan = planFarFieldExport(source, step);
      const inputs = inputsOf(file, source);
      const paths = farFieldPaths(path, format, source.labels.length);
      const outputs = paths.map((output) => new Output({ output, format }, FAR_FIELD_FORMATS, inputs));
      studyWithWarnings(file, source);
      const data = withProgress('Sampling the fields', (progress) => plan.run(progress));
      tell(data.notes.map((message) => ({ file: displayName(file), severity: 'warning', message })));
      for (const [index, output] of outputs.entries())
        await output.write(farFieldChunks(data, format, index));
      if (!isPerPort(format)) return;
      const message = `Wrote ${paths[0]}${paths.length > 1 ? ` to ${paths.at(-1)}` : ''}.`;
      tell([{ file: displayName(file), severity: 'info', message }]);
    });
}
