import { dirname, parse, relative, resolve } from 'node:path';
import { designFromFiles, type FromFilesOptions } from '../../answers/fromFiles/designFromFiles';
import { FileFailure } from '../../answers/fromFiles/fileFailure';
import { failureCodeOf } from '../../document/codes';
import { filesIn, withFoldersOpened } from '../../node/folder';
import { ImportError } from '../../readers/positions';
import { inputsOf } from '../input';
import { Failure, tell } from '../messages';
import { limitOf } from '../options';
import { Output, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { warnOfFiles } from '../study';
import { flagFor } from './importTable';

export async function importFiles(
  given: string[],
  options: FromFilesOptions & OutputOptions<'json'>,
): Promise<void> {
  const target = options.output === '-' ? undefined : options.output;
  const folder = resolve(dirname(target ?? '.'));
  const { files, isFolder } = withFoldersOpened(given);
  const paths = files.map((path) => relative(folder, path));
  const name = options.name ?? (target && parse(target).name.replace(/\.array$/i, ''));
  const design = target ?? '<stdout>';
  try {
    const { source, notes } = withProgress('Reading', (progress) =>
      designFromFiles(
        paths,
        filesIn(folder, (count) => progress(Math.min(1, count / paths.length))),
        { ...limitOf(options), name, frequency: options.frequency, ports: options.ports, isFolder },
      ),
    );
    const output = new Output(options, ['json'], [...files, ...inputsOf(design, source).slice(1)]);
    tell(notes.map((message) => ({ file: design, severity: 'info', message })));
    warnOfFiles(design, source);
    await output.write([source.text]);
  } catch (error) {
    if (error instanceof FileFailure) {
      const { code, message, place } = error.reason;
      // The paths were given from the working folder, and not from the design's.
      const reason = code === 'missing' ? 'There is no such file.' : message;
      throw Failure.at(relative('.', resolve(folder, error.path)), reason, place);
    }
    if (error instanceof ImportError)
      throw Failure.at(given[0], error.message + flagFor(error.question), {
        code: failureCodeOf(error),
      });
    throw error;
  }
}
