import type { Command } from 'commander';
import { extent } from 'd3-array';
import { poseFiguresOf, publicPoses, type FullPoses } from '../../answers/poses';
import { majorNotes } from '../../core/model/antennaArray';
import { POSE_ANGLES } from '../../document/model/poses';
import type { Study } from '../../document/study';
import { fixed } from '../../text/wording';
import { describePassing } from '../../views/posePlots';
import { csvLines } from '../../writers/csv';
import { inputsOf, readSource } from '../input';
import { DESIGN_ARGUMENT, examples } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { studyWithWarnings } from '../study';
import { tableLines } from '../table';

const FORMATS = ['table', 'json', 'csv'] as const;

export function addPoses(program: Command): void {
  withOutputOptions(program.command('poses'), FORMATS)
    .description("the worst |ρ| and the mean effective gains in each of the design's poses")
    .argument(...DESIGN_ARGUMENT)
    .addHelpText('after', examples('poses handset.array.json', 'poses handset.array.json -o poses.csv'))
    .action(async (file: string, options: OutputOptions<(typeof FORMATS)[number]>) => {
      const source = await readSource(file, options);
      const output = new Output(options, FORMATS, inputsOf(file, source));
      const study = studyWithWarnings(file, source);
      const figures = withProgress('Turning', (progress) => poseFiguresOf(study, progress));
      if (output.format === 'json') return output.writeJson(publicPoses(figures));
      return output.write(output.format === 'csv' ? posesCsv(figures, study) : posesTable(figures, study));
    });
}

function posesCsv(
  { labels, poses, maxCorrelation, megDb, passes }: FullPoses,
  { array }: Study,
): Iterable<string> {
  return csvLines(
    [
      'Azimuth (deg)',
      'Downtilt (deg)',
      'Roll (deg)',
      'Worst |rho|',
      'Passes',
      ...labels.map((label) => `MEG ${label} (dB)`),
    ],
    poses.map(({ azimuth, downtilt, roll }, pose) => [
      azimuth,
      downtilt,
      roll,
      maxCorrelation[pose],
      Number(passes[pose]),
      ...megDb[pose],
    ]),
    { assumptions: majorNotes(array, 'correlation') },
  );
}

function posesTable(figures: FullPoses, study: Study): string[] {
  const { poses, maxCorrelation, megDb, passes, notes } = figures;
  const rows = poses.map((angles, pose) => [
    String(pose + 1),
    ...POSE_ANGLES.map((angle) => `${angles[angle]}°`),
    fixed(maxCorrelation[pose], 3),
    ...(megDb[pose].includes(null)
      ? [undefined, Math.max(...megDb[pose].map((gain) => gain ?? -Infinity))]
      : extent(megDb[pose] as number[])
    ).map((gain) => (Number.isFinite(gain) ? `${fixed(gain!, 1)} dB` : '–')),
    passes[pose] ? 'Pass' : 'Fail',
  ]);
  return [
    ...tableLines([
      ['Pose', 'Azimuth', 'Downtilt', 'Roll', 'Worst |ρ|', 'Lowest MEG', 'Highest MEG', 'Result'],
      ...rows,
    ]),
    `\n${[describePassing(figures, study), ...notes].join(' ')}\n`,
  ];
}
