import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import type { PlotOptions } from '../../library/plotOptions';
import { plotRequest } from '../../library/plotRequest';
import { exportFigureOf, FIGURE_KINDS, networkExportFigure } from '../../views/exportFigures';
import { POLARISATION_NAMES } from '../../views/polarisations';
import { figureFileOf } from '../../views/svg/figureFile';
import { figureStyleOf } from '../../views/svg/figureStyle';
import { PRINT_TARGET } from '../../writers/report/printTarget';
import { displayName, inputsOf, readNetwork, readSource } from '../input';
import { tell, type Message } from '../messages';
import { examples, limitOf, parseNumber, parsePair } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { studyWithWarnings } from '../study';

const FORMATS = ['svg'] as const;

export function addPlot(program: Command): void {
  withOutputOptions(program.command('plot'), FORMATS)
    .description('a figure as SVG, with the name of the design and its channel')
    .argument('<file>', 'a *.array.json design, a Touchstone file, or - for a design on standard input')
    .addOption(
      new Option('--kind <kind>', 'the default is heatmap, or band for a Touchstone file').choices(
        FIGURE_KINDS,
      ),
    )
    .option('--part <name>', 'one plot alone of a band, a beam or a pattern, such as ecc or vswr')
    .option(
      '--band <range>',
      'for a Touchstone file, the band to mark: matched (the default), all, or such as 2.4-2.48GHz',
    )
    .option('--pair <m,n>', 'two element numbers (default: the worst pair)', parsePair)
    .option('--port <number>', "one port's pattern, instead of the pair's", parseNumber)
    .addOption(
      new Option('--axis <axis>', 'what a curve runs along').choices([
        'size',
        'azimuth',
        'spread',
        'frequency',
      ]),
    )
    .option('--worst', 'the curve follows whichever pair is worst at each point')
    .option('--from <value>', "the start of the curve, in its axis's unit", parseNumber)
    .option('--to <value>', 'the end of the curve', parseNumber)
    .option('--frequency <frequency>', 'instead of the design\'s own, such as "2.48 GHz"')
    .option('--azimuth <degrees>', "where a beam is steered, or a pattern's elevation cut lies", parseNumber)
    .option('--zenith <degrees>', "where a beam is steered, or a pattern's azimuth cut lies", parseNumber)
    .addOption(
      new Option(
        '--polarization <kind>',
        'the default is vertical for a beam, and total for a pattern; auto gives co- and cross-polar cuts',
      ).choices(Object.keys(POLARISATION_NAMES)),
    )
    .option(
      '--view <view>',
      'for a pattern, map (the default) or 3d; for a beam, cartesian (the default) or polar',
    )
    .option('--snr <dB>', "for a beam's bearing error (default: 10)", parseNumber)
    .option('--snapshots <count>', "for a beam's bearing error (default: 100)", parseNumber)
    .option('--bare', 'for a paper: no title or notes, black axes, and traces that differ in greyscale')
    .option(
      '--width <length>',
      'the printed width, with 8 pt type, in mm, cm, in or pt (default with --bare: 88mm)',
    )
    .addHelpText(
      'after',
      examples(
        'plot ring.array.json --kind curve --pair 1,4 -o curve.svg',
        'plot panel.array.json --kind beam --azimuth 30 -o beam.svg',
        'plot antenna.s4p --part ecc -o ecc.svg',
        'plot antenna.s4p --part match --bare --width 88mm -o s11.svg',
        'plot antenna.s1p --kind smith --band 2.4-2.48GHz -o smith.svg',
      ),
    )
    .action(async (file: string, options: PlotOptions & { snr?: number } & OutputOptions<'svg'>) => {
      const style = figureStyleOf(options);
      const network = readNetwork(file);
      const source = network ? undefined : await readSource(file, options);
      const output = new Output(options, FORMATS, source ? inputsOf(file, source) : [file]);
      if (output.isTerminal) throw new RangeError('A figure is an SVG file. Write it to one with -o.');
      const request = plotRequest(
        { ...options, snrDb: options.snr },
        network?.ports ?? source!.labels.length,
        source,
      );
      const [study, name] = [source && studyWithWarnings(file, source), basename(displayName(file))];
      const exported = withProgress('Plotting', (progress) =>
        study
          ? exportFigureOf(study, name, request, progress)
          : networkExportFigure(network!, name, { ...request, ...limitOf(options) }, progress),
      );
      const { svg, caption, warnings } = figureFileOf(exported, PRINT_TARGET, style);
      await output.write([svg]);
      const said = (severity: Message['severity'], message: string): Message => ({
        file: displayName(file),
        severity,
        message,
      });
      tell([
        ...caption.map((line) => said('info', `For the caption: ${line}`)),
        ...warnings.map((warning) => said('warning', warning)),
      ]);
    });
}
