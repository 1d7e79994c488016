import { basename } from 'node:path';
import type { Command } from 'commander';
import { BAND_POINTS, bandOf, networkBandOf, publicBand } from '../../answers/band';
import { chooseBand, FILE_BAND_ONLY, parseFileBand } from '../../answers/fileBand';
import { fileReflections } from '../../answers/reflectionSweep';
import { bandwidthsOf } from '../../views/band/bandPlotSet';
import { bandwidthTable } from '../../views/band/bandwidthTable';
import { bandTable } from '../../views/bandTable';
import { bandCsv, bandJson } from '../../writers/bandTables';
import { touchstoneLines } from '../../writers/touchstone';
import { inputsOf, readNetwork, readSource } from '../input';
import { examples, limitOf, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { studyWithWarnings } from '../study';
import { tableLines } from '../table';

const FORMATS = ['table', 'json', 'csv', 'touchstone'] as const;

interface Options extends OutputOptions<(typeof FORMATS)[number]> {
  points: number;
  band?: string;
}

export function addBand(program: Command): void {
  withOutputOptions(program.command('band'), FORMATS)
    .description(
      'envelope correlation (ECC), isolation, return loss, bandwidth, efficiency and mean effective gain over the band',
    )
    .argument('<file>', 'a *.array.json design, a Touchstone file, or - for a design on standard input')
    .option(
      '--points <count>',
      'frequencies in each band, where no file sets them',
      parseNumber,
      BAND_POINTS.usual,
    )
    .option(
      '--band <range>',
      'for a Touchstone file: matched, all, or such as 2.4-2.48GHz (default: matched for the table, else all)',
    )
    .addHelpText(
      'after',
      examples(
        'band antenna.s4p',
        'band antenna.s4p --band 2.4-2.48GHz',
        'band router.array.json -o band.csv',
        'band ring.array.json -o ring.s8p',
      ),
    )
    .action(async (file: string, options: Options) => {
      const named = /\.s(\d+)p$/i.exec(options.output ?? '');
      const network = readNetwork(file);
      const source = network ? undefined : await readSource(file, options);
      const format = options.format ?? (named ? 'touchstone' : undefined);
      const output = new Output({ ...options, format }, FORMATS, source ? inputsOf(file, source) : [file]);
      if (source && options.band !== undefined) throw new RangeError(FILE_BAND_ONLY);
      const wanted = parseFileBand(options.band ?? (output.format === 'table' ? 'matched' : 'all'));
      const reflections = network && fileReflections(network);
      const chosen = reflections && chooseBand(reflections, wanted);
      if (source) studyWithWarnings(file, source);
      const band = withProgress('Sweeping the band', (progress) =>
        source
          ? bandOf(source, options.points, progress)
          : networkBandOf(network!, limitOf(options), progress, chosen),
      );
      if (output.format === 'json') return output.write(bandJson(publicBand(band)));
      if (output.format === 'csv') return output.write(bandCsv(band));
      if (output.format === 'table') {
        const { rows, notes } = source
          ? withProgress('Finding the bandwidths', (progress) => bandwidthsOf(source, band, progress))
          : bandwidthTable(reflections, [chosen!]);
        const paragraphs = [...(chosen ? [chosen.note] : []), ...notes, ...band.notes];
        return output.write([
          ...tableLines(bandTable(band)),
          ...(rows.length > 0 ? ['\n', ...tableLines(rows)] : []),
          ...paragraphs.map((note) => `\n${note}\n`),
        ]);
      }
      const lines = touchstoneLines(band, source?.design.name ?? basename(file));
      const ports = band.references.length;
      if (named && Number(named[1]) !== ports)
        throw new RangeError(`The network has ${ports} ports, so end the name in .s${ports}p.`);
      return output.write(lines);
    });
}
