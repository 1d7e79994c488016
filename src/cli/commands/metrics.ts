import { Option, type Command } from 'commander';
import { METRICS_DEFAULTS, metricsOf, publicMetrics } from '../../answers/metrics';
import { significant } from '../../text/wording';
import { metricsNote, metricsTable } from '../../views/performance';
import { readSource } from '../input';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { warnOfFiles } from '../study';
import { tableLines } from '../table';

const FORMATS = ['table', 'json'] as const;
const LISTED_EIGENVALUES = 12;

interface Options extends OutputOptions<(typeof FORMATS)[number]> {
  snr: number;
  outage: number;
  seed: number;
  streams?: number;
  transmit?: string;
}

export function addMetrics(program: Command): void {
  withOutputOptions(program.command('metrics'), FORMATS)
    .description('the effect of the correlation: eigenvalues, diversity gain and capacity')
    .argument(...DESIGN_ARGUMENT)
    .option('--snr <dB>', 'the total SNR', parseNumber, METRICS_DEFAULTS.snrDb)
    .option(
      '--outage <probability>',
      'where the diversity gain is read',
      parseNumber,
      METRICS_DEFAULTS.outage,
    )
    .option(
      '--streams <count>',
      'uncorrelated antennas at the far end (default: the elements, up to 4)',
      parseNumber,
    )
    .addOption(new Option('--transmit <file>', 'a design for the far end').conflicts('streams'))
    .option('--seed <number>', 'for the capacity estimate', parseNumber, METRICS_DEFAULTS.seed)
    .addHelpText(
      'after',
      examples('metrics ring.array.json --snr 20', 'metrics panel.array.json --transmit handset.array.json'),
    )
    .action(async (file: string, options: Options) => {
      const output = new Output(options, FORMATS, [file, options.transmit ?? file]);
      const source = await readSource(file, options);
      warnOfFiles(file, source);
      const farEnd = options.transmit === undefined ? undefined : await readSource(options.transmit, options);
      if (farEnd && options.transmit !== file) warnOfFiles(options.transmit!, farEnd);
      const transmit = farEnd ?? options.streams;
      const request = { snrDb: options.snr, outage: options.outage, seed: options.seed, transmit };
      const metrics = withProgress('Measuring', (progress) => metricsOf(source, request, progress));
      if (output.format === 'json') return output.writeJson(publicMetrics(metrics));
      const { eigenvalues } = metrics;
      const listed = eigenvalues.slice(0, LISTED_EIGENVALUES).map((value) => significant(value, 4));
      return output.write([
        ...tableLines(metricsTable(metrics)),
        `\n${metricsNote(metrics)}\n`,
        `Eigenvalues: ${listed.join(', ')}${eigenvalues.length > listed.length ? ', …' : ''}\n`,
      ]);
    });
}
