import { Option, type Command } from 'commander';
import { BEAM_DEFAULTS, beamOf, publicBeam } from '../../answers/beam';
import type { BeamOptions } from '../../answers/types';
import { POLARISATIONS } from '../../core/analysis/beam/steering';
import { beamTable, bearingErrorNote } from '../../views/beamTable';
import { readSource } from '../input';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { warnOfFiles } from '../study';
import { tableLines } from '../table';

const FORMATS = ['table', 'json'] as const;

export function withSteeringOptions(command: Command): Command {
  return command
    .option('--azimuth <degrees>', 'where to steer, from +x towards +y', parseNumber, BEAM_DEFAULTS.azimuth)
    .option('--zenith <degrees>', 'from +z, so 90 is the horizon', parseNumber, BEAM_DEFAULTS.zenith)
    .addOption(
      new Option('--polarization <kind>', "the wave's")
        .choices(Object.keys(POLARISATIONS))
        .default(BEAM_DEFAULTS.polarization),
    );
}

export function addBeam(program: Command): void {
  withSteeringOptions(withOutputOptions(program.command('beam'), FORMATS))
    .description(
      'a steered beam: directivity, beamwidths, sidelobes, ambiguity and the bound on bearing error',
    )
    .argument(...DESIGN_ARGUMENT)
    .option('--snr <dB>', 'for the bearing error, at a port of mean power', parseNumber, BEAM_DEFAULTS.snrDb)
    .option('--snapshots <count>', 'for the bearing error', parseNumber, BEAM_DEFAULTS.snapshots)
    .addHelpText(
      'after',
      examples('beam panel.array.json --azimuth 30', 'beam ring.array.json --format json'),
    )
    .action(
      async (
        file: string,
        options: BeamOptions & { snr: number } & OutputOptions<(typeof FORMATS)[number]>,
      ) => {
        const output = new Output(options, FORMATS, [file]);
        const source = await readSource(file, options);
        warnOfFiles(file, source);
        const beam = withProgress('Steering', (progress) =>
          beamOf(source, { ...options, snrDb: options.snr }, progress),
        );
        return output.format === 'json'
          ? output.writeJson(publicBeam(beam))
          : output.write([...tableLines(beamTable(beam)), `\n${bearingErrorNote(beam)}\n`]);
      },
    );
}
