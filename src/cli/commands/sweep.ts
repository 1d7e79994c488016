import type { Command } from 'commander';
import { SWEEP_DEFAULTS, sweepOf } from '../../answers/sweep';
import type { SweepOptions } from '../../answers/types';
import { requireGeometry } from '../../core/model/antennaArray';
import { fixed, significant } from '../../text/wording';
import { sizeSymbol } from '../../views/sizeAxis';
import { csvLines } from '../../writers/csv';
import { readSource } from '../input';
import { DESIGN_ARGUMENT, examples, parseNumber, parsePair } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { studyWithWarnings, warnOfFiles } from '../study';
import { tableLines } from '../table';

const FORMATS = ['table', 'json', 'csv'] as const;

export function addSweep(program: Command): void {
  withOutputOptions(program.command('sweep'), FORMATS)
    .description("one pair's |ρ| against the size of the array")
    .argument(...DESIGN_ARGUMENT)
    .option('--pair <m,n>', 'two element numbers (default: the worst pair)', parsePair)
    .option('--from <size>', 'the first size, in wavelengths', parseNumber, SWEEP_DEFAULTS.from)
    .option('--to <size>', 'the last size, in wavelengths', parseNumber, SWEEP_DEFAULTS.to)
    .option('--points <count>', 'the number of sizes', parseNumber, SWEEP_DEFAULTS.points)
    .addHelpText(
      'after',
      examples('sweep ring.array.json --pair 1,4 --to 2 --points 21', 'sweep ring.array.json -o curve.csv'),
    )
    .action(
      async (file: string, options: Partial<SweepOptions> & OutputOptions<(typeof FORMATS)[number]>) => {
        const output = new Output(options, FORMATS, [file]);
        const source = await readSource(file, options);
        if (source.array.ports.length < 2 && !options.pair)
          throw new RangeError('A single element has no pair to sweep.');
        requireGeometry(source.array, 'For a curve against azimuth or spread, use "arraycorr plot".');
        const worst = (): [number, number] => {
          const [m, n] = studyWithWarnings(file, source).ranking.groups[0].pairs[0];
          return [m + 1, n + 1];
        };
        if (options.pair) warnOfFiles(file, source);
        const pair = options.pair ?? worst();
        const sweep = withProgress('Sweeping', (progress) => sweepOf(source, { ...options, pair }, progress));
        if (output.format === 'json') return output.writeJson({ pair, ...sweep });

        const { size, exact, approximate, uncoupled } = sweep;
        if (output.format === 'csv') {
          return output.write(
            csvLines(
              ['size', 'exact', 'approximate', ...(uncoupled ? ['uncoupled'] : [])],
              size.map((at, i) => [
                at,
                Number.isNaN(exact[i]) ? null : exact[i],
                approximate?.[i] ?? null,
                ...(uncoupled ? [uncoupled[i]] : []),
              ]),
            ),
          );
        }
        const curves = [exact, approximate ?? uncoupled].filter((curve) => curve !== undefined);
        const header = [
          `${sizeSymbol(source.design)}/λ`,
          `|ρ(${pair})| exact`,
          uncoupled ? 'uncoupled' : 'approximate',
        ].slice(0, 1 + curves.length);
        return output.write(
          tableLines([
            header,
            ...size.map((at, i) => [
              significant(at, 8),
              ...curves.map((curve) =>
                Number.isNaN(curve[i])
                  ? source.array.metal
                    ? 'cannot be built'
                    : 'wires cross'
                  : fixed(curve[i], 6),
              ),
            ]),
          ]),
        );
      },
    );
}
