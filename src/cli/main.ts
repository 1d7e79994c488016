import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { failureCodeOf } from '../document/codes';
import { reasonOf } from '../node/fileErrors';
import { relaunchIfShortOfAddresses } from './addressSpace';
import { addBand } from './commands/band';
import { addBeam } from './commands/beam';
import { addCheck } from './commands/check';
import { addImport } from './commands/import';
import { addMatch } from './commands/match';
import { addMatrix } from './commands/matrix';
import { addMetrics } from './commands/metrics';
import { addOptimize } from './commands/optimize';
import { addPairs } from './commands/pairs';
import { addPatterns } from './commands/patterns';
import { addPlot } from './commands/plot';
import { addPoses } from './commands/poses';
import { addRemedies } from './commands/remedies';
import { addReport } from './commands/report';
import { addSize } from './commands/size';
import { addStructure } from './commands/structure';
import { addSweep } from './commands/sweep';
import { ALLOW_LONG, EXIT, Failure, tell } from './messages';
import { examples } from './options';

const program = new Command('arraycorr')
  .description("How correlated the fading is between an antenna array's elements.")
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help for usage and examples.')
  .addHelpText(
    'after',
    `${examples('matrix ring.array.json -o R.npy', 'check designs', 'size ring.array.json')}\n\nExit status: 0 for success, 1 when check finds a design that fails, 2 for bad input or usage.`,
  );
for (const add of [
  addMatrix,
  addPairs,
  addSweep,
  addCheck,
  addMetrics,
  addBand,
  addBeam,
  addPoses,
  addSize,
  addRemedies,
  addMatch,
  addOptimize,
  addImport,
  addPlot,
  addReport,
  addPatterns,
  addStructure,
]) {
  add(program);
}
for (const command of program.commands)
  command.option(ALLOW_LONG, 'go on even if the work would take over a minute');

// A closed pipe is dealt with where the write fails.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

function fail(error: unknown): void {
  const isHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = isHelp ? EXIT.success : EXIT.badInput;
  if (error instanceof CommanderError) return;
  tell(
    (error instanceof Failure
      ? error
      : new Failure([
          { file: 'arraycorr', severity: 'error', message: reasonOf(error), code: failureCodeOf(error) },
        ])
    ).messages,
  );
}

if (!relaunchIfShortOfAddresses()) program.parseAsync().catch(fail);
